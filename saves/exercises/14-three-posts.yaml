format: nastawnia-exercise
version: 1
title:
  pl: Trzy posterunki
  en: Three posts
briefing:
  pl: >-
    Pociąg 68401 jedzie przez Klonów, Jaworek i Olszyny, a 68202 w przeciwną stronę. Ćwiczenie można zrobić
    samemu z centrum sterowania albo w sali, gdzie każdy posterunek ma swojego dyżurnego.
  en: >-
    Train 68401 runs through Klonów, Jaworek and Olszyny, and 68202 comes the other way. Do this one alone
    from the control centre, or in a classroom with a dispatcher at each post.
minutes: 45

start:
  station: lcs-jaworek
  trains:
    - {
        number: 68401,
        category: ROJ,
        consist: EN57,
        from: 1A,
        to: 1B,
        arrival: '08:07',
        departure: '08:08',
        track: 1,
        post: Kl,
        onward:
          [
            { to: 1C, arrival: '08:17', departure: '08:19', track: 3 },
            { to: 1B, arrival: '08:27', departure: '08:29', track: 1 },
          ],
      }
    - {
        number: 68202,
        category: ROJ,
        consist: EN76,
        from: 2B,
        to: 2A,
        arrival: '08:10',
        departure: '08:11',
        track: 2,
        post: Jw,
        onward: [{ to: 2A, arrival: '08:19', departure: '08:20', track: 2 }],
      }

goals:
  - text:
      pl: Pociąg 68401 odjechał do stacji Modrzew
      en: Train 68401 has left for Modrzew
    post: Ol
    when: 68401 progress handled
  - text:
      pl: Pociąg 68202 odjechał do stacji Brzezie
      en: Train 68202 has left for Brzezie
    post: Kl
    when: 68202 progress handled
