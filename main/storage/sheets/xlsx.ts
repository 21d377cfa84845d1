import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import writeWorkbook from 'write-excel-file/node';
import { message } from '#shared/message.ts';
import { detailOf, InputError } from '#shared/problem.ts';
import type { Grid } from '#shared/timetable-sheet.ts';
import { entriesOf, type NamedBytes, unpack } from '../zip.ts';
import { gridOf } from './grid.ts';

/** Unpacked. The largest timetable takes about a third of it. */
const LARGEST_WORKBOOK_MB = 100;
/** The reader lays a sheet out whole, as far as its last cell. */
const MOST_CELLS = 5_000_000;

export function isWorkbook(archive: NamedBytes): boolean {
  return entriesOf(archive).some(({ name }) => name === 'xl/workbook.xml');
}

function columnNumber(letters: string): number {
  return Array.from(letters.toUpperCase()).reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
}

/** Without its empty cells and its declared extent, a sheet that is formatted to its last row costs no more than its text. */
function withoutBlanks(xml: string): { xml: string; cells: number } {
  const kept = xml
    .replace(/<(?:\w+:)?(?:c|dimension)\s[^<>]*\/>/g, '')
    .replace(/<(?:\w+:)?row\s[^<>]*(?:\/>|><\/(?:\w+:)?row>)/g, '');
  let [rows, columns] = [0, 1];
  for (const [, letters = '', row] of kept.matchAll(/\sr\s*=\s*["']([A-Za-z]*)(\d+)["']/g))
    [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, columnNumber(letters))];
  return { xml: kept, cells: rows * columns };
}

/** The parts that hold data, checked and packed anew, so that the reader meets nothing that we have not measured. */
function measured(archive: NamedBytes): Buffer {
  const parts = unpack(
    archive,
    entriesOf(archive).filter(({ name }) => /\.(xml|rels)$/.test(name)),
    LARGEST_WORKBOOK_MB,
  );
  let cells = 0;
  for (const [name, bytes] of parts) {
    const text = new TextDecoder().decode(bytes);
    if (!text.includes('sheetData')) continue;
    const sheet = withoutBlanks(text);
    cells += sheet.cells;
    parts.set(name, new TextEncoder().encode(sheet.xml));
  }
  if (cells > MOST_CELLS)
    throw new InputError({
      file: archive.name,
      cause: message('problem.too-many-cells', { limit: MOST_CELLS }),
    });
  return Buffer.from(zipSync(Object.fromEntries(parts), { level: 0 }));
}

/** A time is a date in 1899, or in 1904 on an old Mac, and is seldom a whole number of seconds. */
function textOf(cell: unknown): string {
  if (!(cell instanceof Date)) return String((cell as string | number | boolean | null) ?? '');
  if (Number.isNaN(cell.getTime())) return '?';
  const written = new Date(Math.round(cell.getTime() / 1000) * 1000).toISOString();
  return cell.getUTCFullYear() <= 1904 ? written.slice(11, 19) : written.slice(0, 16).replace('T', ' ');
}

/** By the name of each sheet. */
export async function workbookGrids(archive: NamedBytes): Promise<Map<string, Grid>> {
  const file = archive.name;
  const sheets = await readWorkbook(measured(archive)).catch((error: unknown) => {
    throw new InputError({
      file,
      cause: message('problem.bad-workbook', { detail: detailOf(error).slice(0, 200) }),
    });
  });
  return new Map(
    sheets.map(({ sheet, data }) => [
      sheet,
      gridOf(
        file,
        data.map((cells, index) => ({ line: index + 1, cells: cells.map(textOf) })),
      ),
    ]),
  );
}

/** Every cell is text, so that nothing becomes a formula, and `1-5` no date. */
export function workbookOf(rows: readonly (readonly string[])[]): Promise<Buffer> {
  const width = (index: number): number =>
    Math.min(40, 2 + Math.max(...rows.slice(0, 500).map((cells) => cells[index]?.length ?? 0)));
  const data = rows.map((cells, index) =>
    cells.map((value) => ({
      value,
      type: String,
      format: '@',
      ...(index === 0 && { fontWeight: 'bold' as const }),
    })),
  );
  return writeWorkbook(data, {
    stickyRowsCount: 1,
    columns: rows[0]?.map((_, index) => ({ width: width(index) })),
  }).toBuffer();
}
