format: nastawnia-exercise
version: 1
title:
  pl: Usterka zwrotnicy na pulpicie kostkowym
  en: A point fails at the relay desk
briefing:
  pl: >-
    W Lipowcu krzyżują się dwa pociągi, a napęd zwrotnicy 1 nie działa. Zwrotnicę trzeba przestawiać korbą w
    terenie i zabezpieczać, zanim pojedzie po niej pociąg.
  en: >-
    Two trains cross at Lipowiec, and the motor of point 1 is dead. The point must be cranked over in the
    field, and secured before a train runs over it.
minutes: 45
pass: 90

start:
  station: lipowiec
  desk: relay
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

events:
  - do: fault 1 dead-motor

goals:
  - text:
      pl: Pociąg 66205 odjechał do stacji Borki
      en: Train 66205 has left for Borki
    when: 66205 progress handled
  - text:
      pl: Pociąg 66204 odjechał do stacji Adamów
      en: Train 66204 has left for Adamów
    when: 66204 progress handled
