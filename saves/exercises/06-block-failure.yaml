format: nastawnia-exercise
version: 1
title:
  pl: Usterka blokady liniowej
  en: A block failure
briefing:
  pl: >-
    Blokada do Borek zepsuje się, zanim odjedzie pociąg 66201. Wprowadź telefoniczne zapowiadanie, uzyskaj
    drogę, zabezpiecz zwrotnice i wypraw pociąg na sygnał zastępczy.
  en: >-
    The block to Borki will fail before train 66201 leaves. Bring in telephone announcing, get the line,
    secure the points, and send the train off on the substitute signal.
minutes: 30
pass: 90

start:
  station: lipowiec
  telephone: manual
  trains:
    - {
        number: 66201,
        category: ROJ,
        consist: EN57,
        from: 1A,
        to: 1B,
        arrival: '08:07',
        departure: '08:08',
        track: 1,
      }

events:
  - when: 66201 progress approaching
    do: fault 1B block-failed

goals:
  - text:
      pl: Na szlaku do Borek obowiązuje telefoniczne zapowiadanie
      en: Telephone announcing is in force on the line to Borki
    when: 1B working announcing
  - text:
      pl: Pociąg 66201 odjechał do stacji Borki
      en: Train 66201 has left for Borki
    when: 66201 progress handled
  - text:
      pl: Borki potwierdziły przyjazd
      en: Borki has reported its arrival
    when: 1B heard arrived
