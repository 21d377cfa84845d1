format: nastawnia-exercise
version: 1
title:
  pl: Krzyżowanie
  en: Two trains cross
briefing:
  pl: >-
    Pociągi 66205 i 66204 krzyżują się w Lipowcu. Pierwszy przyjmij na tor 2, drugi na tor 1. Żeby Borki
    mogły wyprawić pociąg, trzeba oddać im pozwolenie poleceniem 1B Pzk; o szlak do Adamowa prosi się
    poleceniem 1A Wbl.
  en: >-
    Trains 66205 and 66204 cross at Lipowiec. Take the first into track 2 and the second into track 1. Borki
    can send a train only once you hand over the permission with 1B Pzk; you ask for the line to Adamów with
    1A Wbl.
minutes: 25

start:
  station: lipowiec
  trains:
    - {
        number: 66205,
        category: ROJ,
        consist: EN57,
        from: 1A,
        to: 1B,
        arrival: '08:07',
        departure: '08:11',
        track: 2,
      }
    - {
        number: 66204,
        category: ROJ,
        consist: EN57,
        from: 1B,
        to: 1A,
        arrival: '08:09',
        departure: '08:10',
        track: 1,
      }

goals:
  - text:
      pl: Pociąg 66205 odjechał do stacji Borki
      en: Train 66205 has left for Borki
    when: 66205 progress handled
  - text:
      pl: Pociąg 66204 odjechał do stacji Adamów
      en: Train 66204 has left for Adamów
    when: 66204 progress handled
