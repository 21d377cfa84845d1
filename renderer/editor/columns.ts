import type { SheetColumn } from '#shared/timetable-sheet.ts';

const WIDTHS: Partial<Record<SheetColumn, number>> = {
  number: 72,
  category: 72,
  arrival: 76,
  departure: 80,
  track: 52,
  days: 70,
  stop: 64,
  chance: 70,
  marks: 84,
  consist: 150,
  notes: 200,
  wagons: 200,
  becomes: 96,
};

/** In pixels. */
export function widthOf(column: SheetColumn | null): number {
  return (column && WIDTHS[column]) ?? 120;
}
