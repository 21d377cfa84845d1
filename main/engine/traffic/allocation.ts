import type { Run, Train } from '#shared/state/trains.ts';
import { isOnItsWay, permissionFrom } from '../comms/announcements.ts';
import { isOccupied } from '../field/detection.ts';
import { hasWheels } from '../field/wheels.ts';
import { closureObstacle } from '../interlocking/closures.ts';
import { holderOfSection, isClosed, routesFrom } from '../interlocking/holdings.ts';
import type { LineEnd, Post, StationTrack } from '../track/layout.ts';
import { entrySignal, farEnd, lineEndAt, startOf } from '../track/walk.ts';
import { extentOf, headArc } from '../trains/position.ts';
import type { World } from '../world.ts';
import { activeRuns, runOf } from './runs.ts';
import { entryRoute, exitRoute, suitableTracks } from './tracks.ts';

// Why trains cannot deadlock: none is let on to a line towards a post unless a track there can be kept for it.
// Every line therefore empties, and a neighbour takes whatever it is sent.

/** The runs that are heading for this end and have yet to reach its entry signal, nearest first. */
export function approaching(world: World, end: LineEnd): Run[] {
  const sender = farEnd(end).post;
  const toGo = (train: Train): number => Math.abs(extentOf(world, train).front - startOf(end.inward).place);
  return world.state.trains
    .filter((train) => {
      const { edge, direction } = headArc(world, train);
      const setOut =
        edge.section?.post === sender &&
        isOnItsWay(world, end.line, { train: train.number, sender: sender.id });
      return setOut || (edge.line === end.line && direction === end.inward.direction);
    })
    .sort((a, b) => toGo(a) - toGo(b))
    .map((train) => runOf(world, train));
}

/** The runs that will come to this end's entry signal: those on the line, and one that has been given it. */
export function expectedAt(world: World, end: LineEnd): Run[] {
  const onLine = approaching(world, end);
  const permission = permissionFrom(world, farEnd(end));
  const invited = permission && activeRuns(world).find(({ number }) => number === permission.train);
  return invited && !onLine.includes(invited) ? [...onLine, invited] : onLine;
}

/** The expected runs that no route yet takes in. */
function needingTracks(world: World, post: Post): Run[] {
  return post.lineEnds.flatMap((end) => {
    const routed = routesFrom(world, entrySignal(end)).some(
      ({ state }) =>
        state.phase === 'setting' ||
        (state.phase === 'locked' && state.reached === 0 && state.releaseAt === null),
    );
    return expectedAt(world, end).slice(routed ? 1 : 0);
  });
}

function isFree(world: World, { section }: StationTrack): boolean {
  return !hasWheels(world, section) && !isOccupied(world, section) && !holderOfSection(world, section);
}

/** No closure lies between the track and the lines that the run comes and goes by. */
function isOpen(world: World, post: Post, run: Run, track: StationTrack): boolean {
  const [from, to] = [lineEndAt(post, run.from), lineEndAt(post, run.to)];
  const routes = [from && entryRoute(from, track), to && exitRoute(track, to)];
  return !isClosed(world, track.section) && routes.every((route) => !route || !closureObstacle(world, route));
}

function canSeat(choices: readonly StationTrack[][], taken: readonly StationTrack[]): boolean {
  const [first, ...rest] = choices;
  return !first || first.some((track) => !taken.includes(track) && canSeat(rest, [...taken, track]));
}

/** The tracks, best first, that a run can have while leaving one for every other train already promised. */
export function availableTracks(world: World, post: Post, run: Run): StationTrack[] {
  const freeFor = (one: Run): StationTrack[] =>
    suitableTracks(post, one).filter((track) => isFree(world, track) && isOpen(world, post, one, track));
  // A train that was invited with no track for it must not keep the others out as well.
  const others = needingTracks(world, post)
    .filter((other) => other !== run)
    .map((other) => ({ other, choices: freeFor(other) }))
    .filter(({ choices }) => choices.length > 0);
  const promised = others.map(({ choices }) => choices);
  const free = freeFor(run);
  const fair = free.filter((track) => canSeat(promised, [track]));
  if (fair.length > 0 || !post.lineEnds.some((end) => approaching(world, end).includes(run))) return fair;

  // A person has promised more than the post can hold. The last track goes to a train that is blocking the way out.
  const blocksExit = ({ from }: Run): boolean =>
    world.state.trains.some(
      (train) => headArc(world, train).edge.section?.post === post && runOf(world, train).to === from,
    );
  return blocksExit(run) || !others.some(({ other }) => blocksExit(other)) ? free : [];
}
