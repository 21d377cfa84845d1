format: nastawnia-exercise
version: 1
title:
  pl: 'Pierwszy pociąg: pulpit kostkowy'
  en: 'A first train: the relay desk'
briefing:
  pl: >-
    Ten sam pociąg 66201, na pulpicie typu E. Lewy przycisk myszy naciska, prawy wyciąga. Każdy przycisk
    trzeba przytrzymać około dwóch sekund. Zwrotnice leżą już na tor 1.
  en: >-
    The same train, 66201, on the type E desk. The left mouse button presses, and the right one pulls. Hold
    each button for about two seconds. The points already lie for track 1.
minutes: 20

start:
  station: lipowiec
  desk: relay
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
      pl: Poczekaj na dzwonek i migającą strzałkę blokady od Adamowa.
      en: Wait for the bell, and for the arrow of the block from Adamów to flash.
    until: 1A state not neutral
  - text:
      pl: 'Daj pozwolenie: naciśnij Poz.'
      en: 'Give permission: press Poz.'
    point: [1A.Poz]
    until: 1A state not requested-in
  - text:
      pl: Naciśnij przycisk semafora A. Przebieg utwierdzi się tak, jak leżą zwrotnice.
      en: Press the button of signal A. The route locks as the points lie.
    point: [A]
    until: A aspect not S1
  - text:
      pl: Poczekaj, aż pociąg stanie przy peronie.
      en: Wait until the train stands at the platform.
    until: 66201 progress arrived
  - text:
      pl: Pociąg wjechał w całości. Naciśnij Ko.
      en: The whole train is in. Press Ko.
    point: [1A.Ko]
    until: 1A state neutral
  - text:
      pl: Naciśnij przycisk semafora E.
      en: Press the button of signal E.
    point: [E]
    until: E aspect not S1
  - text:
      pl: Poczekaj, aż pociąg opuści stację.
      en: Wait until the train has left the station.
    until: 66201 progress handled
  - text:
      pl: 'Zablokuj blok początkowy: naciśnij Po.'
      en: 'Block the line behind it: press Po.'
    point: [1B.Po]
    until: 1B state used-out
