import type { RunId } from '#shared/ids.ts';
import { message } from '#shared/message.ts';
import { must } from '#shared/must.ts';
import type { Run, Train } from '#shared/state/trains.ts';
import { DAY, SECOND } from '#shared/units.ts';
import { standingPermission } from '../comms/announcements.ts';
import { enterNumber } from '../desks/describer.ts';
import { letsTrainPass } from '../field/detection.ts';
import { byBlades } from '../field/wheels.ts';
import type { Arc, LineEnd, Post, Signal, StationTrack } from '../track/layout.ts';
import { arcsBefore, arcsFrom, farEnd, sendingEnd } from '../track/walk.ts';
import { isPlatformStop, SHORT_OF_PLATFORM_END, SHORT_OF_SIGNAL } from '../trains/driver.ts';
import { type Berth, berthAt, putOnTrack } from '../trains/fleet.ts';
import { arcsUnder } from '../trains/position.ts';
import { parseConsist, performanceFor } from '../trains/stock.ts';
import { notify, record, type Refusal, schedule, type World } from '../world.ts';
import { availableTracks } from './allocation.ts';
import { addRun, awaitRun } from './planner.ts';
import { activeRuns, arrivesBy, leavesBy, postOf } from './runs.ts';
import { exitRoute, exitRoutes, suitableTracks, trainRoutesFrom, type Working } from './tracks.ts';

// How trains come into the world: from a neighbour, at a platform, or where a drill puts them.

const RETRY_AFTER = 30 * SECOND;

export function activate(world: World, run: Run, status: 'waiting' | 'running'): void {
  const { active } = world.state.traffic;
  if (!active.includes(run.id)) active.push(run.id);
  run.status = status;
  const from = arrivesBy(world, run);
  notify(world, { kind: 'post', post: postOf(world, run) });
  if (from) notify(world, { kind: 'post', post: farEnd(from).post });
}

export function announceRun(world: World, run: Run): void {
  if (run.status === 'planned') activate(world, run, 'waiting');
}

function appear(world: World, run: Run, berth: Berth, activity: 'ready' | 'dwelling'): Train {
  const train = putOnTrack(world, run, performanceFor(run.consist), berth, activity);
  enterNumber(world, must(berth.arcs.at(-1)), run.number);
  activate(world, run, 'running');
  return train;
}

function berthBefore(world: World, arc: Arc, short: number, consist: string): Berth | null {
  const [last] = arcsBefore(arc, byBlades(world));
  return last ? berthAt(world, last, short, performanceFor(consist).length) : null;
}

/** A neighbour's train is drawn up to its exit signal at the moment when that clears. */
export function bringFromNeighbour(world: World, signal: Signal): void {
  const end = signal.routes[0]?.to;
  if (signal.post.role !== 'neighbour' || end?.kind !== 'line' || !letsTrainPass(world, signal)) return;
  const number = standingPermission(world, end.line)?.train;
  const run = activeRuns(world).find((one) => one.number === number && one.status === 'waiting');
  if (!run) return;
  const train = appear(
    world,
    run,
    must(berthBefore(world, signal.arc, SHORT_OF_SIGNAL, run.consist)),
    'ready',
  );
  train.call = run.stop === 'none' ? null : { post: run.post, atPlatform: run.stop === 'passenger' };
}

/** At the platform if the train fits there, or else at the exit signal. */
function startingBerth(world: World, run: Run, track: StationTrack): Berth {
  const signal = must(exitRoute(track, must(leavesBy(world, run)))).from;
  const { length } = performanceFor(run.consist);
  const platformEnd = track.section.edges
    .map(({ arcs }) => arcs[signal.arc.direction])
    .find((arc) => run.stop === 'passenger' && isPlatformStop(arc, length));
  return must(
    berthBefore(
      world,
      platformEnd ?? signal.arc,
      platformEnd ? SHORT_OF_PLATFORM_END : SHORT_OF_SIGNAL,
      run.consist,
    ),
  );
}

export function forms(feeder: Run, run: Run): boolean {
  const wait = (run.departure ?? 0) - (feeder.arrival ?? 0);
  return feeder.becomes === run.number && run.from === null && wait >= 0 && wait < DAY;
}

/** Whether an arriving train is still to hand its stock to this run. */
function awaitsStock(world: World, run: Run): boolean {
  const { runs, active } = world.state.traffic;
  return Object.values(runs).some(
    (feeder) => forms(feeder, run) && (feeder.status !== 'handled' || active.includes(feeder.id)),
  );
}

export function readyRun(world: World, run: Run): void {
  if (run.status !== 'waiting') return;
  run.heldSince ??= Math.max(world.state.tick, run.from === null ? must(run.departure) : run.readyAt);
  if (run.from !== null) return activate(world, run, 'waiting');

  const post = postOf(world, run);
  const [track] = awaitsStock(world, run) ? [] : availableTracks(world, post, run);
  if (!track) return void schedule(world, world.state.tick + RETRY_AFTER, { kind: 'run-ready', run: run.id });
  const train = appear(world, run, startingBerth(world, run, track), 'dwelling');
  run.actual.track = track.number;
  schedule(world, must(run.departure), { kind: 'departure-time', train: train.id });
  record(world, post, 'train', message('event.train-brought', { train: run.number, track: track.number }));
}

function extraObstacle(world: World, number: string, consist: string): Refusal {
  if (activeRuns(world).some((run) => run.number === number))
    return message('refusal.number-taken', { train: number });
  const parsed = parseConsist(consist);
  return 'code' in parsed ? parsed : undefined;
}

function addExtra(world: World, post: Post, number: string, working: Working): Run {
  const id = `${number}+${++world.state.traffic.serial}` as RunId;
  const plan = { ...working, id, service: null, number, arrival: null, departure: null, becomes: null };
  return addRun(world, post, plan, () => world.state.tick);
}

/** The line that lies beyond a post for a train that enters by this end and runs straight through. */
function throughLine(end: LineEnd): string | null {
  const onward = trainRoutesFrom(end)
    .flatMap(({ destination }) => (destination?.track ? exitRoutes(destination.track) : []))
    .find(({ from, to }) => to.kind === 'line' && from.arc.direction === end.inward.direction);
  return onward?.to.address ?? null;
}

/** An extra train that the neighbour will offer at once. */
export function offerExtra(world: World, end: LineEnd, number: string, consist: string): Refusal {
  const obstacle = extraObstacle(world, number, consist);
  if (obstacle) return obstacle;
  if (farEnd(end).post.role !== 'neighbour') return message('refusal.no-neighbour', { line: end.address });
  const to = throughLine(end);
  const working: Working = {
    consist,
    from: end.address,
    to,
    stop: to === null ? 'technical' : 'none',
    track: null,
  };
  if (suitableTracks(end.post, working).length === 0)
    return message('problem.no-suitable-track', { train: number });
  const run = addExtra(world, end.post, number, working);
  announceRun(world, run);
  awaitRun(world, run);
  return undefined;
}

/** An extra train that stands before a signal until it clears. Before a shunting signal, it is a shunting move. */
export function placeExtra(world: World, signal: Signal, number: string, consist: string): Refusal {
  const obstacle = extraObstacle(world, number, consist);
  if (obstacle) return obstacle;
  const berth = berthBefore(world, signal.arc, SHORT_OF_SIGNAL, consist);
  const taken = new Set(
    world.state.trains.flatMap((train) => arcsUnder(world, train).map(({ edge }) => edge)),
  );
  const blocked = berth?.arcs.some(({ edge }) => taken.has(edge));
  if (!berth || blocked) return message('refusal.no-room', { train: number, signal: signal.address });

  const onward = arcsFrom(signal.arc, () => 'plus').find(
    ({ edge }) => edge.line !== null && edge.line !== signal.arc.edge.line,
  );
  const to =
    onward?.edge.line && signal.kind !== 'shunt' ? sendingEnd(onward.edge.line, onward).address : null;
  const run = addExtra(world, signal.post, number, { consist, from: null, to, stop: 'none', track: null });
  run.heldSince = world.state.tick;
  appear(world, run, berth, 'ready').shunting = signal.kind === 'shunt';
  return undefined;
}
