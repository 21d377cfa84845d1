format: nastawnia-exercise
version: 1
title:
  pl: Węzeł i przejazdy
  en: A junction and its crossings
briefing:
  pl: >-
    Trzy pociągi w Dębinie, w tym jeden na linię do Sosnówki. Przed jego wyjazdem trzeba uzyskać pozwolenie
    na blokadzie i zamknąć przejazd. Nie trzymaj rogatek zamkniętych dłużej, niż trzeba.
  en: >-
    Three trains at Dębina, one of them for the branch to Sosnówka. Before it leaves, you need the block’s
    permission and a closed crossing. Keep the barriers down no longer than you must.
minutes: 30

start:
  station: debina
  trains:
    - {
        number: 67601,
        category: ROM,
        consist: SA134,
        from: 1A,
        to: 1C,
        arrival: '08:09',
        departure: '08:11',
        track: 3,
      }
    - {
        number: 67202,
        category: ROJ,
        consist: EN57,
        from: 2B,
        to: 2A,
        arrival: '08:10',
        departure: '08:11',
        track: 2,
      }
    - {
        number: 662101,
        category: TME,
        consist: ET22+32xEaos,
        from: 1A,
        to: 1B,
        arrival: '08:18',
        departure: '08:18',
        track: 1,
        stop: none,
      }

goals:
  - text:
      pl: Pociąg 67601 odjechał do stacji Sosnówka
      en: Train 67601 has left for Sosnówka
    when: 67601 progress handled
  - text:
      pl: Pociąg 67202 odjechał do stacji Koźlin
      en: Train 67202 has left for Koźlin
    when: 67202 progress handled
  - text:
      pl: Pociąg 662101 odjechał do stacji Wierzbno
      en: Train 662101 has left for Wierzbno
    when: 662101 progress handled
