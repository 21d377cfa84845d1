format: nastawnia-exercise
version: 1
title:
  pl: Rozkaz pisemny
  en: A written order
briefing:
  pl: >-
    Na semaforze E nie da się podać ani sygnału zezwalającego, ani zastępczego. Pociąg 66201 stoi na torze
    1. Uzgodnij jazdę z Borkami, zabezpiecz drogę i wypraw go na rozkaz pisemny; rozkaz wydaje się w
    terenie, z menu pociągu.
  en: >-
    Signal E can show neither a proceed aspect nor the substitute signal. Train 66201 stands on track 1.
    Agree its journey with Borki, secure the road, and send it off on a written order, which you give in the
    field, from the train’s menu.
minutes: 25
pass: 90

start:
  station: lipowiec
  trains:
    - { number: 66201, category: ROJ, consist: EN57, to: 1B, departure: '08:03', track: 1 }

events:
  - do: [fault E no-clear, fault E white-lamp]

goals:
  - text:
      pl: Pociąg 66201 odjechał do stacji Borki
      en: Train 66201 has left for Borki
    when: 66201 progress handled
