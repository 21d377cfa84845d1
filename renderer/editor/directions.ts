import { fold } from '#shared/ids.ts';
import type { SheetRow } from '#shared/timetable-sheet.ts';

interface Line {
  readonly address: string;
  readonly neighbour: string;
}

/** A namesake of a neighbour takes its line. The other stops, busiest first, take the one on which fewest trains would have to turn back. */
export function guessLines(
  stops: readonly string[],
  rows: readonly SheetRow[],
  lines: readonly Line[],
): { stop: string; line: string }[] {
  const beyond = (stop: string): (string | undefined)[] =>
    rows.flatMap(({ from, to }) => (from === stop ? [to] : to === stop ? [from] : []));
  const chosen = new Map<string | undefined, Line | undefined>();
  for (const stop of stops.toSorted((a, b) => beyond(b).length - beyond(a).length)) {
    const reversals = ({ neighbour }: Line): number =>
      beyond(stop).filter((other) => chosen.get(other)?.neighbour === neighbour).length;
    const namesake = lines.find(({ neighbour }) => fold(neighbour) === fold(stop));
    chosen.set(stop, namesake ?? lines.toSorted((a, b) => reversals(a) - reversals(b))[0]);
  }
  return stops.map((stop) => ({ stop, line: chosen.get(stop)?.address ?? '' }));
}
