import { stringify } from 'csv-stringify/sync';
import type { Language } from '#shared/translate.ts';

/** A cell that a spreadsheet would take for a formula gets an apostrophe in front. Polish Excel expects semicolons. */
export function csvOf(rows: readonly (readonly string[])[], language: Language): string {
  return stringify(rows as string[][], {
    bom: true,
    escape_formulas: true,
    quoted_string: true,
    record_delimiter: 'windows',
    delimiter: language === 'pl' ? ';' : ',',
  });
}
