import { ROUTE_CODES } from '#main/engine/desks/computer/orders.ts';
import { interlockingTable } from '#main/engine/interlocking/conflicts.ts';
import { message } from '#shared/message.ts';
import { cellsOf } from '#shared/views/table.ts';
import { type Context, EXIT, type ExitStatus } from './context.ts';

export function routes(context: Context, station: string): ExitStatus {
  const { seat } = context.library.station(station, '.').layout;
  const table = seat.flatMap(interlockingTable);
  for (const row of table) {
    context.say(
      message('cli.route', {
        route: seat.length > 1 ? `${row.post} ${row.name}` : row.name,
        code: ROUTE_CODES[row.kind],
        ...cellsOf(row),
      }),
    );
  }
  context.give(table);
  return EXIT.success;
}
