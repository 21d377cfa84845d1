format: nastawnia-exercise
version: 1
title:
  pl: 'Pierwszy pociąg: pulpit komputerowy'
  en: 'A first train: the computer desk'
briefing:
  pl: >-
    Pociąg 66201 jedzie z Adamowa do Borek i staje w Lipowcu na torze 1. Przyjmij go i wypraw. Telefon
    obsługuje pomocnik. Kliknij element, a dla przebiegu jego początek i koniec, i wybierz polecenie z menu,
    które się pojawi. Można je też wpisać w wierszu poleceń.
  en: >-
    Train 66201 runs from Adamów to Borki, and calls at track 1 in Lipowiec. Take it in and send it on. An
    assistant works the telephone. Click an element, or the start and the end of a route, and choose the
    command from the menu that opens. You can also type it on the command line.
minutes: 20

start:
  station: lipowiec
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
      pl: Pociąg 66201 wjechał na stację
      en: Train 66201 has arrived
    when: 66201 progress arrived
  - text:
      pl: Pociąg 66201 odjechał do stacji Borki
      en: Train 66201 has left for Borki
    when: 66201 progress handled
  - text:
      pl: Blokady obu szlaków są obsłużone
      en: Both blocks have been worked
    when: [66201 progress handled, 1A state neutral, 1B state used-out]

steps:
  - text:
      pl: >-
        Poczekaj, aż Adamów zażąda pozwolenia: strzałka szlaku 1A zacznie migać. Zegar można przyspieszyć.
      en: >-
        Wait for Adamów to ask for the line: the arrow of line 1A will flash. You can speed the clock up.
    point: [1A]
    until: 1A state not neutral
  - text:
      pl: 'Daj pozwolenie: polecenie 1A Pzk.'
      en: Give permission with the command 1A Pzk.
    point: [1A]
    until: 1A state not requested-in
  - text:
      pl: 'Nastaw wjazd na tor 1: wskaż semafor A, potem E, i wybierz Pociąg.'
      en: 'Set the route into track 1: pick signal A, then E, and choose Pociąg.'
    point: [A, E]
    until: A aspect not S1
  - text:
      pl: Przebieg jest utwierdzony i świeci na zielono. Poczekaj, aż pociąg stanie przy peronie.
      en: The route is locked, and shows green. Wait until the train stands at the platform.
    point: [it1]
    until: 66201 progress arrived
  - text:
      pl: 'Pociąg wjechał w całości. Zwolnij szlak: 1A Ko.'
      en: The whole train is in. Free the line with 1A Ko.
    point: [1A]
    until: 1A state neutral
  - text:
      pl: 'Pozwolenie na szlak 1B ma Lipowiec. Nastaw wyjazd: E, 1B, Pociąg.'
      en: 'Lipowiec holds the permission for line 1B. Set the route out: E, 1B, Pociąg.'
    point: [E, 1B]
    until: E aspect not S1
  - text:
      pl: Poczekaj, aż pociąg opuści stację.
      en: Wait until the train has left the station.
    until: 66201 progress handled
  - text:
      pl: 'Zablokuj blok początkowy: 1B Po.'
      en: Block the line behind it with 1B Po.
    point: [1B]
    until: 1B state used-out
