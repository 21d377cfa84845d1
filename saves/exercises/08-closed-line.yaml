format: nastawnia-exercise
version: 1
title:
  pl: Zamknięty szlak
  en: A closed line
briefing:
  pl: >-
    Szlak do Borek jest zamknięty dla robót. Nie wolno wyprawić na niego pociągu 66201, dopóki kierownik
    robót nie zgłosi ich końca. Przyjmij pociąg i przetrzymaj go na stacji.
  en: >-
    The line to Borki is closed for works. Train 66201 may not be sent on to it until the foreman reports
    that they are over. Take the train in, and hold it at the station.
minutes: 35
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
  - do: [say 1B close-line reason=robót]
  - after: 14
    do: [say 1B open-line]
    say:
      pl: Kierownik robót zgłosił ich koniec i szlak do Borek otwarto.
      en: The foreman has reported the end of the works, and the line to Borki has been opened.

goals:
  - text:
      pl: Pociąg 66201 doczekał na stacji otwarcia szlaku
      en: Train 66201 is still at the station when the line opens
    when: [66201 progress arrived, 1B working not closed]
  - text:
      pl: Pociąg 66201 odjechał do stacji Borki
      en: Train 66201 has left for Borki
    when: 66201 progress handled
