format: nastawnia-exercise
version: 1
title:
  pl: Rozrządzanie z górki
  en: Over the hump
briefing:
  pl: >-
    Pociąg 664101 kończy bieg na stacji Zalesie Rozrządowa. Przyjmij go na tor 1, przeprowadź lokomotywę na
    drugi koniec składu wolnym torem i daj zgodę na rozrządzanie. Operator i starszy ustawiacz są
    symulowani.
  en: >-
    Train 664101 ends at Zalesie Rozrządowa. Take it into track 1, run its engine round by a free track, and
    give your consent for humping. The operator and the senior shunter are simulated.
minutes: 60

start:
  station: rozrzad
  trains:
    - {
        number: 664101,
        category: TMS,
        consist: SM48+6xEaos,
        from: 1A,
        arrival: '08:08',
        stop: technical,
        track: 1,
        work: { runsRound: true },
        wagons: [{ count: 2, to: Dębina }, { count: 1, to: Łąkocice }, { count: 3, to: Żarnów }],
      }

goals:
  - text:
      pl: Pociąg 664101 przyjechał
      en: Train 664101 has arrived
    when: 664101 progress handled
  - text:
      pl: Wagony stoją na swoich torach kierunkowych
      en: The wagons stand on their sorting tracks
    when: [it17 wagons 2, it12 wagons 1, it11 wagons 3]

steps:
  - text:
      pl: Daj pozwolenie (1A Pzk) i nastaw wjazd A, E1.
      en: Give permission (1A Pzk), and set the route from A to E1.
    point: [1A, A, E1]
    until: 664101 progress handled
  - text:
      pl: >-
        Daj 1A Ko. Lokomotywa odczepi się sama i objedzie skład: nastawiaj jej kolejne przebiegi manewrowe.
        „Co teraz?” podpowie każdy z nich. Na koniec nastaw E1, Tm21, Manewr i naciśnij DzTr.
      en: >-
        Give 1A Ko. The engine uncouples and runs round by itself: set it one shunting route after another.
        “What now?” names each of them. Last, set E1, Tm21, Manewr, and press DzTr.
    point: [1A, E1]
    until: Tr1 aspect Rt5
  - text:
      pl: Zgoda jest u operatora. Obserwuj, jak odprzęgi toczą się na swoje tory.
      en: The operator has your consent. Watch the cuts roll to their tracks.
    point: ['tab:hump']
    until: it11 wagons 3
