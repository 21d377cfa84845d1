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
        Potwierdź alarm i wezwij automatyka w zakładce Usterki. W terenie sprawdź, że zwrotnica 1 leży na
        plus, i zamknij ją na sponę.
      en: >-
        Acknowledge the alarm, and call the maintainer from the Faults tab. In the field, see that point 1
        lies in plus, and clamp it.
    point: ['tab:alarms', 'tab:faults', 'tab:field']
    until: 1 clamped yes
  - text:
      pl: 'Oznacz drogę: A, E, PWSZ.'
      en: 'Mark the road: A, E, PWSZ.'
    point: [A, E]
    until: iz1 marking yes
  - text:
      pl: >-
        Ramka zwrotnicy 1 miga. Potwierdź położenie plus: 1 PPP. Potem poczekaj, aż pociąg wyjedzie z
        Adamowa.
      en: >-
        The frame of point 1 flashes. Confirm that it lies in plus: 1 PPP. Then wait for the train to leave
        Adamów.
    point: [1]
    until: [1 wsz not flashing-brown, 1A state used-in]
  - text:
      pl: >-
        Daj 1A dKo, a gdy pociąg się zbliży, A WSZ. Po każdym odczekaj pięć sekund i naciśnij Potwierdź.
        Sygnał świeci najwyżej 90 sekund.
      en: >-
        Give 1A dKo and, when the train is near, A WSZ. After each, wait five seconds and press Confirm. The
        signal stays lit for 90 seconds at most.
    point: [1A, A]
    until: 66201 progress arrived
  - text:
      pl: Daj 1A Ko i wypraw pociąg jak zwykle.
      en: Give 1A Ko, and send the train on as usual.
    point: [1A, E, 1B]
    until: 66201 progress handled
