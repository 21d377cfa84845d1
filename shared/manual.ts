/** The pages of `docs` that make up the manual, in order. Each has a Polish twin in `docs/pl`. */
export const MANUAL_PAGES = [
  'working-a-shift',
  'windows-and-settings',
  'training',
  'computer-desk',
  'relay-desk',
  'line-blocks',
  'crossings',
  'field',
  'orders-and-radio',
  'telephone',
  'faults',
  'assisted-signal',
  'hump',
  'swdr-and-editor',
  'importing',
  'recorder',
  'classroom',
  'installing',
  'own-station',
  'station-format',
  'timetables',
  'exercise-format',
  'drills',
  'command-line',
] as const;

/** As GitHub makes one from a heading. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, '')
    .replaceAll(' ', '-');
}
