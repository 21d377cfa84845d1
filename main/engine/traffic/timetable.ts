import type { Service, TimetableFile } from '#shared/files/timetable.ts';
import { message } from '#shared/message.ts';
import { parseClock } from '#shared/time.ts';
import { DAY, HOUR, type Tick } from '#shared/units.ts';
import { Flaws, type Path } from '../flaws.ts';
import type { Layout, Post } from '../track/layout.ts';
import { farEnd, lineEndAt } from '../track/walk.ts';
import { parseConsist } from '../trains/stock.ts';
import { suitableTracks, type Working } from './tracks.ts';

/** A departure earlier than its arrival is read as the next day's, but only up to this long a stop. */
const LONGEST_STOP = 12 * HOUR;

export function workingOf({ consist, from, to, stop, track }: Service): Working {
  return { consist, stop, from: from ?? null, to: to ?? null, track: track ?? null };
}

/** Since the midnight of a day on which the service runs. A through train's one time serves as both. */
export function timesOf(service: Service): { arrival: Tick | null; departure: Tick | null } {
  const first = parseClock(service.arrival ?? service.departure ?? '');
  const last = parseClock(service.departure ?? service.arrival ?? '');
  return {
    arrival: service.from === undefined ? null : first,
    departure: service.to === undefined ? null : last < first ? last + DAY : last,
  };
}

function checkLines(post: Post, service: Service, path: Path, flaws: Flaws): boolean {
  const known = post.lineEnds.filter((end) => farEnd(end).post.role === 'neighbour');
  const unknown = (['from', 'to'] as const).filter((key) => {
    const address = service[key];
    return address !== undefined && !known.some((end) => end === lineEndAt(post, address));
  });
  for (const key of unknown) {
    const lines = known.map(({ address }) => address).join(', ');
    flaws.add([...path, key], message('problem.unknown-line', { name: service[key] ?? '', known: lines }));
  }
  return unknown.length === 0;
}

function checkTimes(service: Service, path: Path, flaws: Flaws): void {
  const { number: train, from, to, arrival, departure, stop } = service;
  if (from === undefined && to === undefined)
    return flaws.add(path, message('problem.goes-nowhere', { train }));
  if (arrival === undefined && departure === undefined)
    return flaws.add(path, message('problem.no-time', { train }));
  if (from === undefined && arrival !== undefined)
    return flaws.add([...path, 'arrival'], message('problem.arrival-without-from', { train }));
  if (to === undefined && departure !== undefined)
    return flaws.add([...path, 'departure'], message('problem.departure-without-to', { train }));
  const times = timesOf(service);
  if (times.arrival !== null && times.departure !== null && times.departure - times.arrival > LONGEST_STOP) {
    flaws.add([...path, 'departure'], message('problem.departs-before-arrival', { train }));
  }
  if (
    stop === 'none' &&
    (from === undefined || to === undefined || from.toLowerCase() === to.toLowerCase())
  ) {
    flaws.add([...path, 'stop'], message('problem.must-stop', { train }));
  }
  return undefined;
}

function checkTrack(post: Post, service: Service, path: Path, flaws: Flaws): void {
  const { number: train, track } = service;
  const suitable = suitableTracks(post, workingOf(service));
  if (track !== undefined && !post.tracks.some(({ number }) => number === track)) {
    flaws.add([...path, 'track'], message('problem.unknown-track', { name: track }));
  } else if (suitable.length === 0) {
    flaws.add(path, message('problem.no-suitable-track', { train }));
  } else if (track !== undefined && !suitable.some(({ number }) => number === track)) {
    flaws.add([...path, 'track'], message('problem.unsuitable-track', { train, track }));
  }
}

/** Throws a `FlawedFile` unless every train of the timetable can be run at the station. */
export function checkTimetable(layout: Layout, { station, trains }: TimetableFile): void {
  const flaws = new Flaws();
  if (station !== layout.id)
    flaws.add(['station'], message('problem.other-station', { station, expected: layout.id }));
  flaws.throwIfAny();

  const starting = new Set(trains.filter(({ from }) => from === undefined).map(({ number }) => number));
  const running = new Set<string>();
  trains.forEach((service, index) => {
    const path = ['trains', index];
    const { number: train, becomes, days } = service;
    const consist = parseConsist(service.consist);
    if ('code' in consist) flaws.add([...path, 'consist'], consist);
    if (checkLines(layout.home, service, path, flaws) && !('code' in consist))
      checkTrack(layout.home, service, path, flaws);
    checkTimes(service, path, flaws);
    if (becomes !== undefined && (service.to !== undefined || !starting.has(becomes))) {
      flaws.add([...path, 'becomes'], message('problem.bad-becomes', { train, becomes }));
    }
    if (days.some((day) => running.has(`${train}@${day}`)))
      flaws.add(path, message('problem.runs-twice', { train }));
    for (const day of days) running.add(`${train}@${day}`);
  });
  flaws.throwIfAny();
}
