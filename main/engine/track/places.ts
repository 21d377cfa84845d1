import { message, type Message } from '#shared/message.ts';
import { fromKm, fromKmh, type Metres } from '#shared/units.ts';
import type { Path } from '../flaws.ts';
import { Site } from './site.ts';
import { formatKm, type Way } from './ways.ts';

/** An automatic crossing's sensors stand this many seconds before it, at the line's speed. */
const WARNING_SECONDS = 35;

/** Where a train passes the sensors of a crossing: first with rising kilometres, then with falling. */
export function sensorPlaces(way: Way, place: Metres): [Metres, Metres] {
  const reach = Math.round(fromKmh(Math.max(...way.stretches.map(({ speed }) => speed))) * WARNING_SECONDS);
  return [Math.max(way.from.at.place, place - reach), Math.min(way.to.at.place, place + reach)];
}

/** Before tracks are cut into edges, marks a cut wherever something stands. */
export function reservePlaces(site: Site): void {
  const { spec, flaws } = site;
  const ends = spec.ends
    .filter(({ kind }) => kind === 'line')
    .map(({ id }) => id)
    .join(', ');
  const notALine = (name: string): Message => message('problem.not-a-line-end', { name, ends });
  const reserve = (
    path: Path,
    track: string,
    km: number,
    on: 'track' | 'line' | 'either',
    [trackKey, kmKey] = ['track', 'km'],
  ): Way | undefined => {
    const way = site.ways.get(track);
    const place = fromKm(km);
    if (!way && on === 'line') return flaws.add([...path, trackKey], notALine(track));
    if (!way || (way.line && on === 'track'))
      return flaws.add([...path, trackKey], message('problem.unknown-track', { name: track }));
    if (!way.line && on === 'line') return flaws.add([...path, trackKey], notALine(track));
    if (place < way.from.at.place || place > way.to.at.place) {
      const range = { from: formatKm(way.from.at.place), to: formatKm(way.to.at.place) };
      return flaws.add(
        [...path, kmKey],
        message('problem.off-track', { km: formatKm(place), track, ...range }),
      );
    }
    way.cuts.add(place);
    return way;
  };
  for (const list of ['signals', 'derailers', 'shuntLimits', 'shuntEnds'] as const) {
    spec[list].forEach(({ track, km }, index) =>
      reserve(site.path(list, index), track, km, list === 'signals' ? 'either' : 'track'),
    );
  }
  spec.platforms.forEach((platform, index) => {
    for (const key of ['from', 'to'] as const)
      reserve(site.path('platforms', index), platform.track, platform[key], 'track', ['track', key]);
  });
  spec.diamonds.forEach(({ tracks, km }, index) => {
    for (const track of tracks) reserve(site.path('diamonds', index), track, km, 'track', ['tracks', 'km']);
  });
  spec.sidings.forEach(({ line, km }, index) =>
    reserve(site.path('sidings', index), line, km, 'line', ['line', 'km']),
  );
  spec.crossings.forEach(({ kind, tracks, km }, index) => {
    for (const track of tracks) {
      const way = reserve(site.path('crossings', index), track, km, kind === 'worked' ? 'track' : 'line', [
        'tracks',
        'km',
      ]);
      if (way?.line) for (const place of sensorPlaces(way, fromKm(km))) way.cuts.add(place);
    }
  });
}
