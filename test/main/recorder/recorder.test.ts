import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { Recorder } from '#main/recorder/recorder.ts';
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

function opened(file) {
  const recorder = new Recorder(file);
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
