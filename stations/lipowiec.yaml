# An invented passing station on an electrified single line. docs/station-format.md explains every key.
#
#                                         4  ]──────Tm1>─Wk1─╮
#                         ╭─<D────────── 2 ──────────F>──────2─╮
# Adamów ── ToA> ── A> ───1─<C────────── 1 ──────────E>────────3──<Tm2── W5 ──<B ──<ToB ── Borki
#  line 1A, Eap                                                                 line 1B, type C
format: nastawnia-station
version: 1
id: lipowiec
name: Lipowiec

neighbours:
  - { id: Ad, name: Adamów, km: 5.000 }
  - { id: Bo, name: Borki, km: 15.500 }

lines:
  - { id: adamow, number: 961, from: Ad, to: Lp.1A, block: eap, speed: 100 }
  - { id: borki, number: 961, from: Lp.1B, to: Bo, block: c, permission: Lp, speed: 100 }

posts:
  - id: Lp
    name: Lipowiec
    speed: 100
    signalBox: [40, 17]

    ends:
      - { id: 1A, kind: line, km: 9.500, desk: [14, 12] }
      - { id: 1B, kind: line, km: 11.100, desk: [72, 12] }
      - { id: k4, kind: buffer, km: 10.380, desk: [39, 3] }

    points:
      - { id: 1, km: 9.700, desk: [20, 12] }
      - { id: 2, km: 10.750, desk: [57, 7] }
      - { id: 3, km: 10.850, desk: [64, 12] }

    tracks:
      - id: west
        from: 1A
        to: 1.tip
        pieces:
          - { section: itA, to: 9.680, desk: [[18, 12]] }
          - { section: iz1 }
      - id: one
        from: 1.plus
        to: 3.plus
        pieces:
          - { section: iz1, to: 9.790, desk: [[26, 12]] }
          - { section: it1a, to: 9.900, desk: [[30, 12]] }
          - { section: it1, to: 10.600, desk: [[50, 12]] }
          - { section: it1b, to: 10.780, desk: [[59, 12]] }
          - { section: iz3 }
      - id: two
        from: 1.minus
        to: 2.plus
        speed: 40
        pieces:
          - { section: iz1, to: 9.790, desk: [[25, 7], [26, 7]] }
          - { section: it2a, to: 9.900, desk: [[30, 7]] }
          - { section: it2, to: 10.600, desk: [[50, 7]] }
          - { section: it2b, to: 10.660, desk: [[54, 7]] }
          - { section: iz2 }
      - id: four
        from: k4
        to: 2.minus
        speed: 25
        wires: false
        pieces:
          - { section: t4, to: 10.680, desk: [[49, 3]] }
          - { section: t4, to: 10.690, desk: [[51.5, 3]] }
          - { section: iz2, desk: [[53, 3]] }
      - id: link
        from: 2.tip
        to: 3.minus
        speed: 40
        pieces:
          - { section: iz2, to: 10.780, desk: [[59, 7], [60, 8]] }
          - { section: iz3 }
      - id: east
        from: 3.tip
        to: 1B
        pieces:
          - { section: iz3, to: 10.900, desk: [[66, 12]] }
          - { section: itB }

    stationTracks:
      - { number: 1, section: it1 }
      - { number: 2, section: it2 }
      - { number: 4, section: t4 }
    undetected: [t4]

    platforms:
      - { track: one, from: 10.100, to: 10.300, side: below }
      - { track: two, from: 10.100, to: 10.300, side: above }

    signals:
      - { id: ToA, kind: distant, track: 1A, km: 8.800, facing: up, of: A }
      - { id: A, kind: main, track: west, km: 9.500, facing: up }
      - { id: C, kind: main, track: one, km: 9.900, facing: down }
      - { id: D, kind: main, track: two, km: 9.900, facing: down }
      - { id: E, kind: main, track: one, km: 10.600, facing: up, ms2: true }
      - { id: F, kind: main, track: two, km: 10.600, facing: up, ms2: true }
      - { id: Tm1, kind: shunt, track: four, km: 10.680, facing: up }
      - { id: Tm2, kind: shunt, track: east, km: 10.900, facing: down }
      - { id: B, kind: main, track: east, km: 11.100, facing: down }
      - { id: ToB, kind: distant, track: 1B, km: 11.800, facing: down, of: B }

    derailers:
      - { id: Wk1, track: four, km: 10.690 }

    shuntLimits:
      - { id: W5, track: east, km: 11.000, facing: up }

    wszGroups: [[A], [B], [C, D], [E, F]]
