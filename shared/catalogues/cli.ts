import type { Catalogue } from './catalogue.ts';

export const CLI = {
  'cli.about': [
    'Stanowisko szkoleniowe dyżurnego ruchu. Bez polecenia otwiera program.',
    'A training workstation for train dispatchers. With no command, opens the app.',
  ],
  'cli.data-dir': [
    'folder na zapisy, ustawienia, rejestrator i własne pliki',
    'the folder for saves, settings, the recorder and your own files',
  ],
  'cli.lang': ['język', 'the language'],
  'cli.json': ['wypisz jedną wartość JSON', 'print one JSON value'],
  'cli.serve': [
    'udostępnij stanowisko przeglądarce, pod 127.0.0.1',
    'serve the workstation to a browser, on 127.0.0.1',
  ],
  'cli.port': ['port; 0 wybiera dowolny wolny', 'the port; 0 picks any free one'],
  'cli.check': [
    'sprawdź stacje, rozkłady, zapisy i ćwiczenia .drill',
    'validate stations, timetables, saves and drills',
  ],
  'cli.routes': ['wypisz tablicę zależności', 'print the interlocking table'],
  'cli.drill': ['wykonaj ćwiczenia .drill', 'run drills'],
  'cli.run': [
    'przeprowadź dyżur bez okien, najszybciej jak się da',
    'run a shift without windows, as fast as possible',
  ],
  'cli.station': ['identyfikator stacji albo ścieżka', 'a station’s id or path'],
  'cli.timetable-option': [
    'identyfikator rozkładu albo ścieżka; domyślnie rozkład stacji',
    'a timetable’s id or path; by default the station’s own',
  ],
  'cli.desk': ['pulpit', 'the desk'],
  'cli.start': ['początek dyżuru', 'when the shift starts'],
  'cli.for': ['czas, na przykład 90m albo 8h', 'how long, such as 90m or 8h'],
  'cli.seed': ['ziarno losowania', 'the random seed'],
  'cli.auto': ['oddaj posterunek dyżurnemu symulowanemu', 'give the post to the simulated dispatcher'],
  'cli.faults': ['częstość losowych usterek', 'the rate of random faults'],
  'cli.delays': ['częstość losowych opóźnień; 1 to zwykła', 'the rate of random delays; 1 is normal'],
  'cli.load': ['wznów ten zapis, zamiast zaczynać dyżur', 'resume this save instead of setting up a shift'],
  'cli.save': ['na koniec zapisz dyżur do tego pliku', 'save the shift to this file at the end'],
  'cli.timetable': ['rozkłady jazdy', 'timetables'],
  'cli.out': [
    'plik wynikowy; domyślnie w folderze danych',
    'the file to write; by default, one in the data folder',
  ],
  'cli.stop': ['przystanek, którego pociągi importować', 'the stop whose trains to take'],
  'cli.date': ['dzień kursowania', 'the service day'],
  'cli.via': [
    'szlak prowadzący do sąsiedniego przystanku; można powtarzać',
    'the line that leads to a neighbouring stop; repeatable',
  ],
  'cli.consist': ['skład wszystkich pociągów', 'what every train is made of'],

  'cli.recorder': ['rejestrator zdarzeń', 'the event recorder'],
  'cli.verify': [
    'sprawdź łańcuch skrótów rejestratora albo pieczęć wyciągu',
    'check the recorder’s hash chain, or an export’s seal',
  ],
  'cli.export': ['zapisz opieczętowany wyciąg tekstowy', 'write a sealed text export'],
  'cli.export-out': ['plik wynikowy', 'the file to write'],
  'cli.shift': ['numer dyżuru; domyślnie wszystkie', 'a shift’s number; by default, all'],
  'cli.bad-option': [
    '{{option}}: „{{value}}” nie pasuje; przykład: {{example}}.',
    '{{option}}: “{{value}}” will not do; for example, {{example}}.',
  ],
  'cli.needs-option': ['Brakuje opcji {{option}}.', 'The option {{option}} is needed.'],
  'cli.unknown-command': [
    'Nie ma polecenia „{{name}}”. Listę wypisuje --help.',
    'There is no command “{{name}}”. --help lists them.',
  ],
  'cli.ok': ['{{file}}: w porządku', '{{file}}: ok'],
  'cli.drills-passed': ['Zaliczone: {{passed}} z {{total}}.', '{{passed}} of {{total}} passed.'],
  'cli.ran': ['{{station}}, od {{from}} do {{to}}', '{{station}}, from {{from}} to {{to}}'],
  'cli.trains': [
    'Pociągi: planowe {{due}}, obsłużone {{handled}}, unieruchomione {{stuck}}',
    'Trains: {{due}} due, {{handled}} handled, {{stuck}} stuck',
  ],
  'cli.accidents': ['Wypadki: {{count}}', 'Accidents: {{count}}'],
  'cli.hash': ['Skrót stanu: {{hash}}', 'State hash: {{hash}}'],
  'cli.imported': ['Zapisano {{file}}. Liczba pociągów: {{count}}.', 'Wrote {{file}}. Trains: {{count}}.'],
  'cli.route': [
    '{{route}} ({{code}})\n  zwrotnice: {{points}}\n  odcinki: {{sections}}\n  droga ochronna: {{overlap}}\n  ochrona boczna: {{flank}}\n  sprzeczne: {{conflicts}}',
    '{{route}} ({{code}})\n  points: {{points}}\n  sections: {{sections}}\n  overlap: {{overlap}}\n  flank: {{flank}}\n  conflicts: {{conflicts}}',
  ],
  'cli.room-address': [
    'jedyny adres IPv4, pod którym nasłuchuje otwarta sala (domyślnie wszystkie)',
    'the one IPv4 address on which an open room listens (by default, all)',
  ],
  'cli.exercise': [
    'ćwiczenie; zastępuje opcje ustawiające dyżur, a bez --for trwa do swego końca',
    'an exercise; it replaces the options that set up a shift, and without --for runs to its end',
  ],
  'cli.seat': [
    'numer stanowiska, gdy kilka komputerów dzieli folder danych',
    'this PC’s number, where several share the data folder',
  ],
} as const satisfies Catalogue;
