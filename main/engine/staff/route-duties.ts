import { must } from '#shared/must.ts';
import type { Run, Train } from '#shared/state/trains.ts';
import { SECOND } from '#shared/units.ts';
import { standingAt } from '../blocks/system.ts';
import { deviceReport, isOccupied, letsTrainPass } from '../field/detection.ts';
import { hasWheels } from '../field/wheels.ts';
import { routeObstacle } from '../interlocking/conditions.ts';
import { conflictBetween } from '../interlocking/conflicts.ts';
import { throwObstacle } from '../interlocking/devices.ts';
import {
  holderOfSection,
  interlockingOf,
  isStopped,
  routesFrom,
  setRoutes,
  wholeOf,
} from '../interlocking/holdings.ts';
import type { LineEnd, Post, Route, Signal } from '../track/layout.ts';
import { entrySignal } from '../track/walk.ts';
import { approaching, availableTracks, expectedAt } from '../traffic/allocation.ts';
import { trainOf } from '../traffic/runs.ts';
import { entryRoute, trainRoutesFrom } from '../traffic/tracks.ts';
import { headArc, signalsAhead } from '../trains/position.ts';
import type { World } from '../world.ts';
import { blockIsStuck, departuresBy, order, permissionFrom, type Step } from './knowledge.ts';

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

/** Where the block will not let the signal clear: the points are set one by one, the road checked, and Sz given. */
function sendOnSubstitute(world: World, route: Route): Step {
  const others = setRoutes(world, route.from.post).filter((held) => held.route !== route);
  const inTheWay =
    others.some((held) => conflictBetween(wholeOf(route), held)) ||
    route.sections.some((one) => isOccupied(world, one));
  if (inTheWay || !route.from.sz || letsTrainPass(world, route.from)) return undefined;
  const astray = route.claims.find(({ device, position }) => deviceReport(world, device) !== position);
  if (!astray) return order('SZ', route.from);
  const movable =
    deviceReport(world, astray.device) !== 'moving' && deviceReport(world, astray.device) !== 'lost';
  if (!movable || throwObstacle(world, astray.device, 'checked')) return undefined;
  return order(astray.position === 'plus' ? 'Plus' : 'Minus', astray.device);
}

function send(world: World, end: LineEnd): Step {
  const permission = permissionFrom(world, end);
  const departure = departuresBy(world, end).find(({ run }) => run.number === permission?.train);
  if (!departure || permission?.stage === 'holding') return undefined;
  const { run, readyAt } = departure;
  const route = exitFor(world, end, run);
  const early = readyAt - world.state.tick;
  const neighbour = end.post.role === 'neighbour';
  if (!route || early > (neighbour ? 0 : run.stop === 'none' ? Infinity : CLEAR_AHEAD)) return undefined;

  if (standingAt(world, end) !== 'committed-out' && !blockIsStuck(world, end))
    return trySetting(world, [route]);
  // Sz does not last, so it waits for the train to stand ready.
  const train = trainOf(world, run);
  const standsReady =
    !train ||
    (train.speed === 0 && train.activity.kind !== 'dwelling' && signalsAhead(world, train)[0] === route.from);
  return standsReady ? sendOnSubstitute(world, route) : undefined;
}

/** While a train may be moving with no route locked for it, nothing else is touched. */
function unprotectedMove(world: World, post: Post): boolean {
  const inThroat = (train: Train): boolean => {
    const { section } = headArc(world, train).edge;
    return train.speed > 0 && section?.post === post && !section.track && !holderOfSection(world, section);
  };
  return Object.keys(interlockingOf(world, post).substitutes).length > 0 || world.state.trains.some(inThroat);
}

/** Lets a train go on after it has run past a signal that dropped in its face, over the route that it still holds. */
function recoverOverrun(world: World, post: Post): Step {
  for (const { activity, speed } of world.state.trains) {
    const signal = activity.kind === 'overran' && speed === 0 && world.layout.signals.get(activity.signal);
    if (signal && signal.post === post && signal.sz && routesFrom(world, signal).length > 0)
      return order('SZ', signal);
  }
  return undefined;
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
    if (inUse || (route.kind === 'train' && state.reached === 0 && needed.has(route.from))) continue;
    // The command goes to the newest route from a signal, so an older one waits its turn.
    if (routesFrom(world, route.from).find((held) => held.route.kind === route.kind)?.route !== route)
      continue;
    return order(route.kind === 'train' ? 'ZCZ' : 'ZDM', route.from);
  }
  return undefined;
}

export function routeDuty(world: World, post: Post): Step {
  if (unprotectedMove(world, post)) return undefined;
  const forTrains = post.lineEnds.values().map((end) => receive(world, end) ?? send(world, end));
  return forTrains.find(Boolean) ?? recoverOverrun(world, post) ?? tidy(world, post);
}
