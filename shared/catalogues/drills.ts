import type { Catalogue } from './catalogue.ts';

export const DRILLS = {
  'drill.unknown-step': ['Nieznany krok „{{word}}”.', 'Unknown step “{{word}}”.'],
  'drill.bad-form': ['Ten krok ma postać: {{forms}}', 'This step is written: {{forms}}'],
  'drill.bad-word': [
    'W miejscu „{{word}}” może stać: {{options}}.',
    'In place of “{{word}}”, expected one of: {{options}}.',
  ],
  'drill.bad-duration': [
    '„{{word}}” nie jest czasem takim jak 10s, 2m czy 1h, do 7d.',
    '“{{word}}” is not a time such as 10s, 2m or 1h, up to 7d.',
  ],
  'drill.station-first': [
    'Krok „station” musi być pierwszy i jedyny.',
    '“station” must be the first step, and come only once.',
  ],
  'drill.no-command': [
    'Przed tym krokiem nie wydano żadnego polecenia.',
    'No command has been given before this step.',
  ],
  'drill.no-property': [
    'Na posterunku nie ma obiektu „{{address}}” z właściwością {{property}}.',
    'The post has no “{{address}}” with the property {{property}}.',
  ],
  'drill.mismatch': [
    '{{subject}}: oczekiwano {{expected}}, jest {{found}}',
    '{{subject}}: expected {{expected}}, found {{found}}',
  ],
  'drill.timed-out': [
    '{{subject}}: oczekiwano {{expected}}, a po upływie czasu jest {{found}}',
    '{{subject}}: expected {{expected}}, found {{found}} when the time ran out',
  ],
  'drill.was-accepted': ['oczekiwano {{expected}}, jest accepted', 'expected {{expected}}, found accepted'],
  'drill.was-refused': [
    'oczekiwano {{expected}}, jest refused {{code}}: {{reason}}',
    'expected {{expected}}, found refused {{code}}: {{reason}}',
  ],
  'drill.accident': ['wypadek: {{accident}}', 'accident: {{accident}}'],
  'drill.no-answer-yet': [
    'Przycisk jeszcze nie zadziałał: wstaw przedtem „wait 2s”.',
    'The button has not acted yet: put “wait 2s” first.',
  ],
  'drill.desk-second': [
    'Kroki „desk” i „timetable” muszą stać, w tej kolejności, zaraz po kroku „station”.',
    'The steps “desk” and “timetable” must come, in that order, straight after “station”.',
  ],
} as const satisfies Catalogue;
