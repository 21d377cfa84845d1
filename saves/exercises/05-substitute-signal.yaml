format: nastawnia-exercise
version: 1
title:
  pl: Sygnał zastępczy
  en: The substitute signal
briefing:
  pl: >-
    Jeden z odcinków na drodze pociągu 66201 wykaże zajętość, choć jest wolny. Upewnij się w terenie,
    zabezpiecz drogę przebiegu i wprowadź pociąg na sygnał zastępczy. Nie zapomnij o automatyku.
  en: >-
    A section on the way of train 66201 will show occupied although it is clear. Make sure of that in the
    field, secure the road, and bring the train in on the substitute signal. Do not forget the maintainer.
minutes: 30
pass: 90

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

events:
  - when: 1A state in
    do: fault it1a occupied

goals:
  - text:
      pl: Pociąg 66201 wjechał na stację
      en: Train 66201 has arrived
    when: 66201 progress arrived
  - text:
      pl: Pociąg 66201 odjechał do stacji Borki
      en: Train 66201 has left for Borki
    when: 66201 progress handled

steps:
  - text:
      pl: Poczekaj, aż Adamów zażąda pozwolenia.
      en: Wait for Adamów to ask for the line.
    point: [1A]
    until: 1A state not neutral
  - text:
      pl: 'Daj pozwolenie: 1A Pzk.'
      en: Give permission with 1A Pzk.
    point: [1A]
    until: 1A state not requested-in
  - text:
      pl: >-
        Odcinek it1a jest czerwony. Sprawdź w terenie, że jest wolny. Wezwij automatyka w zakładce Usterki.
        Zastopuj zwrotnicę 1 poleceniem 1 Stop.
      en: >-
        Section it1a is red. See in the field that it is clear. Call the maintainer from the Faults tab.
        Stop point 1 with 1 Stop.
    point: [it1a, 1, 'tab:faults']
    until: 1A state used-in
  - text:
      pl: >-
        Pociąg jest na szlaku. Daj 1A dKo, a gdy się zbliży, A SZ. Oba to polecenia specjalne: po pięciu
        sekundach naciśnij Potwierdź.
      en: >-
        The train is on the line. Give 1A dKo and, when it is near, A SZ. Both are special commands: after
        five seconds, press Confirm.
    point: [1A, A]
    until: 66201 progress arrived
  - text:
      pl: Zwolnij szlak (1A Ko) i zwrotnicę (1 oStop), a potem wypraw pociąg jak zwykle.
      en: Free the line (1A Ko) and the point (1 oStop), and then send the train on as usual.
    point: [1A, E, 1B]
    until: 66201 progress handled
