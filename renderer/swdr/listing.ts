import { MINUTE, type Tick } from '#shared/units.ts';
import type { Confirmed, SwdrRow } from '#shared/views/traffic.ts';

export type Listed = readonly [id: string, row: SwdrRow];

export const CONFIRMATIONS = ['all', 'confirmed', 'unconfirmed'] as const;
export const KINDS = ['any', 'starting', 'ending', 'running'] as const;

export interface Filter {
  readonly post: string;
  readonly confirmation: (typeof CONFIRMATIONS)[number];
  readonly kind: (typeof KINDS)[number];
  /** A number that is searched for outranks the other two. */
  readonly number: string;
}

export function isConfirmed({ call, arrived, departed }: SwdrRow): boolean {
  return (!call.from || arrived !== null) && (!call.to || departed !== null);
}

function passes(row: SwdrRow, { post, confirmation, kind, number }: Filter): boolean {
  if (row.post !== post) return false;
  if (number !== '') return row.call.number === number;
  const ofKind = { any: true, starting: !row.call.from, ending: !row.call.to, running: row.runs === 'yes' };
  return ofKind[kind] && (confirmation === 'all' || isConfirmed(row) === (confirmation === 'confirmed'));
}

export function listed(rows: Record<string, SwdrRow>, filter: Filter): Listed[] {
  return Object.entries(rows)
    .filter(([, row]) => passes(row, filter))
    .sort(([, a], [, b]) => a.call.time - b.call.time);
}

export interface Ribbon {
  readonly index: number;
  readonly kind: 'arrival' | 'departure' | 'through';
}

/** The next arrival or departure that the timetable has. */
export function ribbonAt(rows: readonly Listed[], now: Tick): Ribbon | undefined {
  let next: (Ribbon & { time: Tick }) | undefined;
  for (const [index, [, { call, runs }]] of rows.entries()) {
    if (runs !== 'yes' && runs !== 'unknown') continue;
    for (const event of ['arrival', 'departure'] as const) {
      const time = call[event];
      if (time !== null && time >= now && time < (next?.time ?? Infinity))
        next = { index, time, kind: call.stop === 'none' ? 'through' : event };
    }
  }
  return next;
}

/** In minutes: by the time that was entered, or until there is one, as expected. */
export function lateness(
  planned: Tick | null,
  real: Pick<Confirmed, 'time'> | null,
  expected: number,
): number | null {
  if (planned === null) return null;
  return real ? Math.floor(real.time / MINUTE) - Math.floor(planned / MINUTE) : expected;
}

/** The rows of one train, post by post. */
export function journeyOf(rows: Record<string, SwdrRow>, id: string): SwdrRow[] {
  const earlier = Object.keys(rows).find((other) => rows[other]?.next === id);
  if (earlier !== undefined) return journeyOf(rows, earlier);
  const journey: SwdrRow[] = [];
  for (let row = rows[id]; row; row = rows[row.next ?? '']) journey.push(row);
  return journey;
}
