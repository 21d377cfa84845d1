import type { Catalogue } from './catalogue.ts';

/** The hump of Ie-167. */
export const HUMP = {
  'panel.hump': ['Górka', 'Hump'],
  'hump.dispatcher': ['Dyżurny ruchu', 'Dispatcher'],
  'hump.operator': ['Operator górki', 'Hump operator'],
  'hump.shunter': ['Starszy ustawiacz', 'Senior shunter'],
  'hump.local': ['Nastawnik lokalny', 'Local control'],
  'hump.mine': ['Obsługuję', 'I work it'],
  'hump.dark': ['ciemna', 'dark'],
  'hump.zone': ['strefa', 'zone'],
  'hump.tracks': ['tory {{tracks}}', 'tracks {{tracks}}'],
  'hump.automatic': ['Sygnały steruje ZSSiK', 'ZSSiK works the signals'],
  'hump.point': ['Zwrotnica {{device}}', 'Point {{device}}'],
  'hump.locked': ['zamknięta', 'locked'],
  'hump.list': ['Karta rozrządowa', 'Cut list'],
  'hump.no-lists': ['Żaden skład nie czeka na rozrząd.', 'No consist is waiting to be humped.'],
  'hump.cut': ['Tor dla wagonów od {{first}}', 'Track for the wagons from {{first}}'],
  'hump.sorting': ['Tory kierunkowe', 'Sorting tracks'],
  'hump.other': ['pozostałe', 'all others'],
  'hump.no-cuts': ['Nie ma już odprzęgów.', 'There are no more cuts.'],
  'hump.track-full': ['Na torze {{track}} nie ma miejsca.', 'Track {{track}} has no room.'],
  'hump.asr-failed': ['Awaria systemu asr.', 'The automatic humping system has failed.'],
  'hump.DzTr': ['danie zgody na rozrząd', 'give the consent to hump'],
  'hump.ZzTr': ['zabranie zgody', 'take the consent back'],
  'hump.DzTrSU': ['danie zgody starszemu ustawiaczowi', 'pass the consent to the senior shunter'],
  'hump.OzTr': ['oddanie otrzymanej zgody', 'give the consent back'],
  'hump.AwTr': ['awaryjne wystawienie Rt1', 'show Rt1 in an emergency'],
  'hump.Wyg': ['wygaszenie lub zapalenie tarczy', 'darken the signal, or light it again'],
  'hump.Rt1': ['Pchanie zabronione', 'do not push'],
  'hump.Rt2': ['Pchać powoli', 'push slowly'],
  'hump.Rt3': ['Pchać z umiarkowaną prędkością', 'push at moderate speed'],
  'hump.Rt4': ['Cofnąć', 'draw back'],
  'hump.Rt5': ['Podepchnąć skład do górki', 'push up to the hump'],

  'fault.asr': ['awaria systemu asr', 'automatic humping failed'],

  'refusal.no-hump': ['Posterunek {{post}} nie ma górki rozrządowej.', '{{post}} has no hump.'],
  'refusal.no-hump-button': [
    '{{position}} nie ma przycisku {{button}}.',
    '{{position}} has no button {{button}}.',
  ],
  'refusal.hump-position': [
    '{{position}}: to stanowisko obsługuje pracownik symulowany. Najpierw je przejmij.',
    '{{position}}: simulated staff work this position. Take it first.',
  ],
  'refusal.needs-hump-route': [
    'Żaden sygnalizator nie wskazuje Ms2 dla przebiegu do {{signal}}.',
    'No signal shows Ms2 for a route to {{signal}}.',
  ],
  'refusal.needs-dztr': [
    'Dyżurny nie dał zgody DzTr dla {{signal}}.',
    'The dispatcher has not given DzTr for {{signal}}.',
  ],
  'refusal.needs-dztrsu': [
    'Starszy ustawiacz nie ma zgody dla {{signal}}.',
    'The senior shunter has no consent for {{signal}}.',
  ],
  'refusal.hump-point': [
    'Zwrotnica {{device}} nie ma kontroli w położeniu do jazdy spod {{signal}}.',
    'Point {{device}} is not detected lying for {{signal}}.',
  ],
  'refusal.other-hump-signal': ['Tarcza {{signal}} zezwala na jazdę.', '{{signal}} allows a movement.'],
  'refusal.hump-at-work': [
    'Starszy ustawiacz ma zgodę dla {{signal}}.',
    'The senior shunter holds the consent for {{signal}}.',
  ],
  'refusal.not-operators-point': [
    '{{address}} nie jest zwrotnicą, którą nastawia operator.',
    '{{address}} is not a point that the operator sets.',
  ],
  'refusal.no-such-wagons': ['Skład {{train}} nie ma takich wagonów.', '{{train}} has no such wagons.'],
  'refusal.cut-under-way': ['Ten odprzęg jest już za szczytem górki.', 'That cut is already over the crest.'],

  'event.hump-button': ['{{position}}: {{button}} {{signal}}', '{{position}}: {{button}} {{signal}}'],
  'event.hump-consent-lost': [
    'Zgoda dla {{signal}} zabrana: przebieg spod {{from}} już nie zezwala na jazdę',
    'The consent for {{signal}} is withdrawn: the route from {{from}} no longer allows the movement',
  ],
  'event.hump-consents-returned': [
    'Automatyczny zwrot zgód dla {{signal}}',
    'The consents for {{signal}} have returned',
  ],
  'event.hump-automatic-on': [
    'Włączono sterowanie sygnałami przez ZSSiK',
    'ZSSiK now works the hump signals',
  ],
  'event.hump-automatic-off': [
    'Wyłączono sterowanie sygnałami przez ZSSiK',
    'ZSSiK no longer works the hump signals',
  ],
  'event.cut-sorted': ['{{train}} stanął na torze {{track}}', '{{train}} has stopped on track {{track}}'],
  'event.cut-astray': [
    '{{train}} trafił na tor {{track}} zamiast na tor {{wanted}}',
    '{{train}} has run on to track {{track}}, not {{wanted}}',
  ],
  'event.wagons-drawn-off': [
    'Wagony z toru {{track}} zostały zabrane',
    'The wagons on track {{track}} have been drawn off',
  ],

  'problem.bad-hump': [
    'Do tarczy {{name}} musi prowadzić przebieg manewrowy spod semafora, kończący się odcinkiem z kontrolą niezajętości, a tory za nią muszą należeć do nastawni z listy boxes.',
    '{{name}} needs a shunting route to it from a main signal, ending in a detected section, and the tracks beyond it must belong to one of the boxes.',
  ],
  'problem.bad-sorting-track': [
    'Tor {{name}} nie jest torem z kozłem, na który można dojechać spod każdej tarczy rozrządowej.',
    'Track {{name}} is no track with a buffer stop that can be reached from every hump signal.',
  ],
  'refusal.no-way-back': [
    'Przebieg za składem jest już częściowo zwolniony, więc nie można go cofnąć sygnałem Rt4.',
    'The route behind the train has partly released, so Rt4 cannot draw it back.',
  ],
  'hump.point-failed': ['Zwrotnica {{device}} jest niesprawna.', 'Point {{device}} has failed.'],
} as const satisfies Catalogue;
