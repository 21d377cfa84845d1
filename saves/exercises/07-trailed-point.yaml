format: nastawnia-exercise
version: 1
title:
  pl: Sygnalizacja rozprucia
  en: A point shows trailed
briefing:
  pl: >-
    Zwrotnica 1 zasygnalizuje rozprucie. Do oględzin przez automatyka wolno po niej jeździć tylko po
    zamknięciu jej na sponę. Wezwij go, a w tym czasie przeprowadź pociąg 66201.
  en: >-
    Point 1 will show trailed. Until the maintainer has inspected it, trains may run over it only when it is
    clamped. Call him, and meanwhile get train 66201 through.
minutes: 50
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
        arrival: '08:09',
        departure: '08:10',
        track: 1,
      }

events:
  - after: 1
    do: fault 1 false-trailing

goals:
  - text:
      pl: Zwrotnica 1 jest zamknięta na sponę
      en: Point 1 is clamped
    when: 1 clamped yes
  - text:
      pl: Pociąg 66201 odjechał do stacji Borki
      en: Train 66201 has left for Borki
    when: 66201 progress handled
  - text:
      pl: Automatyk obejrzał zwrotnicę 1
      en: The maintainer has inspected point 1
    when: [66201 progress handled, 1 faulty no]
