# An invented junction on an electrified double line, with a single branch. docs/station-format.md explains
# every key. Eastbound trains keep to track 1, the lower of the two on the desk.
#
#                                              sidings 8, 10, 12 and headshunt 14
#                                    ╭─ 6, 4 ─┬───────────────────────╯
# Koźlin ── 2A ──╮╭── <D 102 H> ──┬──┴── 2 ───┴──┬──┬──── 2B ── Wierzbno
#   Eac  ── 1A ──╯╰── <C 101 G> ──┴──┬── 1 ───┬──┴──┴─┬── 1B ──   Eac
#                                    ╰─ 3, 5, 7, 9 ───┴── 1C ── Leśna ── Sosnówka, Eap
format: nastawnia-station
version: 1
id: debina
name: Dębina

neighbours:
  - { id: Kz, name: Koźlin, km: 32.000 }
  - { id: Wb, name: Wierzbno, km: 51.000 }
  - { id: So, name: Sosnówka, km: 52.500 }

lines:
  - id: kozlin-1
    number: 960
    from: Kz
    to: Db.1A
    block: eac
    normal: up
    speed: 120
    sections:
      - { id: it321, to: 33.500 }
      - { id: it335, to: 35.000 }
      - { id: it351, to: 36.500 }
      - { id: it365, to: 38.000 }
      - { id: it381 }
  - id: kozlin-2
    number: 960
    from: Kz
    to: Db.2A
    block: eac
    normal: down
    speed: 120
    sections:
      - { id: it320, to: 33.500 }
      - { id: it334, to: 35.000 }
      - { id: it350, to: 36.500 }
      - { id: it364, to: 38.000 }
      - { id: it380 }
  - id: wierzbno-1
    number: 960
    from: Db.1B
    to: Wb
    block: eac
    normal: up
    speed: 120
    sections:
      - { id: it435, to: 45.000 }
      - { id: it451, to: 46.500 }
      - { id: it465, to: 48.000 }
      - { id: it481, to: 49.500 }
      - { id: it495 }
  - id: wierzbno-2
    number: 960
    from: Db.2B
    to: Wb
    block: eac
    normal: down
    speed: 120
    sections:
      - { id: it434, to: 45.000 }
      - { id: it450, to: 46.500 }
      - { id: it464, to: 48.000 }
      - { id: it480, to: 49.500 }
      - { id: it494 }
  - id: sosnowka
    number: 962
    from: Db.1C
    to: So
    block: eap
    blockPost: { name: Leśna, km: 48.000 }
    speed: 80
    profile: [{ to: 45.500 }, { to: 47.500, gradient: 4 }, { gradient: -2 }]

posts:
  - id: Db
    name: Dębina
    speed: 120
    signalBox: [64, 34]
    settings: { wrongTrack: no-np, sectionalRelease: true, shunting: [{ signals: [Tm31, Tm32, Tm33, Tm34], kind: closed, releasesItself: false }, { signals: [Tm1], kind: old, dropsSignal: false, needsClearTrack: false }] }
    bridges: [{ desk: [36, 18], height: 9 }]

    ends:
      - { id: 2A, kind: line, km: 39.500, desk: [14, 16] }
      - { id: 1A, kind: line, km: 39.500, desk: [14, 20] }
      - { id: 2B, kind: line, km: 43.500, desk: [172, 16] }
      - { id: 1B, kind: line, km: 43.500, desk: [172, 20] }
      - { id: 1C, kind: line, km: 43.500, desk: [172, 24], skp: true, radioCheck: true }
      - { id: kz4, kind: buffer, km: 40.991, desk: [58, 12] }
      - { id: k13, kind: buffer, km: 40.877, desk: [52, 24] }
      - { id: k8, kind: buffer, km: 42.589, desk: [126, 8] }
      - { id: k10, kind: buffer, km: 42.411, desk: [116, 4] }
      - { id: k12, kind: buffer, km: 42.411, desk: [116, 0] }
      - { id: k14, kind: buffer, km: 43.300, desk: [166, 12] }
      - { id: kS, kind: undrawn, km: 42.210, desk: [108, 4] }

    points:
      - { id: 1, km: 39.740, desk: [22, 20], coupledTo: 4, minusSpeed: 60 }
      - { id: 2, km: 39.740, desk: [22, 16], coupledTo: 3, minusSpeed: 60 }
      - { id: 3, km: 39.820, desk: [26, 20], minusSpeed: 60 }
      - { id: 4, km: 39.820, desk: [26, 16], minusSpeed: 60 }
      - { id: 5, km: 40.858, desk: [51, 20], coupledTo: 6 }
      - { id: 6, km: 40.934, desk: [55, 16] }
      - { id: 7, km: 40.991, desk: [58, 16] }
      - { id: 9, km: 41.143, desk: [66, 24] }
      - { id: 10, km: 41.218, desk: [70, 24] }
      - { id: 11, km: 41.086, desk: [63, 16], coupledTo: 12 }
      - { id: 12, km: 41.162, desk: [67, 12] }
      - { id: 13, km: 41.294, desk: [74, 28] }
      - { id: 14, km: 41.237, desk: [71, 12] }
      - { id: 15, km: 41.370, desk: [78, 32] }
      - { id: 41, km: 41.788, desk: [95, 8], drive: key }
      - { id: 21, km: 42.447, desk: [118, 32] }
      - { id: 22, km: 42.518, desk: [122, 28] }
      - { id: 23, km: 42.589, desk: [126, 24], local: true }
      - { id: 24, km: 42.696, desk: [132, 24], coupledTo: 25, minusSpeed: 60 }
      - { id: 25, km: 42.767, desk: [136, 20], minusSpeed: 60 }
      - { id: 26, km: 42.873, desk: [142, 20], coupledTo: 27, minusSpeed: 60 }
      - { id: 27, km: 42.944, desk: [146, 16], minusSpeed: 60 }
      - { id: 28, km: 43.016, desk: [150, 16], coupledTo: 29, minusSpeed: 60 }
      - { id: 29, km: 43.087, desk: [154, 20], minusSpeed: 60 }
      - { id: 30, km: 43.158, desk: [158, 20], coupledTo: 31, minusSpeed: 60 }
      - { id: 31, km: 43.229, desk: [162, 24], minusSpeed: 60 }
      - { id: 32, km: 42.518, desk: [122, 12] }
      - { id: 33, km: 42.624, desk: [128, 12], coupledTo: 34 }
      - { id: 34, km: 42.696, desk: [132, 16] }
      - { id: 35, km: 42.980, desk: [148, 12], minusSpeed: 25 }
      - { id: 36, km: 42.909, desk: [144, 8], minusSpeed: 25 }
      - { id: 101, km: 42.696, desk: [132, 4], drive: hand, minusSpeed: 25 }

    slips:
      - { id: 8, km: 41.067, desk: [62, 20], section: iz8 }

    diamonds:
      - { id: 51, km: 39.780, tracks: [s1-4, s2-3] }

    tracks:
      - id: wA
        from: 1A
        to: 1.tip
        pieces:
          - { section: itA, to: 39.680, desk: [[19, 20]] }
          - { section: iz1 }
      - id: wB
        from: 2A
        to: 2.tip
        pieces:
          - { section: itB, to: 39.680, desk: [[19, 16]] }
          - { section: iz2 }
      - { id: s1-3, from: 1.plus, to: 3.plus, pieces: [{ section: iz1 }] }
      - { id: s2-4, from: 2.plus, to: 4.plus, pieces: [{ section: iz2 }] }
      - id: s1-4
        from: 1.minus
        to: 4.minus
        speed: 60
        pieces:
          - { section: iz1, to: 39.762, desk: [[23.1, 18.9]] }
          - { section: iK1, to: 39.798, desk: [[24.9, 17.1]] }
          - { section: iz2 }
      - id: s2-3
        from: 2.minus
        to: 3.minus
        speed: 60
        pieces:
          - { section: iz2, to: 39.762, desk: [[23.1, 17.1]] }
          - { section: iK1, to: 39.798, desk: [[24.9, 18.9]] }
          - { section: iz1 }
      - id: t101
        from: 3.tip
        to: 5.tip
        pieces:
          - { section: iz1, to: 39.880, desk: [[29, 20]] }
          - { section: itC, to: 40.000, desk: [[33, 20]] }
          - { section: it101, to: 40.700, desk: [[45, 20]] }
          - { section: itG, to: 40.820, desk: [[49, 20]] }
          - { section: iz5 }
      - id: t102
        from: 4.tip
        to: 6.plus
        pieces:
          - { section: iz2, to: 39.880, desk: [[29, 16]] }
          - { section: itD, to: 40.000, desk: [[33, 16]] }
          - { section: it102, to: 40.700, desk: [[45, 16]] }
          - { section: itH, to: 40.820, desk: [[49, 16]] }
          - { section: iz6 }
      - id: s5-6
        from: 5.minus
        to: 6.minus
        speed: 40
        pieces:
          - { section: iz5, to: 40.896, desk: [[53, 18]] }
          - { section: iz6 }
      - { id: s6-7, from: 6.tip, to: 7.tip, pieces: [{ section: iz6 }] }
      - id: s5-8
        from: 5.plus
        to: 8ab.plus
        pieces:
          - { section: iz5, to: 40.972, desk: [[57, 20]] }
          - { section: iz8 }
      - id: s7-8
        from: 7.minus
        to: 8ab.minus
        speed: 40
        pieces:
          - { section: iz6, to: 41.029, desk: [[60, 18]] }
          - { section: iz8 }
      - id: s7-11
        from: 7.plus
        to: 11.tip
        pieces:
          - { section: iz6, to: 41.048, desk: [[61, 16]] }
          - { section: iz11 }
      - id: s8-9
        from: 8cd.minus
        to: 9.minus
        speed: 40
        pieces:
          - { section: iz8, to: 41.105, desk: [[64, 22]] }
          - { section: iz9 }
      - id: t13
        from: k13
        to: 9.plus
        speed: 25
        wires: false
        pieces:
          - { section: t13, to: 41.029, desk: [[60, 24]] }
          - { section: iz9 }
      - { id: s9-10, from: 9.tip, to: 10.tip, speed: 40, pieces: [{ section: iz9 }] }
      - id: s10-13
        from: 10.minus
        to: 13.tip
        speed: 40
        pieces:
          - { section: iz9, to: 41.266, desk: [[72.5, 26.5]] }
          - { section: iz13 }
      - { id: s13-15, from: 13.minus, to: 15.tip, speed: 40, pieces: [{ section: iz13 }] }
      - id: s11-12
        from: 11.minus
        to: 12.minus
        speed: 40
        pieces:
          - { section: iz11, to: 41.124, desk: [[65, 14]] }
          - { section: iz12 }
      - id: z4
        from: kz4
        to: 12.plus
        speed: 25
        wires: false
        pieces:
          - { section: z4, to: 41.067, desk: [[62, 12]] }
          - { section: iz12 }
      - { id: s12-14, from: 12.tip, to: 14.tip, speed: 40, pieces: [{ section: iz12 }] }
      - id: t6w
        from: 14.minus
        to: 41.tip
        speed: 40
        pieces:
          - { section: iz12, to: 41.408, desk: [[75, 8], [80, 8]] }
          - { section: it6a, to: 41.560, desk: [[88, 8]] }
          - { section: it6 }
      - id: t6
        from: 41.plus
        to: 32.minus
        speed: 40
        pieces:
          - { section: it6, to: 42.340, desk: [[112, 8]] }
          - { section: it6b, to: 42.411, desk: [[116, 8]] }
          - { section: iz32, desk: [[118, 8]] }
      - id: tS
        from: 41.minus
        to: kS
        speed: 25
        wires: false
        pieces:
          - { section: it6, to: 41.885, desk: [[98, 5]] }
          - { section: tS, desk: [[99, 4]] }
      - id: t4
        from: 14.plus
        to: 32.plus
        speed: 60
        pieces:
          - { section: iz12, to: 41.408, desk: [[80, 12]] }
          - { section: it4a, to: 41.560, desk: [[88, 12]] }
          - { section: it4, to: 42.340, desk: [[112, 12]] }
          - { section: it4b, to: 42.411, desk: [[116, 12]] }
          - { section: iz32 }
      - id: t2
        from: 11.plus
        to: 34.plus
        pieces:
          - { section: iz11, to: 41.218, desk: [[70, 16]] }
          - { section: it2a, to: 41.560, desk: [[88, 16]] }
          - { section: it2, to: 42.340, desk: [[112, 16]] }
          - { section: it2b, to: 42.589, desk: [[126, 16]] }
          - { section: iz34 }
      - id: t1
        from: 8cd.plus
        to: 25.plus
        pieces:
          - { section: iz8, to: 41.181, desk: [[68, 20]] }
          - { section: it1a, to: 41.560, desk: [[88, 20]] }
          - { section: it1, to: 42.340, desk: [[112, 20]] }
          - { section: it1b, to: 42.660, desk: [[130, 20]] }
          - { section: iz25 }
      - id: t3
        from: 10.plus
        to: 23.plus
        speed: 60
        pieces:
          - { section: iz9, to: 41.332, desk: [[76, 24]] }
          - { section: it3a, to: 41.560, desk: [[88, 24]] }
          - { section: it3, to: 42.340, desk: [[112, 24]] }
          - { section: it3b, to: 42.500, desk: [[121, 24]] }
          - { section: iz23 }
      - id: t5
        from: 13.plus
        to: 22.plus
        speed: 40
        pieces:
          - { section: iz13, to: 41.446, desk: [[82, 28]] }
          - { section: it5a, to: 41.560, desk: [[88, 28]] }
          - { section: it5, to: 42.340, desk: [[112, 28]] }
          - { section: it5b, to: 42.411, desk: [[116, 28]] }
          - { section: iz21 }
      - id: t7
        from: 15.plus
        to: 21.plus
        speed: 40
        pieces:
          - { section: iz13, to: 41.465, desk: [[83, 32]] }
          - { section: it7a, to: 41.560, desk: [[88, 32]] }
          - { section: it7, to: 42.340, desk: [[112, 32]] }
          - { section: iz21 }
      - id: t9
        from: 15.minus
        to: 21.minus
        speed: 40
        pieces:
          - { section: iz13, to: 41.484, desk: [[82, 36], [84, 36]] }
          - { section: it9a, to: 41.560, desk: [[88, 36]] }
          - { section: it9, to: 42.340, desk: [[112, 36]] }
          - { section: iz21, desk: [[114, 36]] }
      - { id: s21-22, from: 21.tip, to: 22.minus, speed: 40, pieces: [{ section: iz21 }] }
      - id: s22-23
        from: 22.tip
        to: 23.minus
        speed: 40
        pieces:
          - { section: iz21, to: 42.544, desk: [[123.5, 26.5]] }
          - { section: iz23 }
      - { id: s23-24, from: 23.tip, to: 24.tip, speed: 60, pieces: [{ section: iz23 }] }
      - id: s24-25
        from: 24.minus
        to: 25.minus
        speed: 60
        pieces:
          - { section: iz23, to: 42.731, desk: [[134, 22]] }
          - { section: iz25 }
      - id: s24-31
        from: 24.plus
        to: 31.plus
        speed: 80
        pieces:
          - { section: iz23, to: 42.802, desk: [[138, 24]] }
          - { section: it103, to: 43.140, desk: [[157, 24]] }
          - { section: iz31 }
      - { id: s25-26, from: 25.tip, to: 26.tip, pieces: [{ section: iz25 }] }
      - id: s26-27
        from: 26.minus
        to: 27.minus
        speed: 60
        pieces:
          - { section: iz25, to: 42.909, desk: [[144, 18]] }
          - { section: iz27 }
      - id: s26-29
        from: 26.plus
        to: 29.plus
        pieces:
          - { section: iz25, to: 42.980, desk: [[148, 20]] }
          - { section: iz29 }
      - id: s34-27
        from: 34.tip
        to: 27.plus
        pieces:
          - { section: iz34, to: 42.820, desk: [[139, 16]] }
          - { section: iz27 }
      - { id: s27-28, from: 27.tip, to: 28.tip, pieces: [{ section: iz27 }] }
      - id: s28-29
        from: 28.minus
        to: 29.minus
        speed: 60
        pieces:
          - { section: iz27, to: 43.051, desk: [[152, 18]] }
          - { section: iz29 }
      - { id: s29-30, from: 29.tip, to: 30.tip, pieces: [{ section: iz29 }] }
      - id: s30-31
        from: 30.minus
        to: 31.minus
        speed: 60
        pieces:
          - { section: iz29, to: 43.193, desk: [[160, 22]] }
          - { section: iz31 }
      - id: eP
        from: 28.plus
        to: 2B
        pieces:
          - { section: iz27, to: 43.264, desk: [[164, 16]] }
          - { section: itP }
      - id: eR
        from: 30.plus
        to: 1B
        pieces:
          - { section: iz29, to: 43.264, desk: [[164, 20]] }
          - { section: itR }
      - id: eS
        from: 31.tip
        to: 1C
        speed: 80
        pieces:
          - { section: iz31, to: 43.264, desk: [[164, 24]] }
          - { section: itS }
      - { id: s32-33, from: 32.tip, to: 33.tip, speed: 60, pieces: [{ section: iz32 }] }
      - id: s33-34
        from: 33.minus
        to: 34.minus
        speed: 40
        pieces:
          - { section: iz32, to: 42.660, desk: [[130, 14]] }
          - { section: iz34 }
      - id: s33-35
        from: 33.plus
        to: 35.plus
        speed: 25
        wires: false
        pieces:
          - { section: iz32, to: 42.820, desk: [[139, 12]] }
          - { section: iz35 }
      - id: t14
        from: 35.tip
        to: k14
        speed: 25
        wires: false
        pieces:
          - { section: iz35, to: 43.033, desk: [[151, 12]] }
          - { section: it14 }
      - { id: s36-35, from: 36.tip, to: 35.minus, speed: 25, wires: false, pieces: [{ section: iz35 }] }
      - id: t8
        from: k8
        to: 36.plus
        speed: 25
        wires: false
        pieces:
          - { section: t8, to: 42.820, desk: [[139, 8]] }
          - { section: iz35 }
      - id: t10e
        from: 101.tip
        to: 36.minus
        speed: 25
        wires: false
        pieces:
          - { section: t10, to: 42.820, desk: [[139, 4]] }
          - { section: iz35, desk: [[140, 4]] }
      - { id: t10, from: k10, to: 101.plus, speed: 25, wires: false, pieces: [{ section: t10 }] }
      - id: t12
        from: k12
        to: 101.minus
        speed: 25
        wires: false
        pieces:
          - { section: t12, to: 42.624, desk: [[128, 0]] }
          - { section: t10 }

    stationTracks:
      - { number: 6, section: it6 }
      - { number: 4, section: it4 }
      - { number: 2, section: it2 }
      - { number: 1, section: it1 }
      - { number: 3, section: it3 }
      - { number: 5, section: it5 }
      - { number: 7, section: it7 }
      - { number: 9, section: it9 }
      - { number: 8, section: t8 }
      - { number: 12, section: t12 }
      - { number: 13, section: t13 }
      - { number: 14, section: it14 }

    platforms:
      - { track: t4, from: 41.788, to: 42.113, side: below }
      - { track: t2, from: 41.788, to: 42.113, side: above }
      - { track: t1, from: 41.788, to: 42.113, side: below }
      - { track: t3, from: 41.788, to: 42.113, side: above }
      - { track: t5, from: 41.820, to: 42.080, side: below }

    signals:
      - { id: A, kind: main, track: wA, km: 39.500, facing: up }
      - { id: B, kind: main, track: wB, km: 39.500, facing: up }
      - { id: C, kind: main, track: t101, km: 40.000, facing: down }
      - { id: D, kind: main, track: t102, km: 40.000, facing: down }
      - { id: G, kind: main, track: t101, km: 40.700, facing: up, ms2: true }
      - { id: H, kind: main, track: t102, km: 40.700, facing: up, ms2: true }
      - { id: K6, kind: main, track: t6w, km: 41.560, facing: down, ms2: true }
      - { id: K4, kind: main, track: t4, km: 41.560, facing: down, ms2: true }
      - { id: K2, kind: main, track: t2, km: 41.560, facing: down, ms2: true }
      - { id: K1, kind: main, track: t1, km: 41.560, facing: down, ms2: true }
      - { id: K3, kind: main, track: t3, km: 41.560, facing: down, ms2: true }
      - { id: K5, kind: main, track: t5, km: 41.560, facing: down, ms2: true }
      - { id: K7, kind: main, track: t7, km: 41.560, facing: down, ms2: true }
      - { id: K9, kind: main, track: t9, km: 41.560, facing: down, ms2: true }
      - { id: L6, kind: main, track: t6, km: 42.340, facing: up, ms2: true }
      - { id: L4, kind: main, track: t4, km: 42.340, facing: up, ms2: true }
      - { id: L2, kind: main, track: t2, km: 42.340, facing: up, ms2: true }
      - { id: L1, kind: main, track: t1, km: 42.340, facing: up, ms2: true }
      - { id: L3, kind: main, track: t3, km: 42.340, facing: up, ms2: true }
      - { id: L5, kind: main, track: t5, km: 42.340, facing: up, ms2: true }
      - { id: L7, kind: main, track: t7, km: 42.340, facing: up, ms2: true }
      - { id: L9, kind: main, track: t9, km: 42.340, facing: up, ms2: true }
      - { id: P, kind: main, track: eP, km: 43.500, facing: down }
      - { id: R, kind: main, track: eR, km: 43.500, facing: down }
      - { id: S, kind: main, track: eS, km: 43.500, facing: down }
      - { id: ToS, kind: distant, track: 1C, km: 44.200, facing: down, of: S }
      - { id: SpS, kind: repeater, track: 1C, km: 43.750, facing: down, of: S }
      - { id: SpL1, kind: repeater, track: t1, km: 42.210, facing: up, of: L1 }
      - { id: SpG, kind: repeater, track: t101, km: 40.554, facing: up, of: G }
      - { id: Tm1, kind: shunt, track: t13, km: 41.029, facing: up, local: true }
      - { id: Tm21, kind: shunt, track: eP, km: 43.264, facing: down }
      - { id: Tm22, kind: shunt, track: eR, km: 43.264, facing: down }
      - { id: Tm23, kind: shunt, track: eS, km: 43.264, facing: down }
      - { id: Tm31, kind: shunt, track: s33-35, km: 42.820, facing: down }
      - { id: Tm32, kind: shunt, track: t14, km: 43.033, facing: down }
      - { id: Tm33, kind: shunt, track: t8, km: 42.820, facing: up }
      - { id: Tm34, kind: shunt, track: t10e, km: 42.820, facing: up }

    derailers:
      - { id: Wk1, track: s33-35, km: 42.767 }
      - { id: Wk41, track: tS, km: 42.015, drive: key, coupledTo: 41 }

    shuntLimits:
      - { id: W5-1, track: eP, km: 43.367, facing: up }
      - { id: W5-2, track: eR, km: 43.367, facing: up }
      - { id: W5-3, track: eS, km: 43.367, facing: up }

    shuntEnds:
      - { id: 34k, track: t10e, km: 42.749, facing: down }

    areas:
      - { id: RM1, desk: [154, 7], sections: [iz35, it14, t8, t10, t12], signals: [Tm32, Tm33, Tm34], protect: { Wk1: plus } }

    automaticWorking:
      - { id: SM1, signals: [A, G, L1], to: 1B }
      - { id: SM2, signals: [P, K2, D], to: 2A }

    routeRules:
      - { from: L4, to: k14, omit: true }
      - { from: L6, to: k14, omit: true }

    crossings:
      - { id: P35, kind: automatic, km: 35.700, tracks: [1A, 2A], osp: true, remote: erp-6 }
      - { id: P39, kind: automatic, km: 39.200, tracks: [1A, 2A], osp: true, tied: true, remote: erp-6, camera: true }
      - { id: P43, kind: worked, km: 43.440, tracks: [eS], camera: true }
      - { id: P45, kind: keeper, km: 45.900, tracks: [1C] }
      - { id: P46, kind: automatic, km: 46.100, tracks: [1B, 2B], osp: true, remote: rasp-uzk, camera: true }
      - { id: P49, kind: automatic, km: 49.100, tracks: [1B, 2B], osp: true, remote: rasp-uzk }
      - { id: P50, kind: automatic, km: 50.600, tracks: [1C], barriers: false, remote: erp-5 }

    pictures:
      - { name: Zachód, from: 0, to: 104 }
      - { name: Wschód, from: 86, to: 186 }

    wszGroups: [[A, B], [C, D], [G, H], [K1, K2, K3, K4, K5, K6, K7, K9], [L1, L2, L3, L4, L5, L6, L7, L9], [P, R, S]]
    undetected: [z4, tS, t8, t10, t12, t13]
    axleCounters: [iz13, it5, it7, it9, iz21, it103, iz31, itS]

instructions:
  - title: { pl: Położenie i szlaki, en: The station and its lines }
    text:
      pl: >-
        Dębina jest stacją węzłową na dwutorowej linii Koźlin – Wierzbno z blokadą Eac. Ruch jest
        prawostronny: na wschód torami 1A i 1B, na zachód torami 2B i 2A. Jednotorowy szlak 1C do Sosnówki
        ma blokadę Eap i posterunek odstępowy Leśna. Wszystkie szlaki i tory główne są zelektryfikowane.
      en: >-
        Dębina is a junction on the double line from Koźlin to Wierzbno, which has an Eac block. Trains keep
        right: eastwards by 1A and 1B, westwards by 2B and 2A. The single line 1C to Sosnówka has an Eap
        block and a block post, Leśna. All lines and running tracks are electrified.
  - title: { pl: Tory, en: Tracks }
    text:
      pl: >-
        Tory 1 i 2 są głównymi zasadniczymi. Perony leżą przy torach 1, 2, 3, 4 i 5; pociągi do i z Sosnówki
        przyjmuje się na tory 3 i 5. Tory 6, 7 i 9 służą pociągom towarowym. Każdy tor główny mieści pociąg
        długości 750 m. Tory 8, 10, 12, 13 i 14 są boczne, bez sieci.
      en: >-
        Tracks 1 and 2 are the through tracks. Tracks 1, 2, 3, 4 and 5 have platforms; trains to and from
        Sosnówka use 3 and 5. Tracks 6, 7 and 9 are for freight. Every running track holds a train of 750 m.
        Tracks 8, 10, 12, 13 and 14 are sidings, with no wires.
  - title: { pl: Przebiegi, en: Routes }
    text:
      pl: >-
        Od zachodu pociąg wjeżdża dwoma przebiegami: od semafora A lub B do semafora drogowskazowego G lub H
        i dalej na tor. Na zachód wyjeżdża od semafora K do semafora grupowego C lub D i dalej na szlak. Oba
        przebiegi nastawia jedno polecenie, na przykład „A L3 Pociąg”. Na torach między nimi (it101, it102)
        nie zatrzymuje się pociągów planowo. Droga ochronna za L7 i L9 prowadzi przez rozjazd 21, więc
        wjazdy od zachodu na tory 7 i 9 wykluczają jazdy wschodnią drogą zwrotnicową.
      en: >-
        From the west a train enters by two routes: from signal A or B to route signal G or H, and on to its
        track. Westwards it leaves from a K signal to group signal C or D, and on to the line. One order
        sets both, such as “A L3 Pociąg”. No train is planned to stand between them, on it101 or it102. The
        overlaps behind L7 and L9 run through point 21, so entries from the west to tracks 7 and 9 exclude
        moves over the eastern ladder.
  - title: { pl: Samoczynność, en: Automatic working }
    text:
      pl: >-
        SM1 przepuszcza pociągi z 1A torem 1 na 1B, a SM2 z 2B torem 2 na 2A. Wyłącz samoczynność i zwolnij
        jej przebiegi, zanim zbliży się pociąg, który ma jechać inną drogą.
      en: >-
        SM1 passes trains from 1A over track 1 to 1B, and SM2 from 2B over track 2 to 2A. Switch it off and
        release its routes before a train comes near that is to go another way.
  - title: { pl: Zapowiadanie, en: Announcing }
    text:
      pl: >-
        Na linii dwutorowej oznajmia się tylko odjazd. Jazda torem lewym wymaga pozwolenia sąsiada, zmiany
        kierunku blokady (Zwbl, Wbl) i polecenia NO, a wjazd z toru lewego polecenia NP. Na szlaku 1C o
        drogę pyta się dla każdego pociągu; następny może wyjechać, gdy poprzedni minie Leśną.
      en: >-
        On the double line only departures are reported. Running on the left track needs the neighbour’s
        permission, a change of the block’s direction (Zwbl, Wbl) and NO; an entry from the left track needs
        NP. On 1C the line is asked for for every train, and the next may leave once the one before has
        passed Leśna.
  - title: { pl: Stwierdzanie końca pociągu, en: The end of a train }
    text:
      pl: >-
        Semafora S nie widać z nastawni, więc koniec pociągu z Sosnówki stwierdza posterunek Skp. Ko
        obsługuje się po zapaleniu lampki SKP. Polecenia dSKP wolno użyć dopiero po upewnieniu się, że
        pociąg wjechał w całości.
      en: >-
        Signal S cannot be seen from the box, so an Skp post confirms the end of each train from Sosnówka.
        Give Ko once the SKP lamp is lit. Use dSKP only after making sure that the train has come in
        complete.
  - title: { pl: Przejazdy, en: Level crossings }
    text:
      pl: >-
        Przejazd P43 (kat. A) na wyjeździe do Sosnówki zamyka się z nastawni przed każdym przebiegiem od
        semafora S i na szlak 1C, a otwiera zaraz po pociągu. Dróżnika na przejeździe P45 powiadamia o
        odjeździe ten, kto wyprawia pociąg. Ssp P35 i P39 kontroluje ERP-6, P46 i P49 RASP-UZK, a P50 (kat.
        C) ERP-5. Ostrzeganie na P39 włączają przebiegi wyjazdowe do Koźlina; przed wyjazdem na sygnał
        zastępczy włącz je ręcznie dla właściwego toru.
      en: >-
        Crossing P43 (category A), on the way out to Sosnówka, is closed from the box before each route from
        signal S or to line 1C, and opened as soon as the train has passed. Whoever sends a train tells the
        keeper at P45. The ERP-6 watches the automatic crossings P35 and P39, the RASP-UZK P46 and P49, and
        the ERP-5 P50 (category C). Exit routes to Koźlin start the warning at P39; before a departure on
        the substitute signal, start it by hand for that track.
  - title: { pl: Pulpit kostkowy, en: The relay desk }
    text:
      pl: >-
        Przebiegi zwalniają się sekcjami, a każda sekcja zwrotnicowa ma własny plombowany przycisk.
        Przebiegi manewrowe są utwierdzane. Wyjątkiem są przebiegi od Tm31–Tm34, zamykane i zwalniane tylko
        ręcznie, oraz od Tm1, zamykane po staremu: nie sprawdzają niezajętości, sygnał nie gaśnie za
        taborem, a wyciągnięcie przycisku sygnałowego zwalnia przebieg. Pulpit nie ma samoczynności.
      en: >-
        Routes release by sections, and each section with points has a sealed button of its own. Shunting
        routes are locked. The exceptions are those from Tm31–Tm34, which are closed and released only by
        hand, and those from Tm1, which are closed in the old way: they check no occupancy, the signal does
        not drop behind the movement, and pulling the signal button releases the route. This desk has no
        automatic working.
  - title: { pl: Manewry, en: Shunting }
    text:
      pl: >-
        Rejon RM1 obejmuje tory 8, 10, 12 i 14 z rozjazdami 35 i 36; osłania go wykolejnica Wk1. Zwrotnica
        101 jest ręczna. Zwrotnicę 23 i tarczę Tm1 można przekazać do obsługi lokalnej osobno. Klucz
        zwrotnicy 41 i wykolejnicy Wk41, do bocznicy składu drewna przy torze 6, zwalnia polecenie Lok; gdy
        nie jest zamknięty w zamku, nie można nastawić wjazdu na tor 6.
      en: >-
        Area RM1 covers tracks 8, 10, 12 and 14 with points 35 and 36, and derailer Wk1 protects it. Point
        101 is worked by hand. Point 23 and signal Tm1 can be handed to local control on their own. Lok
        releases the key of point 41 and derailer Wk41, for the timber yard’s siding off track 6; while the
        key is not locked in, no entry to track 6 can be set.
  - title: { pl: Liczniki osi i zasilanie, en: Axle counters and power }
    text:
      pl: >-
        Liczniki osi mają tory 5, 7 i 9 z obiema drogami zwrotnicowymi (iz13, iz21) oraz odcinki it103, iz31
        i itS. Przed ZeroLO sprawdź w terenie, że odcinek jest wolny; pierwszy pociąg przejeżdża przez niego
        na sygnał zastępczy. Po zaniku sieci agregat rusza sam w 20 s. UPS podtrzymuje urządzenia przez dwie
        godziny, ale nie zasila napędów.
      en: >-
        Tracks 5, 7 and 9 with both their ladders (iz13, iz21), and sections it103, iz31 and itS, have axle
        counters. Before ZeroLO, check on the ground that the section is clear; the first train then passes
        over it on the substitute signal. When the mains fail, the generator starts by itself in 20 s. The
        UPS keeps the equipment alive for two hours, but does not feed the point machines.
