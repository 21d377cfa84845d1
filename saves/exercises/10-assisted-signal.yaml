format: nastawnia-exercise
version: 1
title:
  pl: Wspomagany sygnał zastępczy (WSz)
  en: The assisted substitute signal (WSz)
briefing:
  pl: >-
    Zwrotnica 1 straci kontrolę położenia. Wprowadź pociąg 66201 na tor 1 według Ie-130: urządzenia same
    zamkną to, co działa, i wskażą to, co musisz potwierdzić. Potwierdzaj tylko to, co sprawdzone w terenie.
  en: >-
    Point 1 will lose detection. Bring train 66201 into track 1 by Ie-130: the equipment holds whatever
    works, and points out what you must confirm. Confirm only what you have seen in the field.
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
  - do: fault 1 no-detection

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
      pl: >-
        Wezwij automatyka i daj Adamowowi pozwolenie (1A Pzk). W terenie sprawdź, że zwrotnica 1 leży na
        plus, i zamknij ją na sponę.
      en: >-
        Call the maintainer, and give Adamów permission (1A Pzk). In the field, see that point 1 lies in
        plus, and clamp it.
    point: [1A, 'tab:faults', 'tab:field']
    until: 1 clamped yes
  - text:
      pl: 'Oznacz drogę: A, E, PWSZ.'
      en: 'Mark the road: A, E, PWSZ.'
    point: [A, E]
    until: iz1 marking yes
  - text:
      pl: 'Ramka zwrotnicy 1 miga. Potwierdź położenie plus: 1 PPP.'
      en: 'The frame of point 1 flashes. Confirm that it lies in plus: 1 PPP.'
    point: [1]
    until: 1 wsz not flashing-brown
  - text:
      pl: >-
        Gdy pociąg jest na szlaku, daj 1A dKo. Gdy się zbliży, podaj A WSZ i potwierdź. Sygnał świeci
        najwyżej 90 sekund.
      en: >-
        Once the train is on the line, give 1A dKo. When it is near, give A WSZ and confirm it. The signal
        stays lit for 90 seconds at most.
    point: [1A, A]
    until: 66201 progress arrived
  - text:
      pl: Daj 1A Ko i wypraw pociąg jak zwykle.
      en: Give 1A Ko, and send the train on as usual.
    point: [1A, E, 1B]
    until: 66201 progress handled
