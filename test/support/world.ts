import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { execute, runUntil } from '#main/engine/simulation.ts';
import { parseSource } from '#main/storage/documents.ts';
import { formatSave, newShift, shiftFrom } from '#main/storage/saves.ts';
import { stationFrom } from '#main/storage/stations.ts';
import { timetableFrom } from '#main/storage/timetables.ts';
import { parseOrder } from '#shared/commands.ts';
import { parseClock } from '#shared/time.ts';

export const LIPOWIEC_TEXT = readFileSync('stations/lipowiec.yaml', 'utf8');
export const WEEKLY_TEXT = readFileSync('timetables/lipowiec.yaml', 'utf8');

export const stationOf = (text, file = 'station.yaml') => stationFrom(parseSource({ file, text }));
export const lipowiec = stationOf(LIPOWIEC_TEXT);
export const junction = stationOf(readFileSync('test/fixtures/junction.yaml', 'utf8'));

export const timetableOf = (text, station = lipowiec) =>
  timetableFrom(parseSource({ file: 'timetable.yaml', text }), () => station);
export const weekly = timetableOf(WEEKLY_TEXT);

export function timetableWith(trains, station = lipowiec) {
  const file = { format: 'nastawnia-timetable', version: 1, name: 'Test', station: station.file.id, trains };
  return timetableOf(JSON.stringify(file), station);
}

const shipped = new Map();

/** A shipped station with its own timetable, read when first wanted. */
export function shippedShift(id) {
  if (!shipped.has(id)) {
    const station = stationOf(readFileSync(`stations/${id}.yaml`, 'utf8'));
    shipped.set(id, {
      station,
      timetable: timetableOf(readFileSync(`timetables/${id}.yaml`, 'utf8'), station),
    });
  }
  return shipped.get(id);
}

/** A shift on Wednesday 12 March 2025. */
export function shiftAt(time, { station = lipowiec, timetable = weekly, ...setup } = {}) {
  const usual = {
    date: '2025-03-12',
    length: null,
    seed: 1,
    delays: 0,
    operator: 'simulated',
    automaticTelephone: false,
  };
  return newShift(station, timetable, { ...usual, time: parseClock(time), ...setup });
}

export const send = (world, command) => execute(world, { post: world.layout.home.id, ...command });
export const order = (world, text) => send(world, { type: 'desk', order: parseOrder(text) });
export const wait = (world, ticks) => runUntil(world, world.state.tick + ticks);
export const reloaded = (shift) => shiftFrom(parseSource({ file: 'save', text: formatSave(shift) }));

/** A folder that goes when the test ends, holding the given files. */
export function temporaryFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'nastawnia-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** The message with which some work fails. */
export function failureOf(work) {
  try {
    work();
  } catch (error) {
    return error.name === 'InputError' ? error.message : `unexpected ${error.stack}`;
  }
  return 'no failure';
}

/** The request with which a window starts the usual shift. */
export const START = {
  station: 'lipowiec',
  timetable: 'lipowiec',
  date: '2025-03-12',
  time: '06:00',
  hours: 4,
  delays: 0,
  automaticTelephone: false,
};
