import type { Catalogue } from './catalogue.ts';

export const GTFS = {
  'gtfs.not-a-feed': [
    'Importować można tylko dane GTFS: folder albo archiwum ZIP.',
    'Only a GTFS feed can be imported: a folder or a ZIP archive.',
  ],
  'gtfs.bad-zip': ['Archiwum ZIP jest uszkodzone ({{detail}}).', 'The ZIP archive is damaged ({{detail}}).'],
  'gtfs.no-table': ['W danych GTFS brakuje pliku {{table}}.', 'The GTFS feed has no {{table}}.'],
  'gtfs.no-column': ['Brakuje kolumny {{column}}.', 'The column {{column}} is missing.'],
  'gtfs.blank': ['Kolumna {{column}} jest pusta.', 'The column {{column}} is empty.'],
  'gtfs.bad-value': [
    'Niepoprawna wartość „{{value}}” w kolumnie {{column}}.',
    '“{{value}}” is not valid in the column {{column}}.',
  ],
  'gtfs.no-calendar': [
    'Żaden kalendarz nie podaje dni kursowania „{{service}}”.',
    'No calendar gives the days of the service “{{service}}”.',
  ],
  'gtfs.backwards': ['Odjazd jest wcześniejszy niż przyjazd.', 'The departure is earlier than the arrival.'],
  'gtfs.unknown-stop': ['Nie ma przystanku „{{stop}}”.', 'There is no stop “{{stop}}”.'],
  'gtfs.unknown-stop-like': [
    'Nie ma przystanku „{{stop}}”. Podobne: {{similar}}.',
    'There is no stop “{{stop}}”. Similar: {{similar}}.',
  ],
  'gtfs.no-time': [
    'Kurs {{trip}} nie ma godziny na stacji {{stop}}.',
    'Trip {{trip}} has no time at {{stop}}.',
  ],
  'gtfs.frequencies': [
    'Kurs {{trip}} jest opisany taktem, a import wymaga godzin.',
    'Trip {{trip}} is given as a frequency; the import needs times.',
  ],
  'gtfs.no-line': [
    'Nie wskazano szlaku do sąsiedniego przystanku {{stop}}. Dodaj --via "SZLAK={{stop}}"; szlaki: {{known}}.',
    'No line is given for the neighbouring stop {{stop}}. Add --via "LINE={{stop}}"; the lines are {{known}}.',
  ],
  'gtfs.two-lines': [
    'Do przystanku {{stop}} wskazano dwa różne szlaki.',
    'Two different lines are given for the stop {{stop}}.',
  ],
  'gtfs.no-trains': [
    'Żaden pociąg nie zatrzymuje się na stacji {{stop}} w dniu {{date}}. Dane obejmują dni od {{first}} do {{last}}.',
    'No train calls at {{stop}} on {{date}}. The feed covers {{first}} to {{last}}.',
  ],
} as const satisfies Catalogue;
