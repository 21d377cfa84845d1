# An invented weekly timetable. Odd numbers run east, with rising kilometres.
# docs/timetables.md explains every key.
format: nastawnia-timetable
version: 1
name: Lipowiec, rozkład tygodniowy
station: lipowiec
trains:
  - { number: 662041, category: TME, consist: ET22+32xEaos, from: 1A, to: 1B, arrival: '01:20', departure: '01:20', stop: none, track: 1, origin: Kamienna Huta, destination: Port Wiślany }
  - { number: 660042, category: TDE, consist: EU07+20xSgs, from: 1B, to: 1A, arrival: '02:35', departure: '02:35', stop: none, track: 1, days: [1, 2, 3, 4, 5, 6], origin: Port Wiślany, destination: Kamienna Huta }
  - { number: 66201, category: ROJ, consist: EN57, from: 1A, to: 1B, arrival: '04:42', departure: '04:43', track: 1, days: [1, 2, 3, 4, 5], origin: Żarnów Główny, destination: Łąkocice }
  - { number: 66202, category: ROJ, consist: EN57, from: 1B, to: 1A, arrival: '05:16', departure: '05:17', track: 1, days: [1, 2, 3, 4, 5, 6], origin: Łąkocice, destination: Żarnów Główny }
  - { number: 66203, category: ROJ, consist: EN57, from: 1A, to: 1B, arrival: '05:38', departure: '05:39', track: 1, origin: Żarnów Główny, destination: Łąkocice }
  - { number: 66205, category: ROJ, consist: EN57, from: 1A, to: 1B, arrival: '06:10', departure: '06:13', track: 2, origin: Żarnów Główny, destination: Łąkocice, notes: Krzyżowanie z 66204 }
  - { number: 66204, category: ROJ, consist: EN57, from: 1B, to: 1A, arrival: '06:11', departure: '06:12', track: 1, origin: Łąkocice, destination: Żarnów Główny, notes: Krzyżowanie z 66205 }
  - { number: 66206, category: ROJ, consist: 2xEN57, from: 1B, to: 1A, arrival: '06:44', departure: '06:45', track: 1, days: [1, 2, 3, 4, 5], origin: Łąkocice, destination: Żarnów Główny }
  - { number: 66207, category: ROJ, consist: EN57, from: 1A, to: 1B, arrival: '07:10', departure: '07:13', track: 2, days: [1, 2, 3, 4, 5, 6], origin: Żarnów Główny, destination: Łąkocice, notes: Krzyżowanie z 66208 }
  - { number: 66208, category: ROJ, consist: EN76, from: 1B, to: 1A, arrival: '07:11', departure: '07:12', track: 1, origin: Łąkocice, destination: Żarnów Główny, notes: Krzyżowanie z 66207 }
  - { number: 6101, category: EIE, consist: EP09+7x111A, from: 1A, to: 1B, arrival: '07:42', departure: '07:42', stop: none, track: 1, origin: Żarnów Główny, destination: Nadmorze }
  - { number: 66210, category: ROJ, consist: EN57, from: 1B, to: 1A, arrival: '08:14', departure: '08:15', track: 1, origin: Łąkocice, destination: Żarnów Główny }
  - { number: 66209, category: ROJ, consist: EN76, from: 1A, to: 1B, arrival: '08:36', departure: '08:37', track: 1, origin: Żarnów Główny, destination: Łąkocice }
  - { number: 66402, category: ROM, consist: SA134, from: 1B, arrival: '09:05', track: 2, becomes: 66403, origin: Łąkocice, destination: Lipowiec, notes: Przejście na 66403 }
  - { number: 662043, category: TME, consist: ET41+36xEaos, from: 1A, to: 1B, arrival: '09:22', departure: '09:22', stop: none, track: 1, days: [1, 2, 3, 4, 5], origin: Kamienna Huta, destination: Port Wiślany }
  - { number: 66403, category: ROM, consist: SA134, to: 1B, departure: '09:40', track: 2, origin: Lipowiec, destination: Łąkocice, notes: Skład od 66402 }
  - { number: 66211, category: ROJ, consist: EN57, from: 1A, to: 1B, arrival: '10:10', departure: '10:13', track: 2, origin: Żarnów Główny, destination: Łąkocice, notes: Krzyżowanie z 66212 }
  - { number: 66212, category: ROJ, consist: EN57, from: 1B, to: 1A, arrival: '10:11', departure: '10:12', track: 1, origin: Łąkocice, destination: Żarnów Główny, notes: Krzyżowanie z 66211 }
  - { number: 661044, category: TKS, consist: SM42+8xEaos, from: 1B, to: 1A, arrival: '10:48', departure: '11:14', stop: technical, track: 2, days: [1, 2, 3, 4, 5], origin: Łąkocice, destination: Żarnów Główny, notes: Wyprzedza go 66102 }
  - { number: 66102, category: MPE, consist: EU07+5x111A, from: 1B, to: 1A, arrival: '11:02', departure: '11:03', track: 1, origin: Nadmorze, destination: Żarnów Główny }
  - { number: 66501, category: ROM, consist: SA134, from: 1A, to: 1B, arrival: '11:34', departure: '11:35', track: 1, days: [6, 7], origin: Żarnów Główny, destination: Jezioro Białe, notes: Pociąg wycieczkowy }
  - { number: 66213, category: ROJ, consist: EN57, from: 1A, to: 1B, arrival: '12:10', departure: '12:13', track: 2, origin: Żarnów Główny, destination: Łąkocice, notes: Krzyżowanie z 66214 }
  - { number: 66214, category: ROJ, consist: EN57, from: 1B, to: 1A, arrival: '12:11', departure: '12:12', track: 1, origin: Łąkocice, destination: Żarnów Główny, notes: Krzyżowanie z 66213 }
  - { number: 660045, category: TDE, consist: EU07+20xSgs, from: 1A, to: 1B, arrival: '13:06', departure: '13:06', stop: none, track: 1, origin: Kamienna Huta, destination: Port Wiślany }
  - { number: 66216, category: ROJ, consist: EN57, from: 1B, to: 1A, arrival: '13:34', departure: '13:35', track: 1, days: [1, 2, 3, 4, 5], origin: Łąkocice, destination: Żarnów Główny }
  - { number: 66215, category: ROJ, consist: EN57, from: 1A, to: 1B, arrival: '14:10', departure: '14:13', track: 2, origin: Żarnów Główny, destination: Łąkocice, notes: Krzyżowanie z 66218 }
  - { number: 66218, category: ROJ, consist: EN57, from: 1B, to: 1A, arrival: '14:11', departure: '14:12', track: 1, origin: Łąkocice, destination: Żarnów Główny, notes: Krzyżowanie z 66215 }
  - { number: 66217, category: ROJ, consist: 2xEN57, from: 1A, to: 1B, arrival: '14:44', departure: '14:45', track: 1, days: [1, 2, 3, 4, 5], origin: Żarnów Główny, destination: Łąkocice }
  - { number: 66219, category: ROJ, consist: EN76, from: 1A, to: 1B, arrival: '15:10', departure: '15:13', track: 2, origin: Żarnów Główny, destination: Łąkocice, notes: Krzyżowanie z 66220 }
  - { number: 66220, category: ROJ, consist: EN57, from: 1B, to: 1A, arrival: '15:11', departure: '15:12', track: 1, days: [1, 2, 3, 4, 5, 6], origin: Łąkocice, destination: Żarnów Główny, notes: Krzyżowanie z 66219 }
  - { number: 66103, category: MPE, consist: EU07+5x111A, from: 1A, to: 1B, arrival: '15:46', departure: '15:47', track: 1, origin: Żarnów Główny, destination: Nadmorze }
  - { number: 66221, category: ROJ, consist: EN57, from: 1A, to: 1B, arrival: '16:10', departure: '16:13', track: 2, origin: Żarnów Główny, destination: Łąkocice, notes: Krzyżowanie z 66222 }
  - { number: 66222, category: ROJ, consist: EN57, from: 1B, to: 1A, arrival: '16:11', departure: '16:12', track: 1, origin: Łąkocice, destination: Żarnów Główny, notes: Krzyżowanie z 66221 }
  - { number: 66405, category: ROM, consist: SA134, from: 1A, arrival: '16:46', track: 2, days: [1, 2, 3, 4, 5], becomes: 66406, origin: Żarnów Główny, destination: Lipowiec, notes: Przejście na 66406 }
  - { number: 66224, category: ROJ, consist: EN57, from: 1B, to: 1A, arrival: '17:06', departure: '17:07', track: 1, origin: Łąkocice, destination: Żarnów Główny }
  - { number: 66406, category: ROM, consist: SA134, to: 1A, departure: '17:26', track: 2, days: [1, 2, 3, 4, 5], origin: Lipowiec, destination: Żarnów Główny, notes: Skład od 66405 }
  - { number: 66502, category: ROM, consist: SA134, from: 1B, to: 1A, arrival: '17:44', departure: '17:45', track: 1, days: [6, 7], origin: Jezioro Białe, destination: Żarnów Główny, notes: Pociąg wycieczkowy }
  - { number: 66223, category: ROJ, consist: EN57, from: 1A, to: 1B, arrival: '18:10', departure: '18:13', track: 2, origin: Żarnów Główny, destination: Łąkocice, notes: Krzyżowanie z 66226 }
  - { number: 66226, category: ROJ, consist: EN76, from: 1B, to: 1A, arrival: '18:11', departure: '18:12', track: 1, origin: Łąkocice, destination: Żarnów Główny, notes: Krzyżowanie z 66223 }
  - { number: 661047, category: TNS, consist: ST44+18xZas, from: 1A, to: 1B, arrival: '19:04', departure: '19:20', stop: technical, track: 2, days: [1, 2, 3, 4, 5], origin: Kamienna Huta, destination: Baza Paliw Łąkocice, notes: Krzyżowanie z 6102 }
  - { number: 6102, category: EIE, consist: EP09+7x111A, from: 1B, to: 1A, arrival: '19:16', departure: '19:16', stop: none, track: 1, origin: Nadmorze, destination: Żarnów Główny }
  - { number: 66225, category: ROJ, consist: EN57, from: 1A, to: 1B, arrival: '20:10', departure: '20:13', track: 2, origin: Żarnów Główny, destination: Łąkocice, notes: Krzyżowanie z 66228 }
  - { number: 66228, category: ROJ, consist: EN57, from: 1B, to: 1A, arrival: '20:11', departure: '20:12', track: 1, origin: Łąkocice, destination: Żarnów Główny, notes: Krzyżowanie z 66225 }
  - { number: 662046, category: TME, consist: ET22+32xEaos, from: 1B, to: 1A, arrival: '21:24', departure: '21:24', stop: none, track: 1, origin: Port Wiślany, destination: Kamienna Huta }
  - { number: 66227, category: ROJ, consist: EN57, from: 1A, to: 1B, arrival: '22:32', departure: '22:33', track: 1, origin: Żarnów Główny, destination: Łąkocice }
  - { number: 66230, category: ROJ, consist: EN57, from: 1B, to: 1A, arrival: '23:24', departure: '23:25', track: 1, days: [5, 6, 7], origin: Łąkocice, destination: Żarnów Główny }
