# An invented timetable. Each arriving train is humped, and lists its wagons from the front.
format: nastawnia-timetable
version: 1
name: Zalesie Rozrządowa, rozkład tygodniowy
station: rozrzad
trains:
  - number: 664101
    category: TMS
    consist: SM48+16xEaos
    from: 1A
    arrival: 00:20
    stop: technical
    track: 1
    origin: Port Wiślany
    work: { runsRound: true }
    wagons:
      - { count: 2, to: Dębina }
      - { count: 1, to: Łąkocice }
      - { count: 4, to: Żarnów }
      - { count: 1, to: Nadmorze }
      - { count: 1, to: Borki }
      - { count: 3, to: Łąkocice }
      - { count: 2, to: Dębina }
      - { count: 1, to: Port Wiślany }
      - { count: 1, to: Kamienna Huta }
  - number: 664103
    category: TMS
    consist: ST44+22xZas
    from: 1A
    arrival: 02:18
    stop: technical
    track: 4
    origin: Łąkocice
    work: { runsRound: true }
    wagons:
      - { count: 1, to: Dębina }
      - { count: 1, to: Port Wiślany }
      - { count: 1, to: Borki }
      - { count: 1, to: Grodziec }
      - { count: 2, to: Kamienna Huta }
      - { count: 2, to: Port Wiślany }
      - { count: 2, to: Dębina }
      - { count: 1, to: Grodziec }
      - { count: 2, to: Żarnów }
      - { count: 1, to: Kamienna Huta }
      - { count: 3, to: Borki }
      - { count: 2, to: Żarnów }
      - { count: 3, to: Łąkocice }
  - { number: 664104, category: TMS, consist: ST44+18xEaos, to: 1A, departure: 03:33, stop: technical, track: 5, destination: Łąkocice }
  - number: 664105
    category: TMS
    consist: ST44+20xEaos
    from: 1A
    arrival: 04:16
    stop: technical
    track: 2
    origin: Grodziec
    work: { runsRound: true }
    wagons:
      - { count: 4, to: Łąkocice }
      - { count: 2, to: Dębina }
      - { count: 3, to: Łąkocice }
      - { count: 3, to: Borki }
      - { count: 1, to: Kamienna Huta }
      - { count: 1, to: Grodziec }
      - { count: 1, to: Port Wiślany }
      - { count: 4, to: Łąkocice }
      - { count: 1, to: Borki }
  - number: 664107
    category: TMS
    consist: SM48+22xZas
    from: 1A
    arrival: 06:14
    stop: technical
    track: 5
    origin: Łąkocice
    work: { runsRound: true }
    wagons:
      - { count: 2, to: Kamienna Huta }
      - { count: 3, to: Nadmorze }
      - { count: 2, to: Łąkocice }
      - { count: 1, to: Borki }
      - { count: 3, to: Żarnów }
      - { count: 3, to: Dębina }
      - { count: 2, to: Grodziec }
      - { count: 2, to: Dębina }
      - { count: 2, to: Kamienna Huta }
      - { count: 2, to: Łąkocice }
  - number: 664109
    category: TMS
    consist: ST44+18xZas
    from: 1A
    arrival: 08:12
    stop: technical
    track: 1
    origin: Żarnów
    work: { runsRound: true }
    wagons:
      - { count: 3, to: Kamienna Huta }
      - { count: 3, to: Dębina }
      - { count: 1, to: Borki }
      - { count: 3, to: Grodziec }
      - { count: 3, to: Łąkocice }
      - { count: 2, to: Nadmorze }
      - { count: 1, to: Port Wiślany }
      - { count: 2, to: Łąkocice }
  - { number: 664110, category: TMS, consist: ST44+18xEaos, to: 1A, departure: 09:27, stop: technical, track: 2, destination: Kamienna Huta }
  - number: 664111
    category: TMS
    consist: ST44+20xFalns
    from: 1A
    arrival: 10:10
    stop: technical
    track: 4
    origin: Port Wiślany
    work: { runsRound: true }
    wagons:
      - { count: 2, to: Dębina }
      - { count: 2, to: Borki }
      - { count: 4, to: Port Wiślany }
      - { count: 1, to: Dębina }
      - { count: 2, to: Żarnów }
      - { count: 1, to: Dębina }
      - { count: 1, to: Łąkocice }
      - { count: 1, to: Port Wiślany }
      - { count: 1, to: Żarnów }
      - { count: 2, to: Port Wiślany }
      - { count: 1, to: Grodziec }
      - { count: 2, to: Łąkocice }
  - number: 664113
    category: TMS
    consist: SM48+22xEaos
    from: 1A
    arrival: 12:08
    stop: technical
    track: 2
    origin: Łąkocice
    work: { runsRound: true }
    wagons:
      - { count: 2, to: Dębina }
      - { count: 2, to: Żarnów }
      - { count: 3, to: Łąkocice }
      - { count: 2, to: Dębina }
      - { count: 1, to: Żarnów }
      - { count: 1, to: Dębina }
      - { count: 1, to: Borki }
      - { count: 3, to: Kamienna Huta }
      - { count: 2, to: Łąkocice }
      - { count: 3, to: Kamienna Huta }
      - { count: 2, to: Łąkocice }
  - number: 664115
    category: TMS
    consist: ST44+14xEaos
    from: 1A
    arrival: 14:06
    stop: technical
    track: 5
    origin: Łąkocice
    work: { runsRound: true }
    wagons:
      - { count: 1, to: Grodziec }
      - { count: 2, to: Dębina }
      - { count: 3, to: Żarnów }
      - { count: 4, to: Port Wiślany }
      - { count: 2, to: Nadmorze }
      - { count: 2, to: Żarnów }
  - { number: 664116, category: TMS, consist: ST44+18xEaos, to: 1A, departure: 15:21, stop: technical, track: 4, destination: Żarnów }
  - number: 664117
    category: TMS
    consist: ST44+14xFalns
    from: 1A
    arrival: 16:04
    stop: technical
    track: 1
    origin: Port Wiślany
    work: { runsRound: true }
    wagons:
      - { count: 3, to: Żarnów }
      - { count: 3, to: Nadmorze }
      - { count: 1, to: Port Wiślany }
      - { count: 2, to: Kamienna Huta }
      - { count: 1, to: Żarnów }
      - { count: 1, to: Grodziec }
      - { count: 1, to: Port Wiślany }
      - { count: 2, to: Borki }
  - number: 664119
    category: TMS
    consist: SM48+14xEaos
    from: 1A
    arrival: 18:02
    stop: technical
    track: 4
    origin: Dębina
    work: { runsRound: true }
    wagons:
      - { count: 1, to: Borki }
      - { count: 4, to: Łąkocice }
      - { count: 4, to: Kamienna Huta }
      - { count: 3, to: Dębina }
      - { count: 1, to: Grodziec }
      - { count: 1, to: Kamienna Huta }
  - number: 664121
    category: TMS
    consist: ST44+18xFalns
    from: 1A
    arrival: 20:00
    stop: technical
    track: 2
    origin: Kamienna Huta
    work: { runsRound: true }
    wagons:
      - { count: 2, to: Port Wiślany }
      - { count: 1, to: Łąkocice }
      - { count: 1, to: Kamienna Huta }
      - { count: 1, to: Żarnów }
      - { count: 1, to: Dębina }
      - { count: 1, to: Grodziec }
      - { count: 3, to: Kamienna Huta }
      - { count: 1, to: Dębina }
      - { count: 2, to: Borki }
      - { count: 2, to: Kamienna Huta }
      - { count: 1, to: Dębina }
      - { count: 2, to: Kamienna Huta }
  - { number: 664122, category: TMS, consist: ST44+18xEaos, to: 1A, departure: 21:15, stop: technical, track: 1, destination: Port Wiślany }
  - number: 664123
    category: TMS
    consist: ST44+16xFalns
    from: 1A
    arrival: 21:58
    stop: technical
    track: 5
    origin: Grodziec
    work: { runsRound: true }
    wagons:
      - { count: 2, to: Dębina }
      - { count: 4, to: Kamienna Huta }
      - { count: 4, to: Łąkocice }
      - { count: 1, to: Port Wiślany }
      - { count: 3, to: Nadmorze }
      - { count: 1, to: Dębina }
      - { count: 1, to: Port Wiślany }
