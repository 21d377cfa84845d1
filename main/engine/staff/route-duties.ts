import { must } from '#shared/must.ts';
import type { Run } from '#shared/state/trains.ts';
import { SECOND } from '#shared/units.ts';
import { permissionFrom } from '../comms/announcements.ts';
import { letsTrainPass } from '../field/detection.ts';
import { hasWheels } from '../field/wheels.ts';
import { routeObstacle } from '../interlocking/conditions.ts';
import { isStopped, routesFrom, setRoutes } from '../interlocking/holdings.ts';
import type { LineEnd, Post, Route, Signal } from '../track/layout.ts';
import { entrySignal } from '../track/walk.ts';
import { approaching, availableTracks, expectedAt } from '../traffic/allocation.ts';
import { trainOf } from '../traffic/runs.ts';
import { entryRoute, trainRoutesFrom } from '../traffic/tracks.ts';
import { signalsAhead } from '../trains/position.ts';
import type { World } from '../world.ts';
import { blockIsStuck, type Departure, departuresBy, order, type Step } from './knowledge.ts';
import { putOutSubstitute, recoverOverrun, sendOnSubstitute, unprotectedMove } from './substitute-duties.ts';

/** The exit signal of a stopping train is cleared this long before it is ready to leave. */
const CLEAR_AHEAD = 45 * SECOND;

function trySetting(world: World, routes: readonly Route[]): Step {
  const route = routes.find((candidate) => !routeObstacle(world, candidate));
  return route && order('Pociąg', route.from, route.to);
}

/** The route that lies ready, or is being set, for the next train at a signal. */
function waitingRoute(world: World, signal: Signal): Route | undefined {
  return routesFrom(world, signal).find(
    ({ route, state }) =>
      route.kind === 'train' &&
      (state.phase === 'setting' || (state.phase === 'locked' && state.reached === 0)),
  )?.route;
}

function receive(world: World, end: LineEnd): Step {
  const [run] = approaching(world, end);
  if (!run) return undefined;
  const waiting = waitingRoute(world, entrySignal(end));
  if (waiting) return trySetting(world, [waiting]);
  if (end.post.role === 'neighbour') return trySetting(world, trainRoutesFrom(end));
  return trySetting(
    world,
    availableTracks(world, end.post, run).flatMap((track) => entryRoute(end, track) ?? []),
  );
}

/** The route by which a run is to take the line, once it is known which signal it will come to. */
function exitFor(world: World, end: LineEnd, run: Run): Route | undefined {
  if (end.post.role === 'neighbour') {
    const staging = must(trainRoutesFrom(end)[0]?.destination);
    return run.status === 'waiting' && !hasWheels(world, staging)
      ? end.post.routes.find(({ to }) => to === end)
      : undefined;
  }
  const train = trainOf(world, run);
  for (const signal of train ? signalsAhead(world, train) : []) {
    const exit = signal.routes.find(({ kind, to }) => kind === 'train' && to === end);
    if (exit || !letsTrainPass(world, signal)) return exit;
  }
  return undefined;
}

/** The train that has permission to leave by this end, and its route. */
function permittedDeparture(world: World, end: LineEnd): (Departure & { route: Route }) | undefined {
  const permission = permissionFrom(world, end);
  const departure = departuresBy(world, end).find(({ run }) => run.number === permission?.train);
  const route = departure && permission?.stage !== 'holding' && exitFor(world, end, departure.run);
  return route ? { ...departure, route } : undefined;
}

function send(world: World, end: LineEnd): Step {
  const departure = permittedDeparture(world, end);
  if (!departure) return undefined;
  const { run, readyAt, route } = departure;
  const ahead = end.post.role === 'neighbour' ? 0 : run.stop === 'none' ? Infinity : CLEAR_AHEAD;
  if (readyAt - world.state.tick > ahead) return undefined;
  if (!blockIsStuck(world, end)) return trySetting(world, [route]);

  // Sz does not last, so it waits for the train to stand ready.
  const train = trainOf(world, run);
  const standsReady =
    !train ||
    (train.speed === 0 && train.activity.kind !== 'dwelling' && signalsAhead(world, train)[0] === route.from);
  return standsReady ? sendOnSubstitute(world, route) : undefined;
}

/** Undoes what a person left behind: Stop commands, and routes for which no train is coming. */
function tidy(world: World, post: Post): Step {
  const stopped = [...post.signals, ...post.devices].find((element) => isStopped(world, element));
  if (stopped) return order('oStop', stopped);

  const needed = new Set([
    ...world.state.trains.flatMap((train) => signalsAhead(world, train)),
    ...post.lineEnds.filter((end) => expectedAt(world, end).length > 0).map(entrySignal),
  ]);
  for (const { route, state, sections } of setRoutes(world, post)) {
    if (state.phase !== 'locked' || state.releaseAt !== null) continue;
    const inUse = state.reached > 0 && sections.some((section) => hasWheels(world, section));
    const mayLeave =
      route.to.kind !== 'line' || state.signalCleared || permittedDeparture(world, route.to)?.route === route;
    if (inUse || (route.kind === 'train' && state.reached === 0 && needed.has(route.from) && mayLeave))
      continue;
    // The command goes to the newest route from a signal, so an older one waits its turn.
    if (routesFrom(world, route.from).find((held) => held.route.kind === route.kind)?.route !== route)
      continue;
    return order(route.kind === 'train' ? 'ZCZ' : 'ZDM', route.from);
  }
  return undefined;
}

export function routeDuty(world: World, post: Post): Step {
  if (unprotectedMove(world, post)) return putOutSubstitute(world, post);
  const forTrains = post.lineEnds.values().map((end) => receive(world, end) ?? send(world, end));
  const forOverruns = world.state.trains.values().map((train) => recoverOverrun(world, train, post));
  return forOverruns.find(Boolean) ?? forTrains.find(Boolean) ?? tidy(world, post);
}
