import { execFileSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { exportRecords, verifyExport } from '#main/recorder/export.ts';
import { Recorder } from '#main/recorder/recorder.ts';
import { verifyRecorder } from '#main/recorder/verify.ts';
import { EVENT_KINDS } from '#shared/events.ts';
import { message } from '#shared/message.ts';
import { translate } from '#shared/translate.ts';
import { DAY, HOUR } from '#shared/units.ts';
import { temporaryFolder } from '../../support/world.ts';

const command = (tick, order) => ({
  tick,
  post: 'Lp',
  kind: 'command',
  what: message('event.command', { order }),
  urgent: false,
});

function opened(file, capacity = undefined) {
  const recorder = new Recorder(file, capacity);
  onTestFinished(() => recorder.close());
  return recorder;
}

function read(recorder, query = {}, language = 'en') {
  const events = recorder.read(
    { shift: recorder.shifts()[0]?.id ?? 0, kinds: EVENT_KINDS, search: '', limit: 100, ...query },
    language,
  );
  return events.map(({ time, what }) => `${time} ${translate(language, what)}`);
}

test('keeps events in order with their dates, across a restart, and reads them in either language', () => {
  const file = join(temporaryFolder(), 'new', 'recorder.sqlite');
  const first = opened(file);
  first.begin('Lipowiec', '2025-03-12', 23 * HOUR);
  first.append([command(23 * HOUR, 'A E Pociąg'), command(DAY + 15, '1 Minus')]);
  first.close();

  const second = opened(file);
  expect(second.shifts()).toEqual([{ id: 1, station: 'Lipowiec', began: '2025-03-12 23:00:00' }]);
  expect(read(second)).toEqual([
    '2025-03-13 00:00:01 Command 1 Minus',
    '2025-03-12 23:00:00 Command A E Pociąg',
  ]);
  expect(read(second, { search: 'polecenie a e pociag' }, 'pl')).toEqual([
    '2025-03-12 23:00:00 Polecenie A E Pociąg',
  ]);
  expect(read(second, { kinds: ['alarm'] })).toEqual([]);
  expect(read(second, { limit: 1 })).toHaveLength(1);
});

test('typed text stays text', () => {
  const recorder = opened(join(temporaryFolder(), 'r.sqlite'));
  const typed = `'); DROP TABLE events; -- {{order}} $t(cli.ok) %`;
  recorder.begin('L', '2025-03-12', 0);
  recorder.append([command(0, typed), command(0, 'other')]);
  expect(read(recorder, { search: '%' })).toEqual([`2025-03-12 00:00:00 Command ${typed}`]);
});

test('events that meet a locked database are written once it is free', () => {
  const file = join(temporaryFolder(), 'r.sqlite');
  const recorder = opened(file);
  const rival = new Database(file);
  rival.exec('BEGIN IMMEDIATE');
  recorder.begin('L', '2025-03-12', 0);
  recorder.append([command(0, 'first')]);
  expect(translate('en', recorder.failure)).toBe('The recorder is not working: database is locked');
  rival.close();
  recorder.append([command(0, 'second')]);
  expect([recorder.failure, read(recorder).length]).toEqual([null, 2]);
});

test('a damaged or newer file is reported and left untouched, and nothing throws', () => {
  const folder = temporaryFolder({ damaged: 'not a database, '.repeat(100) });
  const newer = new Database(join(folder, 'newer'));
  newer.pragma('user_version = 2');
  newer.close();
  for (const [name, reason] of [
    ['damaged', 'file is not a database'],
    ['newer', 'from a newer Nastawnia'],
  ]) {
    const before = readFileSync(join(folder, name));
    const recorder = opened(join(folder, name));
    recorder.begin('L', '2025-03-12', 0);
    recorder.append([command(0, 'x')]);
    expect(translate('en', recorder.failure)).toMatch(reason);
    expect(read(recorder)).toEqual([]);
    expect(readFileSync(join(folder, name))).toEqual(before);
  }
});

const commands = (count) => Array.from({ length: count }, (_, index) => command(index, `order ${index + 1}`));

/** A ring of ten that has taken fifteen records, so it holds 6 to 15. */
function wrapped() {
  const file = join(temporaryFolder(), 'r.sqlite');
  const recorder = opened(file, 10);
  recorder.begin('Old', '2025-03-11', 0);
  recorder.append(commands(3));
  recorder.begin('Lipowiec', '2025-03-12', 0);
  for (const event of commands(12)) recorder.append([event]);
  const database = new Database(file);
  onTestFinished(() => database.close());
  return { file, recorder, database };
}

describe('the ring', () => {
  test('drops its oldest records and their shift, and its chain still holds', () => {
    const { file, recorder } = wrapped();
    expect([read(recorder).length, read(recorder).at(-1), recorder.shifts().length]).toEqual([
      10,
      '2025-03-12 00:00:00 Command order 3',
      1,
    ]);
    expect(verifyRecorder(file)).toEqual({ intact: true, records: 10, head: recorder.ring().head });
  });

  test('stops growing once it is full', () => {
    const file = join(temporaryFolder(), 'r.sqlite');
    const sizes = [2, 20].map((laps) => {
      const recorder = opened(file, 500);
      recorder.begin('L', '2025-03-12', 0);
      for (let batch = 0; batch < laps * 5; batch++) recorder.append(commands(100));
      recorder.close();
      return statSync(file).size;
    });
    expect(sizes[1]).toBeLessThan(sizes[0] * 1.15);
  });

  test('keeps one chain for two programs that share the file', () => {
    const { file, recorder } = wrapped();
    const other = opened(file);
    other.begin('Other', '2025-03-12', 0);
    for (const writer of [other, recorder, other]) writer.append(commands(2));
    expect([verifyRecorder(file).intact, other.ring().last]).toEqual([true, 21]);
  });
});

describe('tampering', () => {
  const CHANGES = [
    [`UPDATE events SET params = '{"order":"x"}' WHERE id = 9`, 9, 'verify.altered'],
    [`UPDATE events SET time = '2025-03-12 09:00:00' WHERE id IN (11, 13)`, 11, 'verify.altered'],
    [`UPDATE shifts SET station = 'Elsewhere'`, 6, 'verify.altered'],
    [
      'REPLACE INTO events SELECT 8, shift, 0, time, post, kind, code, params, hash FROM events WHERE id = 9',
      8,
      'verify.altered',
    ],
    ['DELETE FROM events WHERE id = 12', 12, 'verify.missing'],
    ['DELETE FROM events WHERE id = 6', 6, 'verify.missing'],
    ['DELETE FROM events WHERE id > 13', 14, 'verify.missing'],
    ['UPDATE ring SET capacity = 5', 6, 'verify.altered'],
  ];

  test.each(CHANGES)('is refused: %s', (sql) => {
    expect(() => wrapped().database.exec(sql)).toThrow('records cannot be changed or deleted');
  });

  test.each(CHANGES)('is found, with the guards removed: %s', (sql, record, code) => {
    const { file, database } = wrapped();
    for (const { name } of database.prepare(`SELECT name FROM sqlite_schema WHERE type = 'trigger'`).all())
      database.exec(`DROP TRIGGER ${name}`);
    database.exec(sql);
    expect(verifyRecorder(file)).toMatchObject({ intact: false, record, cause: { code } });
  });
});

describe('an export', () => {
  const exported = (recorder) =>
    exportRecords(recorder, { shift: null, kinds: EVENT_KINDS, search: '' }, 'en');

  test('is sealed, and names the first line that differs', () => {
    const lines = exported(wrapped().recorder).split('\n');
    const blamed = (changed) => verifyExport({ file: 'x', text: changed.join('\n') })?.line;
    expect(lines[4]).toMatch(/^6 \| 2025-03-12 00:00:00 \| Command \| Command order 3 \| [\da-f]{8}$/);
    expect(blamed(lines)).toBeUndefined();
    expect(blamed(lines.with(6, lines[6].replace('order', 'Order')))).toBe(7);
    expect(blamed(lines.toSpliced(8, 1))).toBe(9);
    expect(blamed(lines.slice(0, 10))).toBe(10);
    expect(blamed([...lines, 'one more'])).toBe(15);
  });

  test('lets typed text start neither a line nor a formula', () => {
    const { recorder } = wrapped();
    recorder.append([command(0, 'a\n99 | forged\t=1;=cmd(),"@x \ud800')]);
    const text = exported(recorder);
    expect(text.split('\n').at(-3)).toMatch(`Command a 99 | forged =1;'=cmd(),"'@x`);
    expect(verifyExport({ file: 'x', text: Buffer.from(text).toString() })).toBeUndefined();
  });
});

test('a long outage loses the newest events, and says how many', () => {
  const { recorder, database } = wrapped();
  database.exec('BEGIN IMMEDIATE');
  recorder.append(commands(20_005));
  database.exec('ROLLBACK');
  recorder.append(commands(1));
  expect(read(recorder)[0]).toMatch('Events lost while the recorder was out of order: 6');
});

test.runIf(process.platform === 'linux')(
  'a disk that takes no more is a failure, not a crash, and leaves the chain whole',
  () => {
    const file = join(temporaryFolder(), 'r.sqlite');
    const script = `
    import { Recorder } from '#main/recorder/recorder.ts';
    const recorder = new Recorder(process.argv[1]);
    recorder.begin('L', '2025-03-12', 0);
    for (let batch = 0; batch < 100; batch++) recorder.append(${JSON.stringify(commands(50))});
    console.log(JSON.stringify({ failure: recorder.failure?.code, written: recorder.written }));`;
    // A limit on the size of files stands in for a full disk.
    const limited = [
      '-c',
      'ulimit -f 400; exec "$0" --input-type=module -e "$1" "$2"',
      process.execPath,
      script,
      file,
    ];
    const { failure, written } = JSON.parse(execFileSync('sh', limited, { encoding: 'utf8' }));
    expect([failure, written > 0]).toEqual(['problem.recorder', true]);
    expect(verifyRecorder(file)).toMatchObject({ intact: true, records: written });
  },
);
