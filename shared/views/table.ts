import type { SpeedStep } from '../aspects.ts';

/** A route in the interlocking table, by addresses. */
export interface TableRow {
  post: string;
  name: string;
  kind: 'train' | 'shunt';
  from: string;
  to: string;
  /** For a variant, what its order names between the start and the end. */
  via: string[];
  speed: Exclude<SpeedStep, 'stop'>;
  points: Record<string, string>;
  sections: string[];
  overlap: string[];
  overlapPoints: Record<string, string>;
  flank: string[];
  flankPoints: Record<string, string>;
  flankSignals: string[];
  /** The names of the routes that cannot stand with it. */
  conflicts: string[];
}

/** Ie-130's figure 2. `excludes` has an entry for each group, in order. */
export interface ExclusionTable {
  post: string;
  groups: {
    signals: string[];
    role: 'entry' | 'route' | 'exit';
    direction: 'up' | 'down';
    excludes: boolean[];
  }[];
}

export const TABLE_COLUMNS = ['points', 'sections', 'overlap', 'flank', 'conflicts'] as const;

function positions(devices: Record<string, string>): string[] {
  return Object.entries(devices).map(([address, position]) => `${address}${position === 'plus' ? '+' : '−'}`);
}

/** A row as it is read, on the screen, on paper and in a terminal. */
export function cellsOf(row: TableRow): Record<(typeof TABLE_COLUMNS)[number], string> {
  const list = (...items: string[]): string => items.join(', ') || '–';
  return {
    points: list(...positions(row.points)),
    sections: list(...row.sections),
    overlap: list(...row.overlap, ...positions(row.overlapPoints)),
    flank: list(...positions(row.flankPoints), ...row.flankSignals),
    conflicts: list(...row.conflicts),
  };
}
