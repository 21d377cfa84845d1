import { writeAtomically } from '#main/storage/files.ts';
import { openFeed } from '#main/storage/gtfs/feed.ts';
import { importGtfs } from '#main/storage/gtfs/import.ts';
import { formatTimetable } from '#main/storage/timetables.ts';
import { message } from '#shared/message.ts';
import { isDate } from '#shared/time.ts';
import { badOption, type Context, EXIT, type ExitStatus, needed } from './context.ts';

export interface ImportOptions {
  station?: string;
  out?: string;
  stop?: string;
  date?: string;
  via?: string[];
  consist: string;
}

export function importTimetable(context: Context, file: string, options: ImportOptions): ExitStatus {
  const { layout } = context.library.station(needed(options.station, '--station'), '.');
  const feed = openFeed(file);
  const stop = needed(options.stop, '--stop');
  const date = needed(options.date, '--date');
  if (!isDate(date)) badOption('--date', date, '2025-03-12');
  const via = (options.via ?? []).map((pair) => {
    const [, line, neighbour] = /^\s*([^=]+?)\s*=(.+)$/.exec(pair) ?? [];
    return line && neighbour ? { line, stop: neighbour } : badOption('--via', pair, '1A=Pasikurowice');
  });

  const timetable = importGtfs(feed, layout, { stop, date, via, consist: options.consist });
  const text = formatTimetable(timetable);
  if (options.out !== undefined) writeAtomically(options.out, text);
  const written = options.out ?? context.library.store('timetables', timetable.name, text).file;

  context.say(message('cli.imported', { file: written, count: timetable.trains.length }));
  context.give({
    trains: timetable.trains.map(({ number, from, to, arrival, departure, days }) => ({
      number,
      from: from ?? null,
      to: to ?? null,
      arrival: arrival ?? null,
      departure: departure ?? null,
      days,
    })),
  });
  return EXIT.success;
}
