import { ROUTE_CODES } from '#main/engine/desks/computer/orders.ts';
import { interlockingTable, type TableRow } from '#main/engine/interlocking/conflicts.ts';
import { message } from '#shared/message.ts';
import { type Context, EXIT, type ExitStatus } from './context.ts';

function list(items: readonly string[]): string {
  return items.join(', ') || '–';
}

function positions(points: TableRow['points']): string[] {
  return Object.entries(points).map(([address, position]) => `${address}${position === 'plus' ? '+' : '−'}`);
}

export function routes(context: Context, station: string): ExitStatus {
  const table = interlockingTable(context.library.station(station, '.').layout.home);
  for (const row of table) {
    context.say(
      message('cli.route', {
        route: row.name,
        code: ROUTE_CODES[row.kind],
        points: list(positions(row.points)),
        sections: list(row.sections),
        overlap: list([...row.overlap, ...positions(row.overlapPoints)]),
        flank: list([...row.flank, ...row.flankSignals]),
        conflicts: list(row.conflicts),
      }),
    );
  }
  context.give(table);
  return EXIT.success;
}
