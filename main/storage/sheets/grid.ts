import { CsvError, parse } from 'csv-parse/sync';
import { fold } from '#shared/ids.ts';
import { message } from '#shared/message.ts';
import { InputError } from '#shared/problem.ts';
import { type Grid, MOST_ROWS, SHEET_COLUMNS, type SheetColumn } from '#shared/timetable-sheet.ts';
import { LANGUAGES, translate } from '#shared/translate.ts';
import { lineAt, type Source } from '../files.ts';

// Finding the table in a CSV file or on a sheet.

export const MOST_COLUMNS = 200;
/** A header is looked for among this many rows that have anything in them. */
const TITLE_ROWS = 50;

const OTHER_HEADINGS: Partial<Record<SheetColumn, string[]>> = {
  number: [
    'nr',
    'nr poc',
    'nr pociągu',
    'numer pociągu',
    'pociąg',
    'no',
    'train',
    'train number',
    'train no',
  ],
  category: ['rodz', 'rodzaj pociągu', 'kategoria', 'type', 'kind'],
  from: ['z', 'skąd', 'z kierunku post', 'from direction'],
  to: ['do', 'dokąd', 'w kierunku post', 'to direction', 'towards'],
  arrival: ['przyj', 'prz plan', 'czas przyjazdu', 'godzina przyjazdu', 'arr', 'arrives', 'arrival time'],
  departure: ['odj', 'odj plan', 'czas odjazdu', 'godzina odjazdu', 'dep', 'departs', 'departure time'],
  track: ['nr toru', 'tor stacyjny'],
  consist: ['zestawienie', 'tabor', 'stock', 'formation', 'rolling stock'],
  days: ['dni kursowania', 'termin kursowania', 'kursuje', 'running days'],
  origin: ['origin station'],
  destination: ['destination station'],
  notes: ['remarks', 'note', 'comments'],
};

function plain(heading: string): string {
  return fold(heading.slice(0, 100)).replace(/[^a-z\d]+/g, '');
}

const HEADINGS = new Map(
  SHEET_COLUMNS.flatMap((column) =>
    [
      column,
      ...LANGUAGES.map((language) => translate(language, message(`heading.${column}`))),
      ...(OTHER_HEADINGS[column] ?? []),
    ].map((heading) => [plain(heading), column] as const),
  ),
);

export function knownColumns({ columns }: Grid): number {
  return new Set(columns.filter(Boolean)).size;
}

/** The apostrophe that kept a text from becoming a formula is no part of it. */
function tidied(cell: string): string {
  return cell
    .replaceAll('\u00a0', ' ')
    .trim()
    .replace(/^'(?=[=+\-@＝＋－＠])/, '')
    .normalize();
}

/** The header is the row with the most headings that we know, or with none, the first that is as wide as a table. */
export function gridOf(file: string, all: Grid['rows']): Grid {
  const rows = all
    .map(({ line, cells }) => ({ line, cells: cells.map(tidied) }))
    .filter(({ cells }) => cells.some(Boolean));
  if (rows.length > MOST_ROWS || rows.some(({ cells }) => cells.findLastIndex(Boolean) >= MOST_COLUMNS))
    throw new InputError({
      file,
      cause: message('problem.table-too-large', { rows: MOST_ROWS, columns: MOST_COLUMNS }),
    });
  const candidates = rows.slice(0, TITLE_ROWS).map(({ line, cells }, index): Grid => ({
    headerLine: line,
    headings: cells.slice(0, MOST_COLUMNS),
    columns: cells.slice(0, MOST_COLUMNS).map((cell) => HEADINGS.get(plain(cell)) ?? null),
    rows: rows.slice(index + 1),
  }));
  const score = (grid: Grid): number =>
    knownColumns(grid) > 1 ? knownColumns(grid) : Number(grid.headings.filter(Boolean).length > 2);
  const best = candidates.toSorted((a, b) => score(b) - score(a))[0] ?? {
    headerLine: 1,
    headings: [],
    columns: [],
    rows: [],
  };
  // A header may be repeated on each printed page.
  const header = best.headings.join('\t');
  return { ...best, rows: best.rows.filter(({ cells }) => cells.join('\t') !== header) };
}

export function recordsOf(
  { file, text }: Source,
  delimiter: string,
  most = MOST_ROWS + TITLE_ROWS + 2,
): Grid['rows'] {
  const records: Grid['rows'][number][] = [];
  const note = (cells: string[], { lines }: { lines: number }): null => {
    records.push({ line: lines - cells.join('').split('\n').length + 1, cells });
    return null;
  };
  try {
    parse(text, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
      to: most,
      on_record: note,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new InputError({
      file,
      line: (records.at(-1)?.line ?? 0) + 1,
      cause: message('problem.syntax', { detail: error.message }),
    });
  }
  return records;
}

/** The separator is the one under which a header is found. */
export function csvGrid(source: Source): Grid {
  const { file, text } = source;
  const top = text
    .slice(0, 100_000)
    .split('\n')
    .filter((line) => /[^\s,;"]/.test(line))
    .slice(0, TITLE_ROWS);
  const score = (delimiter: string): number => {
    const grid = gridOf(
      file,
      top.map((line) => ({ line: 0, cells: line.split(delimiter).slice(0, MOST_COLUMNS) })),
    );
    return knownColumns(grid) * MOST_COLUMNS + grid.headings.length;
  };
  const [delimiter = ','] = [',', ';', '\t'].sort((a, b) => score(b) - score(a));
  const grid = gridOf(file, recordsOf(source, delimiter));
  // With no end of line, a last row that is shorter than the header may have been cut off.
  if (
    !text.endsWith('\n') &&
    (grid.rows.at(-1)?.cells.length ?? Infinity) <
      Math.min(
        grid.headings.length,
        ...grid.rows
          .slice(0, -1)
          .slice(0, 100)
          .map(({ cells }) => cells.length),
      )
  )
    throw new InputError({ file, line: lineAt(text, text.length), cause: message('problem.truncated') });
  return grid;
}
