import { must } from '#shared/must.ts';
import { type Run, Train } from '#shared/state/trains.ts';
import { type Metres, SECOND } from '#shared/units.ts';
import { permissionFrom, sendsUnasked } from '../comms/announcements.ts';
import { letsTrainPass } from '../field/detection.ts';
import { hasWheels } from '../field/wheels.ts';
import type { LineEnd, Post, Signal, StationTrack } from '../track/layout.ts';
import { entrySignal, trackBehind } from '../track/walk.ts';
import {
  approachingTrains,
  availableTracks,
  distanceTo,
  firstOpen,
  promisesTrack,
  readyChain,
} from '../traffic/allocation.ts';
import { callAt, runOf, trainOf } from '../traffic/runs.ts';
import { type Chain, chainsTo, innerEnd, trainRoutesFrom } from '../traffic/tracks.ts';
import { headArc, signalsAhead } from '../trains/position.ts';
import type { World } from '../world.ts';
import { blockIsStuck, type Departure, departuresBy, type Step } from './knowledge.ts';
import { trySetting } from './setting.ts';
import { recoverOverrun, sendOnSubstitute } from './substitute-duties.ts';

/** The exit signal of a stopping train is cleared this long before it is ready to leave. */
const CLEAR_AHEAD = 45 * SECOND;

/** How near a train comes before its entry is set. An earlier route would only keep others waiting. */
const ENTRY_FROM = { automatic: 3500, other: 5000 };
/** Until it is this near, a train waits for the best track and is not sent to another. */
const ANY_TRACK_FROM: Metres = 1500;

/** Takes a train from a signal to a track, by whatever has been set for it already. One that has had to stop takes any way. */
function admit(world: World, { speed }: Train, signal: Signal, tracks: () => readonly StationTrack[]): Step {
  const ready = readyChain(world, signal);
  const last = ready.at(-1);
  const from = last ? innerEnd(last) : signal;
  if (!from) return trySetting(world, [ready]);
  const ways = tracks().map((track) => chainsTo(from, track));
  const onward = [...ways.map((chains) => firstOpen(world, chains)), ...(speed === 0 ? ways.flat() : [])];
  return trySetting(
    world,
    onward.flatMap((chain) => (chain ? [[...ready, ...chain]] : [])),
  );
}

function receive(world: World, end: LineEnd): Step {
  const { post, line } = end;
  const [train] = approachingTrains(world, end);
  if (!train) return undefined;
  if (post.role === 'neighbour') return trySetting(world, [trainRoutesFrom(end)]);
  const distance = distanceTo(world, end, train);
  if (distance > ENTRY_FROM[line.automatic ? 'automatic' : 'other']) return undefined;
  return admit(world, train, entrySignal(end), () => {
    const run = callAt(world, runOf(world, train), post);
    const tracks = availableTracks(world, post, run);
    if (distance <= ANY_TRACK_FROM) return tracks;
    return tracks.slice(0, 1).filter(({ number }) => promisesTrack(end) || (run.track ?? number) === number);
  });
}

/** A train that has been let in only as far as a route signal. */
function bringIn(world: World, post: Post, train: Train): Step {
  const run = runOf(world, train);
  if (headArc(world, train).edge.section?.post !== post || run.actual.track !== null || train.shunting)
    return undefined;
  const [signal] = signalsAhead(world, train);
  return signal && !trackBehind(signal)
    ? admit(world, train, signal, () => availableTracks(world, post, run))
    : undefined;
}

/** The routes by which a run is to take the line, once it is known which signal it will come to. */
function exitFor(world: World, end: LineEnd, run: Run): Chain | undefined {
  if (end.post.role === 'neighbour') {
    const staging = must(trainRoutesFrom(end)[0]?.destination);
    const exit = end.post.routes.find(({ to }) => to === end);
    return exit && run.status === 'waiting' && !hasWheels(world, staging) ? [exit] : undefined;
  }
  const train = trainOf(world, run);
  for (const signal of train ? signalsAhead(world, train) : []) {
    const ready = readyChain(world, signal);
    const ways = chainsTo(signal, end);
    const exit = firstOpen(world, [
      ...ways.filter((way) => ready.every((route, index) => way[index] === route)),
      ...ways,
    ]);
    if (exit || !letsTrainPass(world, signal)) return exit;
  }
  return undefined;
}

/** The trains that may leave by this end, soonest first, each with its routes. */
export function permittedDepartures(world: World, end: LineEnd): (Departure & { chain: Chain })[] {
  const permission = permissionFrom(world, end);
  const unasked = sendsUnasked(world, end);
  if (!unasked && (!permission || permission.stage === 'holding')) return [];
  return departuresBy(world, end).flatMap((departure) => {
    const chain =
      (unasked || departure.run.number === permission?.train) && exitFor(world, end, departure.run);
    return chain ? [{ ...departure, chain }] : [];
  });
}

function send(world: World, end: LineEnd): Step {
  const due = permittedDepartures(world, end).filter(({ run, readyAt }) => {
    const ahead = end.post.role === 'neighbour' ? 0 : run.stop === 'none' ? Infinity : CLEAR_AHEAD;
    return readyAt - world.state.tick <= ahead;
  });
  const [first] = due;
  if (!first) return undefined;
  if (!blockIsStuck(world, end))
    return trySetting(
      world,
      due.map(({ chain }) => chain),
    );
  const exit = must(first.chain.at(-1));
  const train = trainOf(world, first.run);
  // Sz does not last, so it waits for the train to stand ready at the last signal.
  const standsReady =
    !train ||
    (train.speed === 0 && train.activity.kind !== 'dwelling' && signalsAhead(world, train)[0] === exit.from);
  return standsReady
    ? sendOnSubstitute(world, exit)
    : trySetting(world, first.chain.length > 1 ? [first.chain.slice(0, -1)] : []);
}

export function routeDuty(world: World, post: Post): Step {
  const forOverruns = world.state.trains.values().map((train) => recoverOverrun(world, train, post));
  const inThroats = world.state.trains.values().map((train) => bringIn(world, post, train));
  const forTrains = post.lineEnds.values().map((end) => receive(world, end) ?? send(world, end));
  return forOverruns.find(Boolean) ?? inThroats.find(Boolean) ?? forTrains.find(Boolean);
}
