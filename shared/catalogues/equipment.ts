import type { Catalogue } from './catalogue.ts';

/** The states of station equipment, and why it refuses. */
export const EQUIPMENT = {
  'refusal.already-on': ['Już załączone: {{address}}.', 'Already on: {{address}}.'],
  'refusal.already-off': ['Już wyłączone: {{address}}.', 'Already off: {{address}}.'],
  'refusal.no-start': ['Agregat nie daje się uruchomić.', 'The generator will not start.'],
  'refusal.no-power': ['Urządzenia posterunku nie mają zasilania.', 'The post’s equipment has no power.'],
  'refusal.no-point-power': ['Brak napięcia nastawczego.', 'The point machines have no power.'],
  'refusal.counter-failed': [
    'Urządzenie kontroli odcinka {{section}} jest uszkodzone; zerowanie nie pomoże.',
    'The detector of section {{section}} has failed; a reset will not help.',
  ],
  'refusal.section-clear': [
    'Odcinek {{section}} nie wykazuje zajętości.',
    'Section {{section}} does not show occupied.',
  ],
  'refusal.automatic-on': [
    'Załączona jest samoczynność {{address}}; wyłącza ją Wyłącz.',
    'Automatic working {{address}} is on; Wyłącz ends it.',
  ],
  'refusal.guards-area': [
    'Urządzenie {{device}} osłania rejon manewrowy {{area}}.',
    '{{device}} protects shunting area {{area}}.',
  ],
  'refusal.local': [
    '{{address}} przekazano do nastawiania lokalnego; odwołuje to oLok.',
    '{{address}} is under local control; oLok takes it back.',
  ],
  'refusal.not-local': [
    '{{address}} nie przekazano do nastawiania lokalnego.',
    '{{address}} is not under local control.',
  ],
  'refusal.key-out': ['Klucz {{address}} jest wyjęty z zamka.', 'The key of {{address}} is out of its lock.'],
  'refusal.key-not-out': ['Klucz {{address}} jest w zamku.', 'The key of {{address}} is in its lock.'],
  'refusal.key-locked': [
    'Klucz {{address}} jest zamknięty w zamku; trzeba go zwolnić z pulpitu.',
    'The key of {{address}} is locked in; the desk must release it.',
  ],
  'refusal.key-away': [
    'Klucz {{address}} ma drużyna pociągu na szlaku.',
    'The key of {{address}} is with the train on the line.',
  ],
  'refusal.key-trapped': [
    'Klucz {{address}} można wyjąć z zamka zwrotnicy tylko w położeniu plus.',
    'The key of {{address}} leaves the point lock only in plus.',
  ],
  'refusal.not-on-ground': [
    'Przy urządzeniu {{address}} nie można wykonać czynności: {{action}}.',
    'That cannot be done at {{address}}: {{action}}.',
  ],
  'refusal.needs-preparing': [
    'Jazda torem {{line}} w kierunku przeciwnym do zasadniczego wymaga polecenia {{code}}.',
    'A move over {{line}} against its normal direction needs {{code}}.',
  ],
  'refusal.np-on': [
    'Tor {{line}} przygotowano na wjazd poleceniem NP; odwołuje je oNP.',
    '{{line}} is prepared for an arrival by NP; oNP takes that back.',
  ],
  'refusal.station-block-against': [
    'Wyklucza to blok stacyjny {{address}}.',
    'Station block {{address}} excludes it.',
  ],
  'refusal.station-block-state': [
    'Nie pozwala na to blok stacyjny {{address}}: {{state}}.',
    'Station block {{address}} does not allow it: {{state}}.',
  ],
  'refusal.other-box': [
    'Urządzenie {{address}} obsługuje nastawnia {{box}}, na nakaz (Dn).',
    '{{address}} is worked by box {{box}}, on an order (Dn).',
  ],
  'refusal.still-setting': [
    'Przebieg {{route}} jeszcze się nastawia.',
    'Route {{route}} is still being set.',
  ],
  'refusal.not-in-train-route': [
    'Żadna sekcja przebiegu pociągowego nie utwierdza urządzenia {{device}}.',
    'No section of a train route locks {{device}}.',
  ],
  'refusal.not-in-shunt-route': [
    'Żadna sekcja przebiegu manewrowego nie utwierdza urządzenia {{device}}.',
    'No section of a shunting route locks {{device}}.',
  ],
  'refusal.points-make-no-route': [
    'Zwrotnice nie układają się w żaden przebieg od {{signal}}.',
    'The points do not lie for any route from {{signal}}.',
  ],
  'refusal.no-skp': [
    'Posterunek Skp nie stwierdził końca pociągu ze szlaku {{line}}.',
    'The Skp post has not confirmed the end of the train from {{line}}.',
  ],
  'refusal.block-failed': ['Blokada {{line}} jest uszkodzona.', 'The block of line {{line}} has failed.'],
  'refusal.exit-stopped': [
    'Wyjazd na szlak {{line}} jest zamknięty (STOP).',
    'The exit to line {{line}} is closed (STOP).',
  ],
  'refusal.awaits-neighbour': [
    'Żądanie na szlaku {{line}} czeka na sąsiada.',
    'The request on line {{line}} is waiting for the neighbour.',
  ],

  'road.crossing-open': ['Przejazd {{crossing}} nie jest zamknięty.', 'Crossing {{crossing}} is not closed.'],
  'road.wrong-track': [
    'Tor {{line}} ma przeciwny kierunek zasadniczy; wskaźnik W24 wyświetla polecenie NSZ.',
    '{{line}} is the wrong track for this direction; NSZ shows W24.',
  ],

  'plant.points': ['napięcie nastawcze', 'point power'],
  'plant.heating': ['ogrzewanie rozjazdów', 'point heating'],
  'plant.automaticHeating': ['automatyka ogrzewania', 'automatic heating'],
  'plant.on': ['załączone', 'on'],
  'plant.off': ['odłączone', 'off'],

  'crossing.open': ['otwarty', 'open'],
  'crossing.closing': ['zamykanie', 'closing'],
  'crossing.closed': ['zamknięty', 'closed'],
  'crossing.opening': ['otwieranie', 'opening'],
  'crossing.halted': ['zapory zatrzymane', 'barriers halted'],

  'station-block.none': ['stan podstawowy', 'at rest'],
  'station-block.requested': ['żądanie zgody', 'consent asked for'],
  'station-block.changing': ['przeblokowywanie', 'changing over'],
  'station-block.given': ['dany', 'given'],
  'station-block.used': ['wykorzystany', 'used'],
  'station-block.revoked': ['odwołany awaryjnie', 'withdrawn in an emergency'],
  'station-block.returning': ['powrót do stanu podstawowego', 'returning to rest'],

  'ground.plus': ['przestaw w plus', 'throw to plus'],
  'ground.minus': ['przestaw w minus', 'throw to minus'],
  'ground.take-key': ['wyjmij klucz', 'take the key'],
  'ground.return-key': ['włóż klucz', 'return the key'],
  'ground.clear': ['podaj Ms2', 'show Ms2'],
  'ground.stop': ['podaj Ms1', 'show Ms1'],
  'ground.start': ['uruchom', 'start it'],
  'road.no-consent': [
    'Nastawnia wykonawcza nie dała zgody {{address}}.',
    'The executive box has not given consent {{address}}.',
  ],
  'road.no-warning': [
    'Ssp {{crossing}} nie ostrzeże przed pociągiem.',
    'Automatic crossing {{crossing}} will not warn of the train.',
  ],
  'refusal.crossing-state': [
    'Nie pozwala na to stan przejazdu {{crossing}}: {{state}}. Przebieg wymaga zamkniętego (Zamk).',
    'Crossing {{crossing}} does not allow it: {{state}}. A route needs it closed (Zamk).',
  ],
} as const satisfies Catalogue;
