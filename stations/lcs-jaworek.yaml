# An invented control centre of three posts. docs/station-format.md explains every key.
#
# Brzezie ═══ one-way C ═══ Klonów ═══ Eac95 ═══ Jaworek ═══ Ea ═══ Wilcza
#                           box Kl1                 ╰── electronic ── Olszyny ── Eap94 ── Modrzew
#                                                                        ╰── two-way C ── Rudka
#                                                                            siding Żwirownia
format: nastawnia-station
version: 1
id: lcs-jaworek
name: LCS Jaworek
controlCentre: true

neighbours:
  - { id: Br, name: Brzezie, km: 54.500 }
  - { id: Wi, name: Wilcza, km: 79.600 }
  - { id: Mo, name: Modrzew, km: 86.500 }
  - { id: Ru, name: Rudka, km: 85.500 }

lines:
  - { id: brzezie-1, number: 963, from: Br, to: Kl.1A, block: c-one-way, normal: up, speed: 120 }
  - { id: brzezie-2, number: 963, from: Br, to: Kl.2A, block: c-one-way, normal: down, speed: 120 }
  - id: klonow-1
    number: 963
    from: Kl.1B
    to: Jw.1A
    block: eac95
    normal: up
    aspects: 4
    speed: 140
    sections:
      - { id: it621, to: 63.300 }
      - { id: it633, to: 64.400 }
      - { id: it645, to: 65.500 }
      - { id: it655, to: 66.600 }
      - { id: it667, to: 67.700 }
      - { id: it677, to: 68.800 }
      - { id: it689 }
  - id: klonow-2
    number: 963
    from: Kl.2B
    to: Jw.2A
    block: eac95
    normal: down
    aspects: 4
    speed: 140
    sections:
      - { id: it620, to: 63.300 }
      - { id: it632, to: 64.400 }
      - { id: it644, to: 65.500 }
      - { id: it654, to: 66.600 }
      - { id: it666, to: 67.700 }
      - { id: it676, to: 68.800 }
      - { id: it688 }
  - id: wilcza-1
    number: 963
    from: Jw.1B
    to: Wi
    block: ea
    normal: up
    speed: 120
    sections:
      - { id: it721, to: 73.600 }
      - { id: it737, to: 75.100 }
      - { id: it751, to: 76.600 }
      - { id: it767, to: 78.100 }
      - { id: it781 }
  - id: wilcza-2
    number: 963
    from: Jw.2B
    to: Wi
    block: ea
    normal: down
    speed: 120
    sections:
      - { id: it720, to: 73.600 }
      - { id: it736, to: 75.100 }
      - { id: it750, to: 76.600 }
      - { id: it766, to: 78.100 }
      - { id: it780 }
  - id: olszyny
    number: 964
    from: Jw.1C
    to: Ol.1A
    block: electronic
    permission: Jw
    axleCounters: true
    speed: 100
    sections:
      - { id: io721, to: 73.900 }
      - { id: io739, to: 75.600 }
      - { id: io757, to: 77.300 }
      - { id: io773 }
  - id: modrzew
    number: 964
    from: Ol.1B
    to: Mo
    block: eap94
    unattended: true
    axleCounters: true
    speed: 100
    sections: [{ id: itMo }]
  - { id: rudka, from: Ol.1C, to: Ru, block: c, permission: Ol, speed: 60 }

posts:
  - id: Jw
    name: Jaworek
    speed: 140
    signalBox: [26, 18]
    settings: { showFlankSignals: true }

    ends:
      - { id: 2A, kind: line, km: 70.000, desk: [15, 8] }
      - { id: 1A, kind: line, km: 70.000, desk: [15, 12] }
      - { id: 2B, kind: line, km: 72.170, desk: [93, 8] }
      - { id: 1B, kind: line, km: 72.170, desk: [93, 12] }
      - { id: 1C, kind: line, km: 72.170, desk: [93, 16] }

    points:
      - { id: 1, km: 70.240, desk: [22, 12], coupledTo: 2, minusSpeed: 60 }
      - { id: 2, km: 70.320, desk: [26, 8], minusSpeed: 60 }
      - { id: 3, km: 70.360, desk: [28, 8], coupledTo: 4, minusSpeed: 60 }
      - { id: 4, km: 70.440, desk: [32, 12], minusSpeed: 60 }
      - { id: 5, km: 70.440, desk: [32, 8], minusSpeed: 60 }
      - { id: 6, km: 70.480, desk: [34, 12], minusSpeed: 60 }
      - { id: 11, km: 71.610, desk: [70, 8], minusSpeed: 60 }
      - { id: 12, km: 71.570, desk: [68, 12], minusSpeed: 60 }
      - { id: 13, km: 71.610, desk: [70, 12], coupledTo: 14, minusSpeed: 60 }
      - { id: 14, km: 71.690, desk: [74, 8], minusSpeed: 60 }
      - { id: 15, km: 71.730, desk: [76, 8], coupledTo: 16, minusSpeed: 60 }
      - { id: 16, km: 71.810, desk: [80, 12], minusSpeed: 60 }
      - { id: 17, km: 71.850, desk: [82, 12], minusSpeed: 60 }

    tracks:
      - id: wA
        from: 1A
        to: 1.tip
        pieces:
          - { section: itA, to: 70.200, desk: [[20, 12]] }
          - { section: iz1 }
      - id: wB
        from: 2A
        to: 2.plus
        pieces:
          - { section: itB, to: 70.200, desk: [[20, 8]] }
          - { section: iz2 }
      - id: s1-2
        from: 1.minus
        to: 2.minus
        speed: 60
        pieces:
          - { section: iz1, to: 70.280, desk: [[24, 10]] }
          - { section: iz2 }
      - { id: s2-3, from: 2.tip, to: 3.tip, pieces: [{ section: iz2 }] }
      - id: s3-4
        from: 3.minus
        to: 4.minus
        speed: 60
        pieces:
          - { section: iz2, to: 70.400, desk: [[30, 10]] }
          - { section: iz4 }
      - id: s1-4
        from: 1.plus
        to: 4.plus
        pieces:
          - { section: iz1, to: 70.360, desk: [[28, 12]] }
          - { section: iz4 }
      - id: s3-5
        from: 3.plus
        to: 5.tip
        pieces:
          - { section: iz2, to: 70.410, desk: [[30.5, 8]] }
          - { section: iz5 }
      - { id: s4-6, from: 4.tip, to: 6.tip, pieces: [{ section: iz4 }] }
      - id: s11-14
        from: 11.tip
        to: 14.plus
        pieces:
          - { section: iz11, to: 71.640, desk: [[71.5, 8]] }
          - { section: iz14 }
      - { id: s12-13, from: 12.tip, to: 13.tip, pieces: [{ section: iz12 }] }
      - id: s13-14
        from: 13.minus
        to: 14.minus
        speed: 60
        pieces:
          - { section: iz12, to: 71.650, desk: [[72, 10]] }
          - { section: iz14 }
      - { id: s14-15, from: 14.tip, to: 15.tip, pieces: [{ section: iz14 }] }
      - id: s13-16
        from: 13.plus
        to: 16.plus
        pieces:
          - { section: iz12, to: 71.730, desk: [[76, 12]] }
          - { section: iz16 }
      - id: s15-16
        from: 15.minus
        to: 16.minus
        speed: 60
        pieces:
          - { section: iz14, to: 71.770, desk: [[78, 10]] }
          - { section: iz16 }
      - id: eP
        from: 15.plus
        to: 2B
        pieces:
          - { section: iz14, to: 71.930, desk: [[86, 8]] }
          - { section: itP }
      - { id: s16-17, from: 16.tip, to: 17.tip, pieces: [{ section: iz16 }] }
      - id: eR
        from: 17.plus
        to: 1B
        pieces:
          - { section: iz16, to: 71.930, desk: [[86, 12]] }
          - { section: itR }
      - id: eS
        from: 17.minus
        to: 1C
        speed: 60
        pieces:
          - { section: iz16, to: 71.950, desk: [[86, 16], [87, 16]] }
          - { section: itS }
      - id: t4
        from: 5.minus
        to: 11.minus
        speed: 60
        pieces:
          - { section: iz5, to: 70.560, desk: [[36, 4], [38, 4]] }
          - { section: it4a, to: 70.640, desk: [[42, 4]] }
          - { section: it4, to: 71.410, desk: [[60, 4]] }
          - { section: it4b, to: 71.470, desk: [[63, 4]] }
          - { section: iz11, desk: [[66, 4]] }
      - id: t2
        from: 5.plus
        to: 11.plus
        pieces:
          - { section: iz5, to: 70.550, desk: [[37.5, 8]] }
          - { section: it2a, to: 70.640, desk: [[42, 8]] }
          - { section: it2, to: 71.410, desk: [[60, 8]] }
          - { section: it2b, to: 71.510, desk: [[65, 8]] }
          - { section: iz11 }
      - id: t1
        from: 6.plus
        to: 12.plus
        pieces:
          - { section: iz4, to: 70.570, desk: [[38.5, 12]] }
          - { section: it1a, to: 70.640, desk: [[42, 12]] }
          - { section: it1, to: 71.410, desk: [[60, 12]] }
          - { section: it1b, to: 71.480, desk: [[63.5, 12]] }
          - { section: iz12 }
      - id: t3
        from: 6.minus
        to: 12.minus
        speed: 60
        pieces:
          - { section: iz4, to: 70.590, desk: [[38, 16], [39.5, 16]] }
          - { section: it3a, to: 70.640, desk: [[42, 16]] }
          - { section: it3, to: 71.410, desk: [[60, 16]] }
          - { section: it3b, to: 71.470, desk: [[63, 16]] }
          - { section: iz12, desk: [[64, 16]] }

    stationTracks:
      - { number: 4, section: it4 }
      - { number: 2, section: it2 }
      - { number: 1, section: it1 }
      - { number: 3, section: it3 }

    signals:
      - { id: A, kind: main, track: wA, km: 70.000, facing: up }
      - { id: B, kind: main, track: wB, km: 70.000, facing: up }
      - { id: C4, kind: main, track: t4, km: 70.640, facing: down }
      - { id: C2, kind: main, track: t2, km: 70.640, facing: down }
      - { id: C1, kind: main, track: t1, km: 70.640, facing: down }
      - { id: C3, kind: main, track: t3, km: 70.640, facing: down }
      - { id: E4, kind: main, track: t4, km: 71.410, facing: up, ms2: true }
      - { id: E2, kind: main, track: t2, km: 71.410, facing: up, ms2: true }
      - { id: E1, kind: main, track: t1, km: 71.410, facing: up, ms2: true }
      - { id: E3, kind: main, track: t3, km: 71.410, facing: up, ms2: true }
      - { id: P, kind: main, track: eP, km: 72.170, facing: down }
      - { id: R, kind: main, track: eR, km: 72.170, facing: down }
      - { id: Tm11, kind: shunt, track: eP, km: 71.930, facing: down }
      - { id: Tm12, kind: shunt, track: eR, km: 71.930, facing: down }
      - { id: S, kind: main, track: eS, km: 72.170, facing: down }

    shuntLimits:
      - { id: W5-1, track: eP, km: 72.030, facing: up }
      - { id: W5-2, track: eR, km: 72.030, facing: up }

    wszGroups: [[A, B], [C1, C2, C3, C4], [E1, E2, E3, E4], [P, R, S]]
    platforms:
      - { track: t4, from: 70.854, to: 71.196, side: below }
      - { track: t2, from: 70.854, to: 71.196, side: above }
      - { track: t1, from: 70.854, to: 71.196, side: below }
      - { track: t3, from: 70.854, to: 71.196, side: above }

    automaticWorking:
      - { id: SM1, signals: [A, E1], to: 1B }
      - { id: SM2, signals: [P, C2], to: 2A }

    crossings:
      - { id: P74, remote: erp-6, kind: automatic, km: 74.200, tracks: [1B, 2B] }

    axleCounters: [it1, it2, it3, it4]

  - id: Kl
    name: Klonów
    speed: 140
    signalBox: [78, 18]

    ends:
      - { id: 2A, kind: line, km: 60.000, desk: [15, 8] }
      - { id: 1A, kind: line, km: 60.000, desk: [15, 12] }
      - { id: 2B, kind: line, km: 62.170, desk: [93, 8] }
      - { id: 1B, kind: line, km: 62.170, desk: [93, 12] }

    points:
      - { id: 1, km: 60.240, desk: [22, 12], coupledTo: 2, minusSpeed: 60 }
      - { id: 2, km: 60.320, desk: [26, 8], minusSpeed: 60 }
      - { id: 3, km: 60.360, desk: [28, 8], coupledTo: 4, minusSpeed: 60 }
      - { id: 4, km: 60.440, desk: [32, 12], minusSpeed: 60 }
      - { id: 5, km: 60.440, desk: [32, 8], minusSpeed: 60 }
      - { id: 6, km: 60.480, desk: [34, 12], minusSpeed: 60 }
      - { id: 11, km: 61.610, desk: [70, 8], minusSpeed: 60 }
      - { id: 12, km: 61.570, desk: [68, 12], minusSpeed: 60 }
      - { id: 13, km: 61.610, desk: [70, 12], coupledTo: 14, minusSpeed: 60 }
      - { id: 14, km: 61.690, desk: [74, 8], minusSpeed: 60 }
      - { id: 15, km: 61.730, desk: [76, 8], coupledTo: 16, minusSpeed: 60 }
      - { id: 16, km: 61.810, desk: [80, 12], minusSpeed: 60 }

    tracks:
      - id: wA
        from: 1A
        to: 1.tip
        pieces:
          - { section: itA, to: 60.200, desk: [[20, 12]] }
          - { section: iz1 }
      - id: wB
        from: 2A
        to: 2.plus
        pieces:
          - { section: itB, to: 60.200, desk: [[20, 8]] }
          - { section: iz2 }
      - id: s1-2
        from: 1.minus
        to: 2.minus
        speed: 60
        pieces:
          - { section: iz1, to: 60.280, desk: [[24, 10]] }
          - { section: iz2 }
      - { id: s2-3, from: 2.tip, to: 3.tip, pieces: [{ section: iz2 }] }
      - id: s3-4
        from: 3.minus
        to: 4.minus
        speed: 60
        pieces:
          - { section: iz2, to: 60.400, desk: [[30, 10]] }
          - { section: iz4 }
      - id: s1-4
        from: 1.plus
        to: 4.plus
        pieces:
          - { section: iz1, to: 60.360, desk: [[28, 12]] }
          - { section: iz4 }
      - id: s3-5
        from: 3.plus
        to: 5.tip
        pieces:
          - { section: iz2, to: 60.410, desk: [[30.5, 8]] }
          - { section: iz5 }
      - { id: s4-6, from: 4.tip, to: 6.tip, pieces: [{ section: iz4 }] }
      - id: s11-14
        from: 11.tip
        to: 14.plus
        pieces:
          - { section: iz11, to: 61.640, desk: [[71.5, 8]] }
          - { section: iz14 }
      - { id: s12-13, from: 12.tip, to: 13.tip, pieces: [{ section: iz12 }] }
      - id: s13-14
        from: 13.minus
        to: 14.minus
        speed: 60
        pieces:
          - { section: iz12, to: 61.650, desk: [[72, 10]] }
          - { section: iz14 }
      - { id: s14-15, from: 14.tip, to: 15.tip, pieces: [{ section: iz14 }] }
      - id: s13-16
        from: 13.plus
        to: 16.plus
        pieces:
          - { section: iz12, to: 61.730, desk: [[76, 12]] }
          - { section: iz16 }
      - id: s15-16
        from: 15.minus
        to: 16.minus
        speed: 60
        pieces:
          - { section: iz14, to: 61.770, desk: [[78, 10]] }
          - { section: iz16 }
      - id: eP
        from: 15.plus
        to: 2B
        pieces:
          - { section: iz14, to: 61.930, desk: [[86, 8]] }
          - { section: itP }
      - id: eR
        from: 16.tip
        to: 1B
        pieces:
          - { section: iz16, to: 61.930, desk: [[86, 12]] }
          - { section: itR }
      - id: t4
        from: 5.minus
        to: 11.minus
        speed: 60
        pieces:
          - { section: iz5, to: 60.560, desk: [[36, 4], [38, 4]] }
          - { section: it4a, to: 60.640, desk: [[42, 4]] }
          - { section: it4, to: 61.410, desk: [[60, 4]] }
          - { section: it4b, to: 61.470, desk: [[63, 4]] }
          - { section: iz11, desk: [[66, 4]] }
      - id: t2
        from: 5.plus
        to: 11.plus
        pieces:
          - { section: iz5, to: 60.550, desk: [[37.5, 8]] }
          - { section: it2a, to: 60.640, desk: [[42, 8]] }
          - { section: it2, to: 61.410, desk: [[60, 8]] }
          - { section: it2b, to: 61.510, desk: [[65, 8]] }
          - { section: iz11 }
      - id: t1
        from: 6.plus
        to: 12.plus
        pieces:
          - { section: iz4, to: 60.570, desk: [[38.5, 12]] }
          - { section: it1a, to: 60.640, desk: [[42, 12]] }
          - { section: it1, to: 61.410, desk: [[60, 12]] }
          - { section: it1b, to: 61.480, desk: [[63.5, 12]] }
          - { section: iz12 }
      - id: t3
        from: 6.minus
        to: 12.minus
        speed: 60
        pieces:
          - { section: iz4, to: 60.590, desk: [[38, 16], [39.5, 16]] }
          - { section: it3a, to: 60.640, desk: [[42, 16]] }
          - { section: it3, to: 61.410, desk: [[60, 16]] }
          - { section: it3b, to: 61.470, desk: [[63, 16]] }
          - { section: iz12, desk: [[64, 16]] }

    stationTracks:
      - { number: 4, section: it4 }
      - { number: 2, section: it2 }
      - { number: 1, section: it1 }
      - { number: 3, section: it3 }

    signals:
      - { id: A, kind: main, track: wA, km: 60.000, facing: up }
      - { id: B, kind: main, track: wB, km: 60.000, facing: up }
      - { id: C4, kind: main, track: t4, km: 60.640, facing: down }
      - { id: C2, kind: main, track: t2, km: 60.640, facing: down }
      - { id: C1, kind: main, track: t1, km: 60.640, facing: down }
      - { id: C3, kind: main, track: t3, km: 60.640, facing: down }
      - { id: E4, kind: main, track: t4, km: 61.410, facing: up, ms2: true }
      - { id: E2, kind: main, track: t2, km: 61.410, facing: up, ms2: true }
      - { id: E1, kind: main, track: t1, km: 61.410, facing: up, ms2: true }
      - { id: E3, kind: main, track: t3, km: 61.410, facing: up, ms2: true }
      - { id: P, kind: main, track: eP, km: 62.170, facing: down }
      - { id: R, kind: main, track: eR, km: 62.170, facing: down }
      - { id: Tm11, kind: shunt, track: eP, km: 61.930, facing: down }
      - { id: Tm12, kind: shunt, track: eR, km: 61.930, facing: down }
      - { id: ToA, kind: distant, track: 1A, km: 59.000, facing: up, of: A }
      - { id: ToB, kind: distant, track: 2A, km: 59.000, facing: up, of: B }

    shuntLimits:
      - { id: W5-1, track: eP, km: 62.030, facing: up }
      - { id: W5-2, track: eR, km: 62.030, facing: up }

    wszGroups: [[A, B], [C1, C2, C3, C4], [E1, E2, E3, E4], [P, R]]
    platforms:
      - { track: t4, from: 60.854, to: 61.196, side: below }
      - { track: t2, from: 60.854, to: 61.196, side: above }
      - { track: t1, from: 60.854, to: 61.196, side: below }
      - { track: t3, from: 60.854, to: 61.196, side: above }

    boxes:
      - { id: Kl1, desk: [14, 20], sections: [itA, itB, iz1, iz2, iz4, iz5, it1a, it2a, it3a, it4a] }

  - id: Ol
    name: Olszyny
    speed: 100
    signalBox: [24, 37]
    settings: { generator: manual, upsMinutes: 30 }

    ends:
      - { id: 1A, kind: line, km: 79.000, desk: [15, 28] }
      - { id: 1B, kind: line, km: 80.720, desk: [72, 28] }
      - { id: 1C, kind: line, km: 80.720, desk: [72, 32] }

    points:
      - { id: 1, km: 79.260, desk: [23, 28] }
      - { id: 2, km: 79.300, desk: [25, 28] }
      - { id: 11, km: 80.360, desk: [58, 28] }
      - { id: 12, km: 80.320, desk: [56, 32] }
      - { id: 13, km: 80.400, desk: [60, 28] }
      - { id: 14, km: 80.440, desk: [62, 28], coupledTo: 15 }
      - { id: 15, km: 80.520, desk: [66, 32] }

    tracks:
      - id: wA
        from: 1A
        to: 1.tip
        pieces:
          - { section: itA, to: 79.220, desk: [[21, 28]] }
          - { section: iz1 }
      - { id: s1-2, from: 1.plus, to: 2.tip, pieces: [{ section: iz1 }] }
      - id: t2
        from: 1.minus
        to: 11.minus
        speed: 40
        pieces:
          - { section: iz1, to: 79.380, desk: [[27, 24], [29, 24]] }
          - { section: it2a, to: 79.460, desk: [[33, 24]] }
          - { section: it2, to: 80.220, desk: [[51, 24]] }
          - { section: it2b, to: 80.270, desk: [[53.5, 24]] }
          - { section: iz11, desk: [[54, 24]] }
      - id: t1
        from: 2.plus
        to: 11.plus
        pieces:
          - { section: iz1, to: 79.380, desk: [[29, 28]] }
          - { section: it1a, to: 79.460, desk: [[33, 28]] }
          - { section: it1, to: 80.220, desk: [[51, 28]] }
          - { section: it1b, to: 80.270, desk: [[53.5, 28]] }
          - { section: iz11 }
      - id: t3
        from: 2.minus
        to: 12.tip
        speed: 40
        pieces:
          - { section: iz1, to: 79.400, desk: [[29, 32], [30, 32]] }
          - { section: it3a, to: 79.460, desk: [[33, 32]] }
          - { section: it3, to: 80.220, desk: [[51, 32]] }
          - { section: it3b, to: 80.270, desk: [[53.5, 32]] }
          - { section: iz12 }
      - { id: s11-13, from: 11.tip, to: 13.plus, pieces: [{ section: iz11 }] }
      - id: s12-13
        from: 12.minus
        to: 13.minus
        speed: 40
        pieces:
          - { section: iz12, to: 80.360, desk: [[58, 30]] }
          - { section: iz11 }
      - { id: s13-14, from: 13.tip, to: 14.tip, pieces: [{ section: iz11 }] }
      - id: s14-15
        from: 14.minus
        to: 15.minus
        speed: 40
        pieces:
          - { section: iz11, to: 80.480, desk: [[64, 30]] }
          - { section: iz15 }
      - id: s12-15
        from: 12.plus
        to: 15.plus
        speed: 60
        pieces:
          - { section: iz12, to: 80.420, desk: [[61, 32]] }
          - { section: iz15 }
      - id: eP
        from: 14.plus
        to: 1B
        pieces:
          - { section: iz11, to: 80.570, desk: [[67.5, 28]] }
          - { section: itP }
      - id: eR
        from: 15.tip
        to: 1C
        speed: 60
        pieces:
          - { section: iz15, to: 80.570, desk: [[67.5, 32]] }
          - { section: itR }

    stationTracks:
      - { number: 2, section: it2 }
      - { number: 1, section: it1 }
      - { number: 3, section: it3 }

    signals:
      - { id: A, kind: main, track: wA, km: 79.000, facing: up }
      - { id: C2, kind: main, track: t2, km: 79.460, facing: down }
      - { id: C1, kind: main, track: t1, km: 79.460, facing: down }
      - { id: C3, kind: main, track: t3, km: 79.460, facing: down }
      - { id: E2, kind: main, track: t2, km: 80.220, facing: up }
      - { id: E1, kind: main, track: t1, km: 80.220, facing: up }
      - { id: E3, kind: main, track: t3, km: 80.220, facing: up }
      - { id: P, kind: main, track: eP, km: 80.720, facing: down }
      - { id: R, kind: main, track: eR, km: 80.720, facing: down }
      - { id: ToP, kind: distant, track: 1B, km: 81.420, facing: down, of: P }
      - { id: ToR, kind: distant, track: 1C, km: 81.420, facing: down, of: R }

    wszGroups: [[A], [C1, C2, C3], [E1, E2, E3], [P, R]]
    platforms:
      - { track: t2, from: 79.713, to: 79.967, side: below }
      - { track: t1, from: 79.713, to: 79.967, side: above }
      - { track: t3, from: 79.713, to: 79.967, side: below }

    crossings:
      - { id: P79, kind: worked, km: 79.128, tracks: [wA] }

    sidings:
      - { id: Bz, name: Żwirownia, line: 1C, km: 82.600 }

    axleCounters: [itA, iz1, iz11, iz12, iz15]

instructions:
  - title: { pl: Obszar, en: The area }
    text:
      pl: >-
        Centrum steruje stacjami Klonów (Kl) i Jaworek (Jw) na linii dwutorowej Brzezie – Wilcza oraz stacją
        Olszyny (Ol) na odgałęzieniu do Modrzewia i Rudki. Polecenie dotyczy posterunku, którego obraz
        szczegółowy jest wyświetlony. Obraz poglądowy nie przyjmuje poleceń. Między własnymi posterunkami
        nie prowadzi się rozmów, ale blokadę obsługuje się na obu końcach.
      en: >-
        The centre works Klonów (Kl) and Jaworek (Jw) on the double line from Brzezie to Wilcza, and Olszyny
        (Ol) on the branch to Modrzew and Rudka. An order goes to the post whose detailed picture is shown.
        The overview takes no orders. Between your own posts there are no calls, but you work the block at
        both ends.
  - title: { pl: Prawo obsługi, en: Control of a post }
    text:
      pl: >-
        Każdy posterunek może przejąć dyżurny miejscowy. Wezwany, żąda prawa obsługi, a centrum oddaje je
        poleceniem OPO. Prawo odzyskuje się poleceniem ZPO. APO służy tylko wtedy, gdy dyżurny miejscowy nie
        odpowiada.
      en: >-
        A local dispatcher can take over each post. When called, they ask for control, and the centre gives
        it up with OPO. ZPO asks for it back. APO is only for when the local dispatcher does not answer.
  - title: { pl: Klonów, en: Klonów }
    text:
      pl: >-
        Głowicę zachodnią obsługuje nastawnia wykonawcza Kl1. Wjazd z Brzezia i wyjazd do Brzezia nastawia
        ona na nakaz (Dn), a sygnał zastępczy podaje na nakaz DnSz. Wjazd od Jaworka wymaga jej zgody na
        dany tor (ZZ). Szlak do Brzezia ma jednokierunkową blokadę typu C: Po i Ko obsługuje dyżurny. Wyjazd
        na tor lewy jest możliwy tylko na sygnał zastępczy: daj nakaz Dn1A z tego toru, a potem DnSz.
      en: >-
        The executive box Kl1 works the western throat. It sets entries from Brzezie and exits to it on an
        order (Dn), and shows the substitute signal on DnSz. An entry from Jaworek needs its consent for the
        track (ZZ). The line to Brzezie has a one-way type C block, whose Po and Ko are the dispatcher’s. A
        train can leave by the left track only on the substitute signal: give the order for its track, such
        as DnC2-1A, and then DnSz.
  - title: { pl: Jaworek, en: Jaworek }
    text:
      pl: >-
        Szlak do Klonowa ma czterostawną blokadę Eac95, do Wilczej blokadę Ea, a do Olszyn jednotorową
        blokadę elektroniczną, na której kierunek zmienia Wbl z jednego końca i Pzk z drugiego. Nie ma
        poleceń NO i NP; sygnał zastępczy na tor lewy podaje się poleceniem NSZ. Przed takim wyjazdem do
        Wilczej aktywuj ssp P74 dla tego toru.
      en: >-
        The line to Klonów has a four-aspect Eac95 block, the line to Wilcza an Ea, and the single line to
        Olszyny an electronic block, whose direction changes by Wbl from one end and Pzk from the other.
        There is no NO or NP; NSZ gives the substitute signal for the left track. Before such a departure to
        Wilcza, activate the automatic crossing P74 for that track.
  - title: { pl: Olszyny, en: Olszyny }
    text:
      pl: >-
        Przejazd P79 zamyka się poleceniem Zamk przed każdym przebiegiem przez głowicę zachodnią i otwiera
        zaraz po przejeździe pociągu. Blokada Eap94 do Modrzewia jest bezobsługowa: kierunek ustawia
        przebieg wyjazdowy, a Ko następuje samo; na żądanie Modrzewia trzeba jednak dać Pzk. Agregat
        uruchamia się ręcznie; UPS wystarcza na 30 minut.
      en: >-
        Close crossing P79 with Zamk before each route over the western throat, and open it as soon as the
        train has passed. The Eap94 block to Modrzew is unattended: an exit route takes the direction, and
        Ko comes by itself, but Modrzew’s request still needs Pzk. The generator is started by hand; the UPS
        lasts 30 minutes.
  - title: { pl: Bocznica Żwirownia, en: The Żwirownia siding }
    text:
      pl: >-
        Bocznica leży na szlaku do Rudki. Mając pozwolenie blokady, zwolnij klucz poleceniem „Bz Włącz”,
        wydaj go drużynie i nastaw wyjazd. Pociąg pracuje na bocznicy dziesięć minut i wraca. Po jego
        wjeździe włóż klucz do zamka i wydaj „Bz Wyłącz”. Do tego czasu szlak jest zamknięty dla innych
        jazd.
      en: >-
        The siding lies on the line to Rudka. While you hold the block’s permission, release the key with
        “Bz Włącz”, give it to the crew and set the exit. The train works at the siding for ten minutes and
        comes back. Once it is in, return the key to its lock and give “Bz Wyłącz”. Until then no other
        train can use the line.
