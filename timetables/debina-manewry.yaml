# Three hours of timetabled shunting at Dębina, to start at 06:00. docs/timetables.md explains every key.
format: nastawnia-timetable
version: 1
name: Dębina, manewry (06:00–09:00)
station: debina
notes: |
  67901 wraca jako 67902 po oblocie składu.
  Dwa wagony od 669901 (do Db) trzeba podstawić na tor boczny. Rozładunek trwa 15 minut.


trains:
  - { number: 67901, consist: EU07+3x111A, from: 1A, arrival: '06:12', track: 3, becomes: 67902, work: { runsRound: true }, notes: Oblot składu, origin: Żarnów Główny, destination: Dębina }
  - { number: 67902, consist: EU07+3x111A, to: 2A, departure: '06:55', track: 3, origin: Dębina, destination: Żarnów Główny }
  - { number: 6902, category: EIE, consist: EP09+8x111A, from: 2B, to: 2A, arrival: '06:48', stop: none, track: 2 }
  - { number: 67903, consist: 2xEN57, from: 1A, to: 1B, arrival: '07:10', departure: '07:14', track: 3, work: { detaches: 1, detachedBecome: 67905 }, notes: Druga jednostka jako 67905, origin: Żarnów Główny, destination: Grodziec Wielki }
  - { number: 67905, consist: EN57, to: 1C, departure: '07:22', track: 3, origin: Dębina, destination: Sosnówka Zdrój }
  - { number: 67906, consist: EN57, from: 1C, arrival: '07:56', track: 5, work: { joins: 67904 }, notes: Łączenie z 67904, origin: Sosnówka Zdrój, destination: Dębina }
  - { number: 67904, consist: EN57, from: 2B, to: 2A, arrival: '08:00', departure: '08:20', track: 3, origin: Grodziec Wielki, destination: Żarnów Główny }
  - { number: 669901, category: TKS, consist: SM42+6xEaos, from: 1A, to: 1B, arrival: '08:30', departure: '08:50', stop: technical, track: 7, work: { detaches: 2 }, wagons: [{ count: 4, to: Wb }, { count: 2, to: Db, minutes: 15, onward: Kz }], load: Węgiel, notes: Zostawia dwa wagony do rozładunku }
