# An invented marshalling yard with no wires. docs/hump.md explains how it is worked.
#
#                  ╭─<C1── 1 ──E1>─╮                         ╭── 11 to 14 ──]
#                ╭─3─<C2── 2 ──E2>─11─14─<Tm11── G1 ──Tr1>─╮ │
# Zalesie ── A> ─1─2─<Tm2─ 3 ─Tm3>─13<                     21─22
#                  ╰─4<C4─ 4 ──E4>─12─15─<Tm12── G2 ──Tr2>─╯ │
#                    ╰<C5─ 5 ──E5>─╯                         ╰── 15 to 18 ──]
format: nastawnia-station
version: 1
id: rozrzad
name: Zalesie Rozrządowa

neighbours:
  - { id: Za, name: Zalesie, km: 16.000 }

lines:
  - { id: zalesie, number: 965, from: Za, to: Rz.1A, block: eap, speed: 60, wires: false }

posts:
  - id: Rz
    name: Zalesie Rozrządowa
    speed: 40
    signalBox: [24, 25]

    ends:
      - { id: 1A, kind: line, km: 20.000, desk: [12, 16] }
      - { id: k11, kind: buffer, km: 22.250, desk: [133, 2] }
      - { id: k12, kind: buffer, km: 22.250, desk: [133, 6] }
      - { id: k13, kind: buffer, km: 22.250, desk: [133, 10] }
      - { id: k14, kind: buffer, km: 22.250, desk: [133, 14] }
      - { id: k15, kind: buffer, km: 22.250, desk: [133, 18] }
      - { id: k16, kind: buffer, km: 22.250, desk: [133, 22] }
      - { id: k17, kind: buffer, km: 22.250, desk: [133, 26] }
      - { id: k18, kind: buffer, km: 22.250, desk: [133, 30] }

    points:
      - { id: 1, km: 20.230, desk: [22, 16] }
      - { id: 2, km: 20.270, desk: [25, 16] }
      - { id: 3, km: 20.320, desk: [29, 12] }
      - { id: 4, km: 20.350, desk: [32, 20] }
      - { id: 11, km: 21.180, desk: [69, 12] }
      - { id: 12, km: 21.180, desk: [68, 20] }
      - { id: 13, km: 21.170, desk: [70, 16] }
      - { id: 14, km: 21.240, desk: [75, 12] }
      - { id: 15, km: 21.240, desk: [74, 20] }
      - { id: 21, km: 21.530, desk: [94, 16] }
      - { id: 22, km: 21.575, desk: [98, 16] }
      - { id: 23, km: 21.605, desk: [108, 8] }
      - { id: 24, km: 21.605, desk: [108, 24] }
      - { id: 25, km: 21.635, desk: [115, 4] }
      - { id: 26, km: 21.635, desk: [115, 12] }
      - { id: 27, km: 21.635, desk: [115, 20] }
      - { id: 28, km: 21.635, desk: [115, 28] }

    tracks:
      - id: west
        from: 1A
        to: 1.tip
        wires: false
        pieces:
          - { section: itA, to: 20.200, desk: [[20, 16]] }
          - { section: iz1 }
      - id: w12
        from: 1.plus
        to: 2.tip
        wires: false
        pieces:
          - { section: iz1 }
      - id: w13
        from: 1.minus
        to: 3.tip
        wires: false
        pieces:
          - { section: iz1, to: 20.290, desk: [[26, 12], [27, 12]] }
          - { section: iz3 }
      - id: w24
        from: 2.minus
        to: 4.tip
        wires: false
        pieces:
          - { section: iz1, to: 20.320, desk: [[29, 20], [30, 20]] }
          - { section: iz4 }
      - id: t1
        from: 3.minus
        to: 11.minus
        wires: false
        pieces:
          - { section: iz3, to: 20.460, desk: [[33, 8], [39, 8]] }
          - { section: it1, to: 21.060, desk: [[59, 8]] }
          - { section: it1b, to: 21.120, desk: [[63, 8]] }
          - { section: iz11, desk: [[65, 8]] }
      - id: t2
        from: 3.plus
        to: 11.plus
        wires: false
        pieces:
          - { section: iz3, to: 20.460, desk: [[39, 12]] }
          - { section: it2, to: 21.060, desk: [[59, 12]] }
          - { section: it2b, to: 21.120, desk: [[63, 12]] }
          - { section: iz11 }
      - id: t3
        from: 2.plus
        to: 13.tip
        wires: false
        pieces:
          - { section: iz1, to: 20.460, desk: [[39, 16]] }
          - { section: it3, to: 21.060, desk: [[59, 16]] }
          - { section: it3b, to: 21.120, desk: [[63, 16]] }
          - { section: iz13 }
      - id: t4
        from: 4.plus
        to: 12.plus
        wires: false
        pieces:
          - { section: iz4, to: 20.460, desk: [[39, 20]] }
          - { section: it4, to: 21.060, desk: [[59, 20]] }
          - { section: it4b, to: 21.120, desk: [[63, 20]] }
          - { section: iz12 }
      - id: t5
        from: 4.minus
        to: 12.minus
        wires: false
        pieces:
          - { section: iz4, to: 20.460, desk: [[36, 24], [39, 24]] }
          - { section: it5, to: 21.060, desk: [[59, 24]] }
          - { section: it5b, to: 21.120, desk: [[63, 24]] }
          - { section: iz12, desk: [[64, 24]] }
      - id: e1
        from: 11.tip
        to: 14.plus
        wires: false
        pieces:
          - { section: iz11, to: 21.210, desk: [[72, 12]] }
          - { section: iz14 }
      - id: e2
        from: 12.tip
        to: 15.plus
        wires: false
        pieces:
          - { section: iz12, to: 21.210, desk: [[71, 20]] }
          - { section: iz15 }
      - id: e31
        from: 13.plus
        to: 14.minus
        wires: false
        pieces:
          - { section: iz13, to: 21.210, desk: [[71, 16], [73, 14]] }
          - { section: iz14 }
      - id: e32
        from: 13.minus
        to: 15.minus
        wires: false
        pieces:
          - { section: iz13, to: 21.210, desk: [[72, 18]] }
          - { section: iz15 }
      - id: g1
        from: 14.tip
        to: 21.plus
        speed: 25
        wires: false
        pieces:
          - { section: iz14, to: 21.270, desk: [[78, 12]] }
          - { section: itG1, to: 21.500, gradient: 10, desk: [[89, 12]] }
          - { section: iz21, gradient: -30, desk: [[90, 12]] }
      - id: g2
        from: 15.tip
        to: 21.minus
        speed: 25
        wires: false
        pieces:
          - { section: iz15, to: 21.270, desk: [[78, 20]] }
          - { section: itG2, to: 21.500, gradient: 10, desk: [[89, 20]] }
          - { section: iz21, gradient: -30, desk: [[90, 20]] }
      - id: fall
        from: 21.tip
        to: 22.tip
        speed: 25
        wires: false
        pieces:
          - { section: iz21, to: 21.562, gradient: -30, desk: [[96, 16]] }
          - { section: iz22, gradient: -10 }
      - id: s23
        from: 22.plus
        to: 23.tip
        speed: 25
        wires: false
        pieces:
          - { section: iz22, to: 21.592, gradient: -10, desk: [[102, 12]] }
          - { section: iz23, gradient: -10, desk: [[106, 8]] }
      - id: s24
        from: 22.minus
        to: 24.tip
        speed: 25
        wires: false
        pieces:
          - { section: iz22, to: 21.592, gradient: -10, desk: [[102, 20]] }
          - { section: iz24, gradient: -10, desk: [[106, 24]] }
      - id: s25
        from: 23.plus
        to: 25.tip
        speed: 25
        wires: false
        pieces:
          - { section: iz23, to: 21.622, gradient: -10, desk: [[112, 4]] }
          - { section: iz25, gradient: -10 }
      - id: s26
        from: 23.minus
        to: 26.tip
        speed: 25
        wires: false
        pieces:
          - { section: iz23, to: 21.622, gradient: -10, desk: [[112, 12]] }
          - { section: iz26, gradient: -10 }
      - id: s27
        from: 24.plus
        to: 27.tip
        speed: 25
        wires: false
        pieces:
          - { section: iz24, to: 21.622, gradient: -10, desk: [[112, 20]] }
          - { section: iz27, gradient: -10 }
      - id: s28
        from: 24.minus
        to: 28.tip
        speed: 25
        wires: false
        pieces:
          - { section: iz24, to: 21.622, gradient: -10, desk: [[112, 28]] }
          - { section: iz28, gradient: -10 }
      - id: t11
        from: 25.plus
        to: k11
        speed: 25
        wires: false
        pieces:
          - { section: iz25, to: 21.652, gradient: -10, desk: [[117, 2], [119, 2]] }
          - { section: it11, gradient: -5 }
      - id: t12
        from: 25.minus
        to: k12
        speed: 25
        wires: false
        pieces:
          - { section: iz25, to: 21.652, gradient: -10, desk: [[117, 6], [119, 6]] }
          - { section: it12, gradient: -5 }
      - id: t13
        from: 26.plus
        to: k13
        speed: 25
        wires: false
        pieces:
          - { section: iz26, to: 21.652, gradient: -10, desk: [[117, 10], [119, 10]] }
          - { section: it13, gradient: -5 }
      - id: t14
        from: 26.minus
        to: k14
        speed: 25
        wires: false
        pieces:
          - { section: iz26, to: 21.652, gradient: -10, desk: [[117, 14], [119, 14]] }
          - { section: it14, gradient: -5 }
      - id: t15
        from: 27.plus
        to: k15
        speed: 25
        wires: false
        pieces:
          - { section: iz27, to: 21.652, gradient: -10, desk: [[117, 18], [119, 18]] }
          - { section: it15, gradient: -5 }
      - id: t16
        from: 27.minus
        to: k16
        speed: 25
        wires: false
        pieces:
          - { section: iz27, to: 21.652, gradient: -10, desk: [[117, 22], [119, 22]] }
          - { section: it16, gradient: -5 }
      - id: t17
        from: 28.plus
        to: k17
        speed: 25
        wires: false
        pieces:
          - { section: iz28, to: 21.652, gradient: -10, desk: [[117, 26], [119, 26]] }
          - { section: it17, gradient: -5 }
      - id: t18
        from: 28.minus
        to: k18
        speed: 25
        wires: false
        pieces:
          - { section: iz28, to: 21.652, gradient: -10, desk: [[117, 30], [119, 30]] }
          - { section: it18, gradient: -5 }

    stationTracks:
      - { number: 1, section: it1 }
      - { number: 2, section: it2 }
      - { number: 3, section: it3 }
      - { number: 4, section: it4 }
      - { number: 5, section: it5 }
      - { number: 11, section: it11 }
      - { number: 12, section: it12 }
      - { number: 13, section: it13 }
      - { number: 14, section: it14 }
      - { number: 15, section: it15 }
      - { number: 16, section: it16 }
      - { number: 17, section: it17 }
      - { number: 18, section: it18 }

    signals:
      - { id: ToA, kind: distant, track: 1A, km: 19.300, facing: up, of: A }
      - { id: A, kind: main, track: west, km: 20.000, facing: up }
      - { id: Tm1, kind: shunt, track: west, km: 20.200, facing: up }
      - { id: C1, kind: main, track: t1, km: 20.460, facing: down, ms2: true }
      - { id: E1, kind: main, track: t1, km: 21.060, facing: up, ms2: true, sz: false, proceed: false }
      - { id: C2, kind: main, track: t2, km: 20.460, facing: down, ms2: true }
      - { id: E2, kind: main, track: t2, km: 21.060, facing: up, ms2: true, sz: false, proceed: false }
      - { id: C4, kind: main, track: t4, km: 20.460, facing: down, ms2: true }
      - { id: E4, kind: main, track: t4, km: 21.060, facing: up, ms2: true, sz: false, proceed: false }
      - { id: C5, kind: main, track: t5, km: 20.460, facing: down, ms2: true }
      - { id: E5, kind: main, track: t5, km: 21.060, facing: up, ms2: true, sz: false, proceed: false }
      - { id: Tm2, kind: shunt, track: t3, km: 20.460, facing: down }
      - { id: Tm3, kind: shunt, track: t3, km: 21.060, facing: up }
      - { id: Tm11, kind: shunt, track: g1, km: 21.270, facing: down }
      - { id: Tm21, kind: shunt, track: g1, km: 21.500, facing: up }
      - { id: Tm12, kind: shunt, track: g2, km: 21.270, facing: down }
      - { id: Tm22, kind: shunt, track: g2, km: 21.500, facing: up }

    shuntLimits:
      - { id: W5, track: west, km: 20.100, facing: down }

    boxes:
      - id: Rz1
        desk: [92, 27]
        sections: [iz21, iz22, iz23, iz24, iz25, iz26, iz27, iz28, it11, it12, it13, it14, it15, it16, it17, it18]

    hump:
      signals:
        - { id: Tr1, beside: Tm21 }
        - { id: Tr2, beside: Tm22 }
      sorting:
        - { track: 11, for: Żarnów }
        - { track: 12, for: Łąkocice }
        - { track: 13, for: Nadmorze }
        - { track: 14, for: Port Wiślany }
        - { track: 15, for: Kamienna Huta }
        - { track: 16, for: Grodziec }
        - { track: 17, for: Dębina }
        - { track: 18 }

    # No train runs over the hump.
    routeRules:
      - { from: A, to: k11, omit: true }
      - { from: A, to: k12, omit: true }
      - { from: A, to: k13, omit: true }
      - { from: A, to: k14, omit: true }
      - { from: A, to: k15, omit: true }
      - { from: A, to: k16, omit: true }
      - { from: A, to: k17, omit: true }
      - { from: A, to: k18, omit: true }

    pictures:
      - { name: Przyjazdy, from: 0, to: 93 }
      - { name: Górka, from: 56, to: 136 }

    wszGroups: [[A], [C1, C2, C4, C5]]

instructions:
  - title: { pl: Tory, en: Tracks }
    text:
      pl: >-
        Pociągi przyjmuje się na tory 1, 2, 4 i 5. Tor 3 jest komunikacyjny: lokomotywa objeżdża nim swój skład
        i zjeżdża na niego po rozrządzie. Z torów 1 i 2 spycha się przez Tr1, a z torów 4 i 5 przez Tr2. Zwrotnice od 21
        wzwyż i tory kierunkowe 11–18 należą do nastawni rozrządowej Rz1.
      en: >-
        Trains are received on tracks 1, 2, 4 and 5. Track 3 is the engine road: an engine runs round its train by it,
        and goes there after humping. Tracks 1 and 2 are humped past Tr1, and tracks 4 and 5 past Tr2. Points from 21 up
        and sorting tracks 11–18 belong to the hump box, Rz1.
  - title: { pl: Rozrząd, en: Humping }
    text:
      pl: >-
        Dyżurny nastawia przebieg manewrowy do Tm21 lub Tm22 i daje zgodę DzTr. Operator ustawia zwrotnicę 21 i daje zgodę
        DzTrSU. Starszy ustawiacz podaje Rt5, a pod szczytem Rt2. Po zepchnięciu składu dyżurny nastawia lokomotywie
        przebieg spod Tm11 lub Tm12 na tor 3. Zgody wracają same, gdy opuści ona tor górki.
      en: >-
        The dispatcher sets a shunting route to Tm21 or Tm22, and gives the consent DzTr. The operator sets point 21 and
        gives DzTrSU. The senior shunter shows Rt5, and at the crest Rt2. When the last cut has gone, the dispatcher sets
        the engine a route from Tm11 or Tm12 to track 3. The consents return by themselves once it has left the hump track.
