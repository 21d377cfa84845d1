# Two goods trains to break up and two to make up at Dębina, to start at 09:00.
format: nastawnia-timetable
version: 1
name: Dębina, zestawianie (09:00–12:00)
station: debina
notes: |
  669911 i 669912 kończą bieg. Ich wagony trzeba rozdzielić według stacji przeznaczenia.
  Wagony do Wb odjeżdżają jako 669913, a wagony do Kz jako 669914. Gotowemu składowi nadaj numer pociągu.
  Dwa wagony do Db podstaw na tor boczny. Po 20 minutach rozładunku jadą do Kz.

trains:
  - { number: 669911, category: TKS, consist: SM42+6xEaos, from: 1A, arrival: '09:15', stop: technical, track: 7, marshalled: true, wagons: [{ count: 4, to: Wb }, { count: 2, to: Db, minutes: 20, onward: Kz }], load: Węgiel }
  - { number: 669912, category: TKS, consist: SM42+5xHabis, from: 1C, arrival: '09:40', stop: technical, track: 5, marshalled: true, wagons: [{ count: 2, to: Kz }, { count: 3, to: Wb }], load: Drobnica }
  - { number: 67911, consist: EN57, from: 1A, to: 1B, arrival: '10:10', departure: '10:11', track: 1, origin: Żarnów Główny, destination: Grodziec Wielki }
  - { number: 67912, consist: EN57, from: 2B, to: 2A, arrival: '10:45', departure: '10:46', track: 2, origin: Grodziec Wielki, destination: Żarnów Główny }
  - { number: 669913, category: TKS, consist: SM42+4xEaos+3xHabis, to: 1B, departure: '11:10', stop: technical, track: 7, marshalled: true, notes: Wagony do Wb }
  - { number: 669914, category: TKS, consist: SM42+2xHabis+2xEaos, to: 2A, departure: '11:45', stop: technical, track: 5, marshalled: true, notes: Wagony do Kz }
