import { fold } from '#shared/ids.ts';
import { message } from '#shared/message.ts';
import { must } from '#shared/must.ts';
import { InputError } from '#shared/problem.ts';
import { parseClock } from '#shared/time.ts';
import type { Tick } from '#shared/units.ts';
import { datesCovered, servicesOn } from './calendar.ts';
import { type Feed, readRequiredTable, readTable, type Row } from './feed.ts';

/** A train's visit to the chosen stop. Stops are given by the names of their stations. */
export interface Call {
  readonly trip: string;
  readonly shortName: string;
  readonly previous: string | null;
  readonly next: string | null;
  readonly origin: string;
  readonly destination: string;
  /** Since the midnight of the service day, so possibly past 24:00. */
  readonly arrival: Tick;
  readonly departure: Tick;
  /** Nobody may board or alight. */
  readonly passes: boolean;
}

interface Visit {
  readonly station: string;
  readonly sequence: number;
  readonly arrival: Tick | undefined;
  departure: Tick | undefined;
  readonly passes: boolean;
}

export function sameName(one: string, other: string): boolean {
  const plain = (name: string): string => fold(name).replace(/\s+/g, ' ').trim();
  return plain(one) === plain(other);
}

/** Each stop's station, by name. Platforms, and boarding areas on them, name their parents. */
function readStations(feed: Feed): Map<string, string> {
  const stops = new Map<string, { name: string; parent: string }>();
  const eachStop = (visit: (row: Row) => void): void =>
    readRequiredTable(feed, 'stops.txt', ['stop_id'], visit);
  eachStop((row) =>
    stops.set(row.get('stop_id'), { name: row.get('stop_name'), parent: row.get('parent_station') }),
  );
  eachStop((row) => {
    const value = row.get('parent_station');
    if (value !== '' && !stops.has(value))
      throw row.blame(message('gtfs.bad-value', { column: 'parent_station', value }));
  });
  const parentOf = (id: string): string => stops.get(id)?.parent || id;
  return new Map(stops.keys().map((id) => [id, must(stops.get(parentOf(parentOf(id)))).name || id]));
}

function findStation(feed: Feed, stations: Map<string, string>, wanted: string): string {
  const names = [...new Set(stations.values())];
  const found =
    names.find((name) => name === wanted) ??
    names.find((name) => sameName(name, wanted)) ??
    stations.get(wanted);
  if (found) return found;
  const similar = names
    .filter((name) => fold(name).includes(fold(wanted).slice(0, 5)))
    .slice(0, 8)
    .join(', ');
  const cause = similar
    ? message('gtfs.unknown-stop-like', { stop: wanted, similar })
    : message('gtfs.unknown-stop', { stop: wanted });
  throw new InputError({ file: feed.name, cause });
}

interface Trip {
  readonly shortName: string;
  /** No calendar says whether it runs. That matters only if it calls at the chosen stop. */
  readonly doubt?: InputError;
}

/** The trains that run on a date, or may. */
function readTrains(feed: Feed, date: string): Map<string, Trip> {
  const railways = new Set<string>();
  readRequiredTable(feed, 'routes.txt', ['route_id', 'route_type'], (row) => {
    // 2 is rail; 100–117 are its extended types.
    const type = Number(row.get('route_type'));
    if (!Number.isInteger(type))
      throw row.blame(message('gtfs.bad-value', { column: 'route_type', value: row.get('route_type') }));
    if (type === 2 || (type >= 100 && type <= 117)) railways.add(row.get('route_id'));
  });
  const services = servicesOn(feed, date);
  const trains = new Map<string, Trip>();
  readRequiredTable(feed, 'trips.txt', ['route_id', 'service_id', 'trip_id'], (row) => {
    const value = row.get('service_id');
    if (!railways.has(row.get('route_id')) || services.get(value) === false) return;
    const doubt = services.has(value)
      ? undefined
      : row.blame(message('gtfs.no-calendar', { service: value }));
    trains.set(row.get('trip_id'), { shortName: row.get('trip_short_name'), doubt });
  });
  return trains;
}

function timeIn(row: Row, column: string): Tick | undefined {
  const value = row.get(column);
  if (value === '') return undefined;
  if (!/^\d{1,3}:[0-5]\d(:[0-5]\d)?$/.test(value))
    throw row.blame(message('gtfs.bad-value', { column, value }));
  return parseClock(value);
}

function readVisits(
  feed: Feed,
  trains: Map<string, Trip>,
  stations: Map<string, string>,
): Map<string, Visit[]> {
  const trips = new Map<string, Visit[]>(trains.keys().map((trip) => [trip, []]));
  readRequiredTable(feed, 'stop_times.txt', ['trip_id', 'stop_id', 'stop_sequence'], (row) => {
    const visits = trips.get(row.get('trip_id'));
    if (!visits) return;
    const station = stations.get(row.get('stop_id'));
    const sequence = Number(row.get('stop_sequence'));
    const bad = station === undefined ? 'stop_id' : Number.isInteger(sequence) ? undefined : 'stop_sequence';
    if (bad) throw row.blame(message('gtfs.bad-value', { column: bad, value: row.get(bad) }));
    const [arrival, departure] = [timeIn(row, 'arrival_time'), timeIn(row, 'departure_time')];
    if ((departure ?? Infinity) < (arrival ?? 0)) throw row.blame(message('gtfs.backwards'));
    const passes = row.get('pickup_type') === '1' && row.get('drop_off_type') === '1';
    visits.push({
      station: must(station),
      sequence,
      arrival: arrival ?? departure,
      departure: departure ?? arrival,
      passes,
    });
  });
  return trips;
}

/** In order, with a move between two platforms of one station counted as a single visit. */
function itinerary(visits: readonly Visit[]): Visit[] {
  const merged: Visit[] = [];
  for (const visit of visits.toSorted((a, b) => a.sequence - b.sequence)) {
    const last = merged.at(-1);
    if (last?.station === visit.station) last.departure = visit.departure ?? last.departure;
    else merged.push(visit);
  }
  return merged;
}

/** GTFS lets a stop between two timed ones go without a time. */
function interpolate(visits: readonly Visit[], index: number): Tick | undefined {
  const before = visits.findLastIndex(({ departure }, at) => at < index && departure !== undefined);
  const after = visits.findIndex(({ arrival }, at) => at > index && arrival !== undefined);
  const [left, reached] = [visits[before]?.departure, visits[after]?.arrival];
  return left === undefined || reached === undefined
    ? undefined
    : left + ((reached - left) * (index - before)) / (after - before);
}

/** Every train that calls at a stop on a service day, in order of time. */
export function callsAt(feed: Feed, stop: string, date: string): { station: string; calls: Call[] } {
  const stations = readStations(feed);
  const station = findStation(feed, stations, stop);
  const trains = readTrains(feed, date);
  const calls = [...readVisits(feed, trains, stations)].flatMap(([trip, unsorted]) => {
    const visits = itinerary(unsorted);
    return visits.flatMap((visit, index): Call[] => {
      if (visit.station !== station || visits.length < 2) return [];
      const { shortName, doubt } = must(trains.get(trip));
      if (doubt) throw doubt;
      const arrival = visit.arrival ?? interpolate(visits, index);
      if (arrival === undefined)
        throw new InputError({ file: feed.name, cause: message('gtfs.no-time', { trip, stop: station }) });
      const [previous, next] = [visits[index - 1]?.station ?? null, visits[index + 1]?.station ?? null];
      const ends = { origin: must(visits[0]).station, destination: must(visits.at(-1)).station };
      const departure = visit.departure ?? arrival;
      return [
        {
          trip,
          shortName,
          previous,
          next,
          ...ends,
          arrival,
          departure,
          passes: visit.passes,
        },
      ];
    });
  });
  if (calls.length === 0)
    throw new InputError({
      file: feed.name,
      cause: message('gtfs.no-trains', { stop: station, date, ...datesCovered(feed) }),
    });

  const calling = new Set(calls.map(({ trip }) => trip));
  readTable(feed, 'frequencies.txt', ['trip_id'], (row) => {
    if (calling.has(row.get('trip_id')))
      throw row.blame(message('gtfs.frequencies', { trip: row.get('trip_id') }));
  });
  return { station, calls: calls.sort((a, b) => firstTime(a) - firstTime(b)) };
}

export function firstTime({ previous, arrival, departure }: Call): Tick {
  return previous === null ? departure : arrival;
}

/** The stops next to the chosen one, each of which needs a line. */
export function neighboursOf(calls: readonly Call[]): string[] {
  return [...new Set(calls.flatMap(({ previous, next }) => [previous, next]))]
    .filter((name) => name !== null)
    .sort();
}
