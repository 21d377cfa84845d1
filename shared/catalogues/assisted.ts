import type { Catalogue } from './catalogue.ts';

/** The assisted substitute signal of Ie-130. */
export const ASSISTED = {
  'mnemonic.PWSZ': ['przygotowanie przebiegu WSz', 'prepare a WSz route'],
  'mnemonic.oPWSZ': ['odwołanie przygotowania przebiegu WSz', 'give up preparing the WSz route'],
  'mnemonic.WSZ': ['utwierdzenie przebiegu WSz i sygnał zastępczy', 'lock the WSz route and show Sz'],
  'mnemonic.PN': ['potwierdzenie niezajętości', 'confirm that it is clear'],
  'mnemonic.oPN': ['odwołanie potwierdzenia niezajętości', 'withdraw the confirmation that it is clear'],
  'mnemonic.PUS': ['potwierdzenie usterki sygnalizatora', 'confirm the signal’s fault'],
  'mnemonic.oPUS': [
    'odwołanie potwierdzenia usterki sygnalizatora',
    'withdraw the confirmation of the signal’s fault',
  ],
  'mnemonic.PPP': ['potwierdzenie położenia plus', 'confirm that it lies plus'],
  'mnemonic.PPM': ['potwierdzenie położenia minus', 'confirm that it lies minus'],
  'mnemonic.oPP': ['odwołanie potwierdzenia położenia', 'withdraw the confirmation of its position'],
  'mnemonic.PZP': ['potwierdzenie zabezpieczenia przejazdu', 'confirm that the crossing is protected'],
  'mnemonic.oPZP': [
    'odwołanie potwierdzenia zabezpieczenia przejazdu',
    'withdraw the confirmation that it is protected',
  ],
  'mnemonic.PSP': ['potwierdzenie stanu ssp', 'confirm the state of the ssp'],
  'mnemonic.oPSP': ['odwołanie potwierdzenia stanu ssp', 'withdraw the confirmation of the ssp'],
  'mnemonic.PWW': ['potwierdzenie warunków na wyjazd', 'confirm the conditions for departure'],
  'mnemonic.oPWW': ['odwołanie potwierdzenia warunków na wyjazd', 'withdraw the confirmation for departure'],
  'mnemonic.PSBS': ['potwierdzenie stanu blokady stacyjnej', 'confirm the state of the station block'],
  'mnemonic.oPSBS': [
    'odwołanie potwierdzenia stanu blokady stacyjnej',
    'withdraw the confirmation of the station block',
  ],

  'refusal.no-wsz': ['Posterunek {{post}} nie ma WSz.', '{{post}} has no WSz.'],
  'refusal.one-route': [
    'Przebieg WSz kończy się na następnym semaforze, {{signal}}.',
    'A WSz route ends at the next signal, {{signal}}.',
  ],
  'refusal.wsz-under-way': ['Trwa realizacja przebiegu WSz {{route}}.', 'WSz route {{route}} is under way.'],
  'refusal.substitute-excluded': [
    'Wyklucza to sygnał zastępczy na semaforze {{signal}}.',
    'Sz on signal {{signal}} excludes it.',
  ],
  'refusal.guards-flank': [
    'Semafor {{signal}} stanowi ochronę boczną przebiegu {{route}}.',
    'Signal {{signal}} guards the flank of route {{route}}.',
  ],
  'refusal.needs-w24': [
    'Wyjazd na tor {{line}} wymaga wskaźnika W24: użyj NSZ.',
    'Leaving by {{line}} needs W24: use NSZ.',
  ],
  'refusal.release-first': [
    'Przebieg {{route}} jest nastawiony. Najpierw go zwolnij.',
    'Route {{route}} is set. Release it first.',
  ],
  'refusal.route-is-sound': [
    'Przebieg {{route}} nie wymaga WSz: nastaw go poleceniem Pociąg.',
    'Route {{route}} needs no WSz: set it with Pociąg.',
  ],
  'refusal.not-marked': [
    'Spod semafora {{signal}} nie przygotowano przebiegu poleceniem PWSZ.',
    'PWSZ has marked no route from signal {{signal}}.',
  ],
  'refusal.confirmation-spoilt': [
    'Stan {{address}} zmienił się po potwierdzeniu. Użyj oPWSZ i zacznij od początku.',
    '{{address}} has changed since it was confirmed. Use oPWSZ and start again.',
  ],
  'refusal.other-confirmation': [
    'Przebieg wymaga dla {{address}} potwierdzenia {{code}}.',
    'The route needs {{code}} for {{address}}.',
  ],
  'refusal.confirmed': [
    'Stan {{address}} potwierdzono dla przebiegu WSz {{route}}.',
    '{{address}} has been confirmed for WSz route {{route}}.',
  ],
  'refusal.not-indicated': [
    'Żaden przebieg WSz nie wymaga potwierdzenia stanu {{address}}.',
    'No WSz route needs {{address}} confirmed.',
  ],
  'refusal.not-confirmed': ['Stan {{address}} nie jest potwierdzony.', '{{address}} has not been confirmed.'],
  'refusal.unconfirmed': ['Brak potwierdzeń: {{list}}.', 'Still to be confirmed: {{list}}.'],
  'refusal.needs-akt': [
    'Najpierw aktywuj ssp: {{crossing}} {{line}} Akt.',
    'Start the ssp first: {{crossing}} {{line}} Akt.',
  ],
  'refusal.needs-dpo': ['Najpierw zablokuj blokadę: {{line}} dPo.', 'Block the line first: {{line}} dPo.'],

  'event.indicated': ['Przebieg WSz {{route}}: {{reason}}', 'WSz route {{route}}: {{reason}}'],
  'event.confirmation-ended': [
    'Odwołano potwierdzenie stanu {{address}}',
    'The confirmation of {{address}} is withdrawn',
  ],
  'event.confirmation-voided': [
    'Zmiana stanu {{address}} anulowała potwierdzenie',
    'A change at {{address}} has voided its confirmation',
  ],
  'event.marking-lapsed': [
    'Przebieg WSz {{route}} odwołany po 15 minutach',
    'WSz route {{route}} has lapsed after 15 minutes',
  ],

  'desk.marking': ['WSz {{route}}: {{seconds}} s.', 'WSz {{route}}: {{seconds}} s.'],
  'desk.marking-ready': ['Można użyć WSZ.', 'Ready for WSZ.'],
  'exclusions.title': ['Tabela wykluczeń Sz i WSz', 'Exclusions of Sz and WSz'],
  'exclusions.group': ['Grupa', 'Group'],
  'exclusions.signals': ['Semafory', 'Signals'],
  'exclusions.entry': ['wjazdowe', 'entry'],
  'exclusions.route': ['drogowskazowe', 'route'],
  'exclusions.exit': ['wyjazdowe', 'exit'],
  'exclusions.up': ['z kilometracją', 'with the kilometres'],
  'exclusions.down': ['przeciwnie do kilometracji', 'against the kilometres'],
  'exclusions.note': [
    '× oznacza grupy, które się wykluczają. Przebieg WSz ma zależności przebiegu pociągowego.',
    '× marks groups that exclude each other. A WSz route has the conflicts of its train route.',
  ],
  'event.wsz-occupied': [
    'Przebieg WSz {{route}}: odcinek {{section}} zajęty',
    'WSz route {{route}}: section {{section}} is occupied',
  ],
  'event.wsz-cleared': [
    'Przebieg WSz {{route}}: odcinek {{section}} wolny',
    'WSz route {{route}}: section {{section}} is clear',
  ],
  'refusal.detected-otherwise': [
    '{{device}} ma kontrolę w przeciwnym położeniu: najpierw przestaw, w razie potrzeby przez PlusBZ lub MinBZ.',
    '{{device}} is detected in the other position: throw it first, if need be with PlusBZ or MinBZ.',
  ],
} as const satisfies Catalogue;
