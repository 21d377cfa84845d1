import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import type { EventKind, ShiftEvent } from '#shared/events.ts';
import { fold } from '#shared/ids.ts';
import type { RecordedEvent, RecordedShift, RequestInput } from '#shared/ipc.ts';
import { type Message, message, type MessageCode } from '#shared/message.ts';
import { detailOf } from '#shared/problem.ts';
import { formatMoment } from '#shared/time.ts';
import { type Language, translate } from '#shared/translate.ts';
import type { Tick } from '#shared/units.ts';

/** Kept in SQLite's `user_version`. */
export const RECORDER_VERSION = 1;

const SCHEMA = `
  CREATE TABLE shifts (
    id      INTEGER PRIMARY KEY,
    station TEXT NOT NULL,
    began   TEXT NOT NULL
  ) STRICT;
  CREATE TABLE events (
    id     INTEGER PRIMARY KEY,
    shift  INTEGER NOT NULL REFERENCES shifts,
    tick   INTEGER NOT NULL,
    time   TEXT NOT NULL,
    post   TEXT NOT NULL,
    kind   TEXT NOT NULL,
    code   TEXT NOT NULL,
    params TEXT NOT NULL
  ) STRICT;
  CREATE INDEX events_by_shift ON events (shift, id);
  PRAGMA user_version = ${RECORDER_VERSION};
`;

/** Another copy of the program may be writing; the shift must not wait long for it. */
const BUSY_TIMEOUT_MS = 250;

interface EventRow {
  id: number;
  time: string;
  kind: EventKind;
  code: MessageCode;
  params: string;
}

/**
 * The event recorder of Ie-104 §13. It stores codes and parameters, so that a record reads in either language.
 * By §13.8 its failure may stop nothing else: no method throws, and `failure` says what is wrong.
 */
export class Recorder {
  #database: Database.Database | undefined;
  #shift: { station: string; date: string; tick: Tick; id?: number } | undefined;
  /** Events that could not be written yet. */
  #backlog: ShiftEvent[] = [];
  failure: Message | null = null;
  /** How many events it has written since it was opened. */
  written = 0;

  constructor(file: string) {
    try {
      mkdirSync(dirname(file), { recursive: true });
      const database = new Database(file, { timeout: BUSY_TIMEOUT_MS });
      const found = Number(database.pragma('user_version', { simple: true }));
      if (found > RECORDER_VERSION) {
        database.close();
        this.#fail(message('problem.newer', { found, known: RECORDER_VERSION }));
        return;
      }
      database.pragma('journal_mode = WAL');
      database.pragma('synchronous = NORMAL');
      if (found === 0) database.transaction(() => database.exec(SCHEMA))();
      this.#database = database;
    } catch (error) {
      this.#fail(`${file}: ${detailOf(error)}`);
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

  /** Later events belong to a new shift, whose tick 0 is the midnight of `date`. */
  begin(station: string, date: string, tick: Tick): void {
    this.#shift = { station, date, tick };
    this.#backlog = [];
  }

  append(events: readonly ShiftEvent[]): void {
    const shift = this.#shift;
    if (!shift || !this.#database || events.length === 0) return;
    this.#backlog.push(...events);
    this.#attempt((database) => {
      const addShift = database.prepare('INSERT INTO shifts (station, began) VALUES (?, ?)');
      const addEvent = database.prepare(
        'INSERT INTO events (shift, tick, time, post, kind, code, params) VALUES (?, ?, ?, ?, ?, ?, ?)',
      );
      shift.id = database.transaction(() => {
        const id =
          shift.id ??
          Number(addShift.run(shift.station, formatMoment(shift.date, shift.tick)).lastInsertRowid);
        for (const { tick, post, kind, what } of this.#backlog) {
          addEvent.run(
            id,
            tick,
            formatMoment(shift.date, tick),
            post,
            kind,
            what.code,
            JSON.stringify(what.params),
          );
        }
        return id;
      })();
      this.written += this.#backlog.splice(0).length;
      this.failure = null;
    });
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
      const query =
        'SELECT * FROM events WHERE shift = ? AND kind IN (SELECT value FROM json_each(?)) ORDER BY id DESC';
      const events: RecordedEvent[] = [];
      for (const { id, time, kind, code, params } of database
        .prepare<unknown[], EventRow>(query)
        .iterate(shift, JSON.stringify(kinds))) {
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
