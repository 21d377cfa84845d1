import { must } from '../must.ts';
import type { Arrow, Paint } from './desk.ts';

// The colours of Ie-104 §8 and §9, in order of priority: the first state that holds decides, and the last row
// serves when none does. Above them all is white, for a picture that is no longer current.

type Row = readonly [state: string, paint: Paint];

const COUNTED = [
  ['detector-failed', 'flashing-white-red'],
  ['needs-reset', 'flashing-red-grey'],
  ['awaits-sweep', 'dark-red'],
] as const;

const IN_ROUTE = [
  ['occupied', 'red'],
  ['timed-release', 'pink'],
  ['train-route', 'green'],
  ['shunt-route', 'yellow'],
  ['overlap', 'yellow'],
] as const;

const OUT_OF_POSITION = [
  ['trailed', 'flashing-red'],
  ['detection-lost', 'flashing-white'],
  ['moving', 'black'],
] as const;

const HELD_ALONE = [
  ['flank', 'yellow'],
  ['stopped', 'pink'],
  ['in-area', 'pale-cyan'],
  ['local', 'cyan'],
] as const;

const NORMAL = ['normal', 'grey'] as const;

const DETAILED = {
  /** §8.1 */
  section: [...COUNTED, ...IN_ROUTE, ['in-area', 'pale-cyan'], NORMAL],
  /** §8.3 */
  signal: [
    ['substitute', 'flashing-white'],
    ['proceed', 'green'],
    ['shunting', 'yellow'],
    ['bounds-route', 'red'],
    ['flank', 'dark-red'],
    ['red-lamp', 'flashing-red'],
    ['stopped', 'pink'],
    ['in-area', 'pale-cyan'],
    ['local', 'cyan'],
    NORMAL,
  ],
  /** §8.4 */
  distant: [['proceed', 'green'], NORMAL],
  /** §8.6 */
  marker: [['bounds-route', 'red'], NORMAL],
  /** §8.3.2: the entry signal's small triangle. */
  exitEnd: [['timed-release', 'pink'], ['bounds-route', 'red'], NORMAL],
  /** §8.8 */
  point: [...OUT_OF_POSITION, ...IN_ROUTE, ...HELD_ALONE, NORMAL],
  /** §8.10 */
  derailer: [...OUT_OF_POSITION, ...HELD_ALONE, NORMAL],
  /** §8.11 */
  keyedPoint: [
    ['timed-release', 'pink'],
    ['train-route', 'green'],
    ['shunt-route', 'yellow'],
    ['overlap', 'yellow'],
    ['flank', 'yellow'],
    ['stopped', 'pink'],
    ['in-area', 'pale-cyan'],
    NORMAL,
  ],
  key: [['key-out', 'red'], ['key-released', 'green'], NORMAL],
  /** §8.12 */
  sidingLock: [['stopped', 'pink'], NORMAL],
  sidingTrack: [['siding-used', 'red'], ['siding-on', 'green'], NORMAL],
  /** §8.13 */
  crossing: [
    ['crossing-open', 'pink'],
    ['barriers-between', 'flashing-pink'],
    ['crossing-closed', 'grey'],
  ],
  crossingLock: [['crossing-locked', 'yellow'], NORMAL],
  /** §8.14 */
  ssp: [['ssp-failed', 'flashing-white-red'], NORMAL],
  sspForced: [['ssp-forced', 'red'], NORMAL],
  sspTrack: [['sensors-off', 'white'], ['ssp-activated', 'red'], NORMAL],
  /** §8.15 */
  automatic: [['automatic-on', 'green'], NORMAL],
  area: [['in-area', 'pale-cyan'], NORMAL],
  /** §8.16 and §8.17 */
  blockSection: [...COUNTED, ['occupied', 'red'], ['no-direction', 'flashing-grey'], NORMAL],
  /** §8.20 */
  stationBlock: [
    ['requested', 'flashing-green'],
    ['changing', 'flashing-yellow'],
    ['given', 'green'],
    ['used', 'red'],
    ['revoked', 'flashing-red'],
    ['stopped', 'pink'],
    NORMAL,
  ],
  /** §8.22 */
  post: [
    ['control-yielded', 'flashing-yellow-grey'],
    ['control-demanded', 'flashing-yellow'],
    ['control-requested', 'flashing-grey'],
    ['in-control', 'yellow'],
    ['unattended', 'flashing-red'],
    ['watching', 'grey'],
  ],
} as const satisfies Record<string, readonly Row[]>;

const OVERVIEW_SECTION = [
  ['occupied', 'red'],
  ['timed-release', 'pink'],
  ['train-route', 'green'],
  ['in-area', 'pale-cyan'],
  NORMAL,
] as const;

export const COLOUR_TABLES = {
  detailed: DETAILED,
  overview: {
    ...DETAILED,
    /** §9.1 and §9.8 */
    section: OVERVIEW_SECTION,
    point: OVERVIEW_SECTION,
    /** §9.3 */
    signal: [['substitute', 'flashing-white'], ['proceed', 'green'], ['in-area', 'pale-cyan'], NORMAL],
    /** §9.11 */
    keyedPoint: [['key-out', 'red'], ['key-released', 'red'], NORMAL],
  },
} as const;

export type PictureKind = keyof typeof COLOUR_TABLES;
export type TableName = keyof typeof DETAILED;
export type SymbolState = (typeof DETAILED)[TableName][number][0];
export type Facts = Partial<Record<SymbolState, boolean>>;

/** §9.3.1 and §9.8.2: the overview's frame round a device that has failed, or can do less. */
export const FRAME_COLOURS = [
  ['trailed', 'red'],
  ['detection-lost', 'red'],
  ['key-out', 'red'],
  ['key-released', 'red'],
  ['red-lamp', 'yellow'],
  ['stopped', 'yellow'],
  ['local', 'yellow'],
] as const satisfies readonly (readonly [SymbolState, Paint])[];

export function rowFor(kind: PictureKind, table: TableName, facts: Facts): readonly [SymbolState, Paint] {
  const rows: readonly (readonly [SymbolState, Paint])[] = COLOUR_TABLES[kind][table];
  return rows.find(([state]) => facts[state]) ?? must(rows.at(-1));
}

const arrow = (direction: Arrow['direction'], head: Paint, shaft: Paint): Arrow => ({
  direction,
  head,
  shaft,
});

/** §8.16 to §8.19: the segments a and b of a block that has a direction, which is drawn the same either way. */
const DIRECTED = {
  requested: ['flashing-yellow', 'yellow'],
  set: ['yellow', 'yellow'],
  withdrawing: ['flashing-yellow', 'flashing-yellow'],
  committed: ['yellow', 'red'],
  used: ['red', 'red'],
  releasing: ['yellow', 'flashing-yellow'],
  emergency: ['flashing-red', 'red'],
  reversing: ['flashing-red', 'flashing-red'],
  'closure-asked': ['flashing-pink', 'yellow'],
  closed: ['pink', 'pink'],
  'closure-reopening': ['flashing-yellow', 'pink'],
} as const satisfies Record<string, readonly [Paint, Paint]>;

export type ArrowState = keyof typeof DIRECTED | 'neutral' | 'failed';
export const ARROW_STATES = ['neutral', 'failed', ...Object.keys(DIRECTED)] as ArrowState[];

export function arrowFor(state: ArrowState, direction: Arrow['direction']): Arrow {
  if (state === 'neutral') return arrow(null, 'grey', 'grey');
  if (state === 'failed') return arrow(null, 'flashing-white-red', 'flashing-white-red');
  const [head, shaft] = DIRECTED[state];
  return arrow(direction, head, shaft);
}
