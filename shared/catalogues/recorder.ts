import type { Catalogue } from './catalogue.ts';

export const RECORDER = {
  'export.shift': ['Dyżur {{id}}: {{station}}, od {{began}}', 'Shift {{id}}: {{station}}, from {{began}}'],
  'export.all-shifts': ['Wszystkie dyżury', 'All shifts'],
  'export.filter': [
    'Rodzaje: {{kinds}}. Szukany tekst: „{{search}}”. Liczba zapisów: {{count}}',
    'Kinds: {{kinds}}. Search: “{{search}}”. Records: {{count}}',
  ],
  'export.head': [
    'Ostatni zapis rejestratora: {{last}}, skrót {{head}}',
    'The recorder’s newest record: {{last}}, hash {{head}}',
  ],
  'export.no-shift': ['W rejestratorze nie ma dyżuru {{shift}}.', 'The recorder has no shift {{shift}}.'],

  'verify.intact': [
    '{{file}}: nienaruszony. Liczba zapisów: {{count}}. Skrót ostatniego: {{head}}',
    '{{file}}: intact. Records: {{count}}. Hash of the newest: {{head}}',
  ],
  'verify.export-intact': ['{{file}}: pieczęć jest nienaruszona', '{{file}}: the seal is intact'],
  'verify.altered': [
    'Zapis {{record}} ({{time}}) został zmieniony lub dopisany.',
    'Record {{record}} ({{time}}) has been altered or inserted.',
  ],
  'verify.missing': ['Brakuje zapisu {{record}}.', 'Record {{record}} is missing.'],
  'verify.damaged': [
    'Plik rejestratora jest uszkodzony ({{detail}}).',
    'The recorder’s file is damaged ({{detail}}).',
  ],
  'verify.line-altered': [
    'Ten wiersz zmieniono, albo usunięto wiersz przed nim.',
    'This line has been altered, or the one before it removed.',
  ],
  'verify.not-a-record': ['To nie jest wyciąg z rejestratora.', 'This is not an export from the recorder.'],
} as const satisfies Catalogue;
