import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import type { ShiftEvent } from '#shared/events.ts';
import { fold } from '#shared/ids.ts';
import type { RecordedEvent, RecordedShift, RequestInput } from '#shared/ipc.ts';
import { type Message, message } from '#shared/message.ts';
import { must } from '#shared/must.ts';
import { detailOf } from '#shared/problem.ts';
import { formatMoment } from '#shared/time.ts';
import { type Language, translate } from '#shared/translate.ts';
import type { Tick } from '#shared/units.ts';
import {
  createSchema,
  hashAfter,
  readRing,
  RECORDER_VERSION,
  type RecordRow,
  type Ring,
  RING_CAPACITY,
  versionOf,
} from './schema.ts';

/** Another copy of the program may be writing; the shift must not wait long for it. */
const BUSY_TIMEOUT_MS = 100;
/** While it cannot write, this many events are kept for when it can. */
const LONGEST_BACKLOG = 20_000;

export function recorderFile(dataDir: string): string {
  return join(dataDir, 'recorder.sqlite');
}

/** One sitting at a shift: from its start or its loading, until another replaces it. */
interface Sitting {
  readonly station: string;
  readonly date: string;
  readonly began: string;
  /** Known once something has been written for it. */
  id?: number;
}

interface Waiting {
  readonly sitting: Sitting;
  readonly event: ShiftEvent;
}

/** Appends to the chain, then lets the ring drop what has fallen off its far end. Runs inside a transaction. */
function write(database: Database.Database, waiting: readonly Waiting[]): Map<Sitting, number> {
  const addShift = database.prepare('INSERT INTO shifts (station, began) VALUES (@station, @began)');
  const addEvent = database.prepare(
    'INSERT INTO events VALUES (@id, @shift, @tick, @time, @post, @kind, @code, @params, @hash)',
  );
  const ids = new Map<Sitting, number>();
  let { capacity, anchor, last, head } = must(readRing(database), 'the ring');
  for (const { sitting, event } of waiting) {
    const { station, began, date } = sitting;
    const { tick, post, kind, what } = event;
    const shift = sitting.id ?? ids.get(sitting) ?? Number(addShift.run({ station, began }).lastInsertRowid);
    ids.set(sitting, shift);
    const time = formatMoment(date, tick);
    const row = {
      id: ++last,
      shift,
      station,
      began,
      tick,
      time,
      post,
      kind,
      code: what.code,
      params: JSON.stringify(what.params),
    };
    head = hashAfter(head, row);
    addEvent.run({ ...row, hash: head });
  }
  const dropped = database
    .prepare<[number], RecordRow>('SELECT * FROM events WHERE id = ?')
    .get(last - capacity);
  anchor = dropped?.hash ?? anchor;
  database.prepare('UPDATE ring SET anchor = ?, last = ?, head = ?').run(anchor, last, head);
  if (dropped) {
    database.prepare('DELETE FROM events WHERE id <= ?').run(dropped.id);
    database
      .prepare(
        'DELETE FROM shifts WHERE id <= ? AND NOT EXISTS (SELECT 1 FROM events WHERE shift = shifts.id)',
      )
      .run(dropped.shift);
  }
  return ids;
}

/**
 * The event recorder of Ie-104 §13. It stores codes and parameters, so that a record reads in either language.
 * By §13.8 its failure may stop nothing else: no method throws, and `failure` says what is wrong.
 */
export class Recorder {
  #database: Database.Database | undefined;
  #sitting: Sitting | undefined;
  #backlog: Waiting[] = [];
  /** How many events have found the backlog full since anything was last written. */
  #lost = 0;
  failure: Message | null = null;
  /** How many events it has written since it was opened. */
  written = 0;

  /** `capacity` applies only to a new file. */
  constructor(file: string, capacity = RING_CAPACITY) {
    let database: Database.Database | undefined;
    try {
      mkdirSync(dirname(file), { recursive: true });
      const opened = (database = new Database(file, { timeout: BUSY_TIMEOUT_MS }));
      const found = versionOf(opened);
      if (found > RECORDER_VERSION) {
        this.#fail(message('problem.newer', { found, known: RECORDER_VERSION }));
        return;
      }
      opened.pragma('journal_mode = WAL');
      opened.pragma('synchronous = NORMAL');
      if (found === 0) opened.transaction(() => createSchema(opened, capacity))();
      this.#database = opened;
    } catch (error) {
      this.#fail(`${file}: ${detailOf(error)}`);
    } finally {
      if (!this.#database) database?.close();
    }
  }

  #fail(detail: string | Message): void {
    this.failure = message('problem.recorder', { detail });
  }

  #attempt<Result>(work: (database: Database.Database) => Result): Result | undefined {
    try {
      return this.#database && work(this.#database);
    } catch (error) {
      this.#fail(detailOf(error));
      return undefined;
    }
  }

  /** Later events belong to a new sitting, whose tick 0 is the midnight of `date`. */
  begin(station: string, date: string, tick: Tick): void {
    this.#sitting = { station, date, began: formatMoment(date, tick) };
  }

  append(events: readonly ShiftEvent[]): void {
    const sitting = this.#sitting;
    const latest = events.at(-1);
    if (!sitting || !this.#database || !latest) return;
    const kept = events.slice(0, LONGEST_BACKLOG - this.#backlog.length);
    this.#backlog.push(...kept.map((event) => ({ sitting, event })));
    this.#lost += events.length - kept.length;

    this.#attempt((database) => {
      const gap: ShiftEvent = {
        ...latest,
        kind: 'alarm',
        what: message('event.records-lost', { count: this.#lost }),
      };
      const waiting = this.#lost > 0 ? [...this.#backlog, { sitting, event: gap }] : this.#backlog;
      for (const [written, id] of database.transaction(() => write(database, waiting)).immediate())
        written.id = id;
      this.written += waiting.length;
      this.#backlog = [];
      this.#lost = 0;
      this.failure = null;
    });
  }

  ring(): Ring | undefined {
    return this.#attempt(readRing);
  }

  shifts(): RecordedShift[] {
    return (
      this.#attempt((database) =>
        database.prepare<[], RecordedShift>('SELECT * FROM shifts ORDER BY id DESC LIMIT 500').all(),
      ) ?? []
    );
  }

  /** The search is in the words that the reader sees, so it is done here and not in SQL. */
  read({ shift, kinds, search, limit }: RequestInput<'recorder.read'>, language: Language): RecordedEvent[] {
    const found = this.#attempt((database) => {
      const query = `SELECT * FROM events WHERE ${shift === null ? '' : 'shift = @shift AND'} kind IN (SELECT value FROM json_each(@kinds))`;
      const rows = database
        .prepare<object, RecordRow>(`${query} ORDER BY id DESC`)
        .iterate({ shift, kinds: JSON.stringify(kinds) });
      const events: RecordedEvent[] = [];
      for (const { id, time, kind, code, params } of rows) {
        const what: Message = { code, params: JSON.parse(params) as Message['params'] };
        if (search === '' || fold(`${time} ${translate(language, what)}`).includes(fold(search)))
          events.push({ id, time, kind, what });
        if (events.length === limit) break;
      }
      return events;
    });
    return found ?? [];
  }

  close(): void {
    this.#attempt((database) => database.close());
    this.#database = undefined;
  }
}
