import { message } from '#shared/message.ts';
import { InputError } from '#shared/problem.ts';
import { isDate, weekday } from '#shared/time.ts';
import { type Feed, readTable, type Row } from './feed.ts';

const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];

function dateIn(row: Row, column: string): string {
  const date = row.get(column).replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  if (!isDate(date)) throw row.blame(message('gtfs.bad-value', { column, value: row.get(column) }));
  return date;
}

function oneOf(row: Row, column: string, ...allowed: string[]): string {
  const value = row.get(column);
  if (!allowed.includes(value)) throw row.blame(message('gtfs.bad-value', { column, value }));
  return value;
}

/** Whether each service runs on a date: by the weekly calendar, then by its exceptions. */
export function servicesOn(feed: Feed, date: string): Map<string, boolean> {
  const runs = new Map<string, boolean>();
  const day = WEEKDAYS[weekday(date) - 1] ?? '';
  const weekly = readTable(feed, 'calendar.txt', ['service_id', day, 'start_date', 'end_date'], (row) => {
    const service = row.get('service_id');
    const inPeriod = dateIn(row, 'start_date') <= date && date <= dateIn(row, 'end_date');
    runs.set(service, (oneOf(row, day, '0', '1') === '1' && inPeriod) || runs.get(service) === true);
  });
  const exceptions = readTable(
    feed,
    'calendar_dates.txt',
    ['service_id', 'date', 'exception_type'],
    (row) => {
      const service = row.get('service_id');
      const added = oneOf(row, 'exception_type', '1', '2') === '1';
      runs.set(service, dateIn(row, 'date') === date ? added : runs.get(service) === true);
    },
  );
  if (!weekly && !exceptions)
    throw new InputError({ file: feed.name, cause: message('gtfs.no-table', { table: 'calendar.txt' }) });
  return runs;
}

/** The first and the last date that its calendars name. */
export function datesCovered(feed: Feed): { first: string; last: string } {
  const dates = new Set<string>();
  readTable(
    feed,
    'calendar.txt',
    [],
    (row) => void dates.add(dateIn(row, 'start_date')).add(dateIn(row, 'end_date')),
  );
  readTable(feed, 'calendar_dates.txt', [], (row) => void dates.add(dateIn(row, 'date')));
  const [first = '?', ...later] = [...dates].sort();
  return { first, last: later.at(-1) ?? first };
}
