import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CsvError, type Info, parse } from 'csv-parse/sync';
import { type Message, message } from '#shared/message.ts';
import { InputError } from '#shared/problem.ts';
import { decode, readBytes } from '../files.ts';
import { entriesOf, isZip, type NamedBytes, unpack } from '../zip.ts';

/** For a ZIP, and for each table once unpacked. The longest string that Node can hold is just above it. */
const LARGEST_TABLE_MB = 500;
const RECORDS_A_REPORT = 10_000;

/** A GTFS feed, wherever it is kept. */
export interface Feed {
  readonly name: string;
  /** A table such as `stops.txt`, or undefined if the feed has none. */
  readonly bytes: (table: string) => Uint8Array | undefined;
  /** Is told how far the reading of each table has got, from 0 to 1. */
  readonly onProgress?: (table: string, share: number) => void;
}

/** Only the table that is asked for is unpacked. It may lie in a folder inside the archive. */
function zipFeed(archive: NamedBytes): Feed {
  const { name } = archive;
  if (!isZip(archive.bytes)) throw new InputError({ file: name, cause: message('gtfs.not-a-feed') });
  const entries = entriesOf(archive);
  const bytes = (table: string): Uint8Array | undefined => {
    const entry = entries.find((one) => basename(one.name).toLowerCase() === table);
    return entry && unpack(archive, [entry], LARGEST_TABLE_MB).get(entry.name);
  };
  return { name, bytes };
}

/** One ZIP, or the tables themselves. */
export function feedFromFiles(files: readonly NamedBytes[]): Feed {
  const [only] = files;
  if (only && files.length === 1) return zipFeed(only);
  return { name: 'GTFS', bytes: (table) => files.find(({ name }) => name.toLowerCase() === table)?.bytes };
}

/** A folder or a ZIP. */
export function openFeed(path: string): Feed {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory())
    return zipFeed({ name: path, bytes: readBytes(path, LARGEST_TABLE_MB) });
  const names = readdirSync(path);
  const read = (table: string): Uint8Array | undefined => {
    const name = names.find((candidate) => candidate.toLowerCase() === table);
    return name === undefined ? undefined : readBytes(join(path, name), LARGEST_TABLE_MB);
  };
  return { name: path, bytes: read };
}

/** One record of a table. It is valid only during the call that receives it. */
export interface Row {
  /** Empty where the column is absent. */
  readonly get: (column: string) => string;
  readonly blame: (cause: Message) => InputError;
}

/** Visits each record of a table. Returns false if the feed has no such table, or an empty file for it. */
export function readTable(
  feed: Feed,
  table: string,
  required: readonly string[],
  visit: (row: Row) => void,
): boolean {
  const bytes = feed.bytes(table);
  if (!bytes?.length) return false;
  const file = `${feed.name.replace(/[/\\]$/, '')}/${table}`;
  const text = decode(file, bytes);
  let columns: Map<string, number> | undefined;
  let fields: string[] = [];
  let line = 1;
  const row: Row = {
    get: (column) => fields[columns?.get(column) ?? -1]?.trim() ?? '',
    blame: (cause) => new InputError({ file, line, cause }),
  };
  const onRecord = (record: string[], { lines, records, bytes: read }: Info): null => {
    if (records % RECORDS_A_REPORT === 1) feed.onProgress?.(table, Math.min(1, read / bytes.length));
    [fields, line] = [record, lines];
    if (columns) {
      const blank = required.find((column) => row.get(column) === '');
      if (blank) throw row.blame(message('gtfs.blank', { column: blank }));
      visit(row);
    } else {
      columns = new Map(record.map((name, index) => [name.trim().toLowerCase(), index]));
      const missing = required.find((column) => !columns?.has(column));
      if (missing) throw row.blame(message('gtfs.no-column', { column: missing }));
    }
    return null;
  };
  try {
    // A feed that has been through a spreadsheet may have changed its separator.
    const delimiter = /[,;\t]/.exec(text)?.[0] ?? ',';
    const lenient = {
      relax_column_count: true,
      relax_quotes: true,
      skip_records_with_empty_values: true,
      skip_empty_lines: true,
    };
    parse(text, { ...lenient, delimiter, record_delimiter: ['\r\n', '\n', '\r'], on_record: onRecord });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new InputError({
      file,
      line: line + 1,
      cause: message('problem.syntax', { detail: error.message }),
    });
  }
  return true;
}

export function readRequiredTable(
  feed: Feed,
  table: string,
  required: readonly string[],
  visit: (row: Row) => void,
): void {
  if (!readTable(feed, table, required, visit))
    throw new InputError({ file: feed.name, cause: message('gtfs.no-table', { table }) });
}
