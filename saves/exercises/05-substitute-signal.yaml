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
  - after: 1
    do: fault itA occupied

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
      pl: Przyjmij pociąg od Adamowa poleceniem 1A Pzk i obserwuj pulpit.
      en: Accept the train from Adamów with 1A Pzk, and watch the desk.
    point: [1A]
    until: itA occupied yes
  - text:
      pl: >-
        Odcinek itA jest czerwony. Sprawdź w terenie, że jest wolny, i wezwij automatyka. Zamknij zwrotnicę
        1 (1 Stop), daj 1A dKo, a gdy pociąg się zbliży, A SZ. Polecenia specjalne potwierdza się po pięciu
        sekundach.
      en: >-
        Section itA is red. See in the field that it is clear, and call the maintainer. Stop point 1 (1
        Stop), give 1A dKo, and when the train is near, A SZ. A special command is confirmed after five
        seconds.
    point: [itA, 1, A, 'tab:faults']
    until: 66201 progress arrived
  - text:
      pl: Zwolnij szlak (1A Ko) i zwrotnicę (1 oStop), a potem wypraw pociąg jak zwykle.
      en: Free the line (1A Ko) and the point (1 oStop), and then send the train on as usual.
    point: [1A, E, 1B]
    until: 66201 progress handled
