import { createHash } from 'node:crypto';
import type Database from 'better-sqlite3';
import type { EventKind } from '#shared/events.ts';
import type { MessageCode } from '#shared/message.ts';

/** Kept in SQLite's `user_version`. */
export const RECORDER_VERSION = 1;

/** Ie-104 §13.5 wants 72 hours of the densest traffic. docs/verification.md says how many trains this is. */
export const RING_CAPACITY = 250_000;

/** The one row that says how long the ring is, and pins both ends of the chain. */
export interface Ring {
  capacity: number;
  /** The hash before the oldest record that is kept. */
  anchor: string;
  /** The number and hash of the newest record. */
  last: number;
  head: string;
}

/** A record, with the shift that it belongs to. */
export interface RecordRow {
  id: number;
  shift: number;
  station: string;
  began: string;
  tick: number;
  time: string;
  post: string;
  kind: EventKind;
  code: MessageCode;
  params: string;
  hash: string;
}

export function chained(previous: string, text: string): string {
  return createHash('sha256').update(`${previous}\n${text}`).digest('hex');
}

export function hashAfter(previous: string, row: Omit<RecordRow, 'hash'>): string {
  const { id, shift, station, began, tick, time, post, kind, code, params } = row;
  return chained(previous, JSON.stringify([id, shift, station, began, tick, time, post, kind, code, params]));
}

export function readRing(database: Database.Database): Ring | undefined {
  return database.prepare<[], Ring>('SELECT * FROM ring').get();
}

export function versionOf(database: Database.Database): number {
  return Number(database.pragma('user_version', { simple: true }));
}

/** §13.6: the triggers refuse every change but an append, and every deletion but the ring's own. */
export function createSchema(database: Database.Database, capacity: number): void {
  const refuse = `BEGIN SELECT RAISE(ABORT, 'records cannot be changed or deleted'); END`;
  database.exec(`
    CREATE TABLE ring (capacity INTEGER NOT NULL, anchor TEXT NOT NULL, last INTEGER NOT NULL, head TEXT NOT NULL) STRICT;
    CREATE TABLE shifts (id INTEGER PRIMARY KEY, station TEXT NOT NULL, began TEXT NOT NULL) STRICT;
    CREATE TABLE events (
      id     INTEGER PRIMARY KEY,
      shift  INTEGER NOT NULL,
      tick   INTEGER NOT NULL,
      time   TEXT NOT NULL,
      post   TEXT NOT NULL,
      kind   TEXT NOT NULL,
      code   TEXT NOT NULL,
      params TEXT NOT NULL,
      hash   TEXT NOT NULL
    ) STRICT;
    CREATE INDEX events_by_shift ON events (shift, id);
    CREATE VIEW records AS SELECT events.*, station, began FROM events LEFT JOIN shifts ON shifts.id = shift;
    INSERT INTO ring VALUES (${capacity}, '', 0, '');

    CREATE TRIGGER events_appended BEFORE INSERT ON events WHEN NEW.id <= (SELECT last FROM ring) ${refuse};
    CREATE TRIGGER events_unchanged BEFORE UPDATE ON events ${refuse};
    CREATE TRIGGER events_kept BEFORE DELETE ON events WHEN OLD.id > (SELECT last - capacity FROM ring) ${refuse};
    CREATE TRIGGER shifts_unchanged BEFORE UPDATE ON shifts ${refuse};
    CREATE TRIGGER shifts_kept BEFORE DELETE ON shifts WHEN EXISTS (SELECT 1 FROM events WHERE shift = OLD.id) ${refuse};
    CREATE TRIGGER ring_unshortened BEFORE UPDATE OF capacity ON ring ${refuse};
    CREATE TRIGGER ring_kept BEFORE DELETE ON ring ${refuse};
    PRAGMA user_version = ${RECORDER_VERSION};
  `);
}
