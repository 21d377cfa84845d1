format: nastawnia-exercise
version: 1
title:
  pl: Zapowiadanie pociągów
  en: Announcing trains
briefing:
  pl: >-
    Pomocnika dziś nie ma. Pociąg 66201 trzeba zapowiedzieć samemu: odpowiedzieć Adamowowi, zapytać Borki o
    drogę i zgłosić im odjazd. Każdy usłyszany telefonogram powtórz.
  en: >-
    There is no assistant today. Announce train 66201 yourself: answer Adamów, ask Borki for the line, and
    tell them when it has left. Repeat back each telephonogram that you hear.
minutes: 25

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

goals:
  - text:
      pl: Pociąg 66201 odjechał do stacji Borki
      en: Train 66201 has left for Borki
    when: 66201 progress handled
  - text:
      pl: Pociąg dojechał do Borek i szlak jest wolny
      en: The train has reached Borki, and the line is free
    when: [66201 progress handled, 1B number none, 1B state out]

steps:
  - text:
      pl: Poczekaj na telefon z Adamowa. Odbierz, przedstaw się i daj drogę pociągowi 66201.
      en: Wait for Adamów to ring. Answer, give your name, and give train 66201 the line.
    point: ['tab:telephone']
    until: 1A state not neutral
  - text:
      pl: 'Teraz to samo na blokadzie: 1A Pzk. Potem nastaw wjazd A, E.'
      en: 'Now the same on the block: 1A Pzk. Then set the route from A to E.'
    point: [1A, A, E]
    until: A aspect not S1
  - text:
      pl: Zadzwoń do Borek i zapytaj o drogę dla pociągu 66201.
      en: Ring Borki, and ask whether the line is clear for 66201.
    point: ['tab:telephone']
    until: 1B heard grant
  - text:
      pl: Po wjeździe daj 1A Ko i potwierdź Adamowowi przyjazd. Nastaw wyjazd E, 1B.
      en: Once it is in, give 1A Ko and report its arrival to Adamów. Set the route from E to 1B.
    point: [E, 1B]
    until: 66201 progress handled
  - text:
      pl: 'Zablokuj blok początkowy: 1B Po.'
      en: Block the line behind it with 1B Po.
    point: [1B]
    until: 1B state used-out
  - text:
      pl: Zgłoś Borkom czas odjazdu i poczekaj, aż potwierdzą przyjazd.
      en: Tell Borki the time at which it left, and wait for them to report its arrival.
    point: ['tab:telephone']
    until: 1B state out
