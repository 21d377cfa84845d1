import { must } from '#shared/must.ts';
import type { Run } from '#shared/state/trains.ts';
import type { LineEnd, Post, Route, StationTrack } from '../track/layout.ts';
import { entrySignal, lineEndAt } from '../track/walk.ts';
import { SHORT_OF_SIGNAL } from '../trains/driver.ts';
import { performanceFor } from '../trains/stock.ts';

// Which station tracks a train can use. Nothing here depends on the state of the shift.

export type Working = Pick<Run, 'consist' | 'from' | 'to' | 'stop' | 'track'>;

export function trainRoutesFrom(end: LineEnd): Route[] {
  return entrySignal(end).routes.filter(({ kind }) => kind === 'train');
}

export function entryRoute(end: LineEnd, track: StationTrack): Route | undefined {
  return trainRoutesFrom(end).find(({ destination }) => destination === track.section);
}

/** The train routes that start at the signals at either end of a station track. */
export function exitRoutes(track: StationTrack): Route[] {
  return track.section.edges
    .flatMap(({ arcs }) => [arcs.up.exit, arcs.down.exit])
    .flatMap((exit) =>
      exit.kind === 'track' && exit.next.edge.section !== track.section
        ? (exit.next.signal?.routes ?? [])
        : [],
    )
    .filter(({ kind }) => kind === 'train');
}

export function exitRoute(track: StationTrack, end: LineEnd): Route | undefined {
  return exitRoutes(track).find(({ to }) => to === end);
}

/** The tracks that can take a train, best first: the timetabled one, then those with a platform if it needs one. */
export function suitableTracks(post: Post, working: Working): StationTrack[] {
  const { length, electric } = performanceFor(working.consist);
  const [from, to] = [lineEndAt(post, working.from), lineEndAt(post, working.to)];
  const rank = (track: StationTrack): number =>
    track.number === working.track ? 0 : track.platform || working.stop !== 'passenger' ? 1 : 2;
  return post.tracks
    .filter((track) => (!from || entryRoute(from, track)) && (!to || exitRoute(track, to)))
    .filter((track) => length + SHORT_OF_SIGNAL <= track.length && (track.wires || !electric))
    .sort((a, b) => rank(a) - rank(b));
}

export function bestTrack(post: Post, working: Working): StationTrack {
  return must(suitableTracks(post, working)[0], 'a suitable track');
}
