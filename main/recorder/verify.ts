import Database from 'better-sqlite3';
import { type Message, message } from '#shared/message.ts';
import { must } from '#shared/must.ts';
import { detailOf, InputError } from '#shared/problem.ts';
import { hashAfter, readRing, RECORDER_VERSION, type RecordRow, versionOf } from './schema.ts';

export type Verdict =
  | { readonly intact: true; readonly records: number; readonly head: string }
  /** `record` is null where the file is too damaged to read. */
  | { readonly intact: false; readonly record: number | null; readonly cause: Message };

function followChain(database: Database.Database): Verdict {
  const { capacity, anchor, last, head } = must(readRing(database), 'the ring');
  const first = Math.max(1, last - capacity + 1);
  const broken = (record: number, cause: Message): Verdict => ({ intact: false, record, cause });
  let expected = first;
  let previous = anchor;
  for (const row of database.prepare<[], RecordRow>('SELECT * FROM records ORDER BY id').iterate()) {
    if (row.id > expected && expected <= last) break;
    if (row.id !== expected || row.id > last || row.hash !== hashAfter(previous, row)) {
      return broken(row.id, message('verify.altered', { record: row.id, time: row.time }));
    }
    previous = row.hash;
    expected++;
  }
  if (expected <= last || previous !== head)
    return broken(expected, message('verify.missing', { record: expected }));
  return { intact: true, records: expected - first, head };
}

/** Reads a recorder file without changing it, while a shift may be writing to it. */
export function verifyRecorder(file: string): Verdict {
  let database: Database.Database | undefined;
  try {
    const opened = (database = new Database(file, { readonly: true, fileMustExist: true }));
    const found = versionOf(opened);
    if (found > RECORDER_VERSION)
      throw new InputError({ file, cause: message('problem.newer', { found, known: RECORDER_VERSION }) });
    // One transaction, so that the ring and its records are seen at one moment.
    return opened.transaction(() => followChain(opened))();
  } catch (error) {
    if (error instanceof InputError) throw error;
    return { intact: false, record: null, cause: message('verify.damaged', { detail: detailOf(error) }) };
  } finally {
    database?.close();
  }
}
