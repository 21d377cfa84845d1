import { formatClock } from '#shared/time.ts';
import { formatDays, type SheetColumn, type SheetRow } from '#shared/timetable-sheet.ts';
import { DAY, MINUTE } from '#shared/units.ts';

// Changes to a draft's rows. None alters what it is given, so that each can be undone.

const NUMBERS = ['number', 'becomes', 'detachedBecome', 'joins'] as const;

/** A block of cells from a place rightwards and down, with rows added if it needs them. */
export function fillCells(
  rows: readonly SheetRow[],
  top: number,
  columns: readonly SheetColumn[],
  cells: readonly (readonly string[])[],
): SheetRow[] {
  return Array.from({ length: Math.max(rows.length, top + cells.length) }, (_, index) => {
    const line = cells[index - top];
    if (!line) return rows[index] ?? {};
    return {
      ...rows[index],
      ...Object.fromEntries(columns.slice(0, line.length).map((column, at) => [column, line[at]])),
    };
  });
}

export interface Repetition {
  readonly minutes: number;
  readonly times: number;
  /** What is added to each number every time. */
  readonly step: number;
}

/** Minutes since midnight, with any seconds kept as they were typed. */
function timeIn(text = ''): { minutes: number; seconds: string } | undefined {
  const [, hours, minutes, seconds = ''] = /^(\d\d?)[:.](\d\d)([:.]\d\d)?$/.exec(text.trim()) ?? [];
  return hours === undefined
    ? undefined
    : { minutes: Number(hours) * 60 + Number(minutes), seconds: seconds.replace('.', ':') };
}

function laterBy(row: SheetRow, minutes: number, step: number): SheetRow {
  const copy = { ...row };
  for (const column of ['arrival', 'departure'] as const) {
    const time = timeIn(row[column]);
    if (time) copy[column] = formatClock((time.minutes + minutes) * MINUTE) + time.seconds;
  }
  for (const column of NUMBERS)
    if (/^\d+$/.test(row[column] ?? '')) copy[column] = String(Number(row[column]) + step);
  // A copy that is pushed past midnight runs on the days after. Days that are written in words stay for the user to see to.
  const first = timeIn(row.arrival) ?? timeIn(row.departure);
  const days = Math.floor(((first?.minutes ?? 0) + minutes) / (DAY / MINUTE));
  if (days > 0 && /^[1-7]([,-][1-7])*$/.test(row.days ?? ''))
    copy.days = formatDays(daysIn(row.days ?? '').map((day) => ((day - 1 + days) % 7) + 1));
  return copy;
}

function daysIn(text: string): number[] {
  return text.split(',').flatMap((part) => {
    const [first = 1, last = first] = part.split('-').map(Number);
    return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, index) => ((first - 1 + index) % 7) + 1);
  });
}

/** Copies of some rows, each later than the last. */
export function repeated(rows: readonly SheetRow[], { minutes, times, step }: Repetition): SheetRow[] {
  return Array.from({ length: times }, (_, index) =>
    rows.map((row) => laterBy(row, minutes * (index + 1), step * (index + 1))),
  ).flat();
}

/** In order of time. The rows of one train stay together. */
export function sorted(rows: readonly SheetRow[]): SheetRow[] {
  const trains: SheetRow[][] = [];
  for (const row of rows) {
    const last = trains.at(-1);
    if (last && row.post && row.number === last[0]?.number) last.push(row);
    else trains.push([row]);
  }
  const timeOf = ([row]: SheetRow[]): number =>
    (timeIn(row?.arrival) ?? timeIn(row?.departure))?.minutes ?? DAY;
  return trains.sort((a, b) => timeOf(a) - timeOf(b)).flat();
}
