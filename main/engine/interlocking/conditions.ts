import { message } from '#shared/message.ts';
import { exitObstacle } from '../blocks/blocks.ts';
import { deviceReport, isOccupied } from '../field/detection.ts';
import type { Claim, Route } from '../track/layout.ts';
import type { Refusal, World } from '../world.ts';
import { closureObstacle } from './closures.ts';
import { conflictBetween } from './conflicts.ts';
import { throwObstacle } from './devices.ts';
import { holderOfDevice, isStopped, routeState, setRoutes, showsSubstitute, wholeOf } from './holdings.ts';
import { roadFrom } from './road.ts';

function firstRefusal<Item>(items: readonly Item[], check: (item: Item) => Refusal): Refusal {
  return items.values().map(check).find(Boolean);
}

/** A shunting move may run on to an occupied track, and keeps its signal over the sections it has `reached`. */
function occupancyObstacle(world: World, route: Route, reached: number): Refusal {
  const mustBeClear =
    route.kind === 'train'
      ? [...route.sections, ...route.overlap]
      : route.detected.slice(reached).filter((section) => section !== route.destination || !section.track);
  const occupied = mustBeClear.find((section) => isOccupied(world, section));
  return occupied && message('refusal.section-occupied', { section: occupied.address });
}

function signalsObstacle(world: World, route: Route): Refusal {
  if (isStopped(world, route.from)) return message('refusal.stopped', { address: route.from.address });
  const lit = [route.from, ...route.flankSignals].find((signal) => showsSubstitute(world, signal));
  return lit && message('refusal.substitute-lit', { signal: lit.address });
}

export function positionObstacle(world: World, route: Route): Refusal {
  const astray = route.claims.find(({ device, position }) => deviceReport(world, device) !== position);
  return astray && message('refusal.no-detection', { device: astray.device.address });
}

function claimObstacle(world: World, { device, position }: Claim): Refusal {
  const report = deviceReport(world, device);
  if (report === 'lost') return message('refusal.no-detection', { device: device.address });
  // A route that holds it and does not conflict is already driving it the right way.
  if (report === position || holderOfDevice(world, device)) return undefined;
  return throwObstacle(world, device, 'checked');
}

/** No route is cleared across the road on to which a substitute signal is already inviting a train. */
function substituteObstacle(world: World, route: Route): Refusal {
  const lit = route.from.post.signals.find(
    (signal) =>
      showsSubstitute(world, signal) &&
      roadFrom(world, signal).sections.some((one) => route.sections.includes(one)),
  );
  return lit && message('refusal.substitute-lit', { signal: lit.address });
}

function lineObstacle(world: World, { to }: Route): Refusal {
  return to.kind === 'line' ? exitObstacle(world, to) : undefined;
}

/** What must hold for as long as a locked route's signal shows proceed. */
export function proceedObstacle(world: World, route: Route, reached: number): Refusal {
  return (
    signalsObstacle(world, route) ??
    positionObstacle(world, route) ??
    occupancyObstacle(world, route, reached)
  );
}

/** What must hold at the moment when it clears. */
export function clearingObstacle(world: World, route: Route): Refusal {
  return proceedObstacle(world, route, 0) ?? substituteObstacle(world, route) ?? lineObstacle(world, route);
}

/** Why the command for a route would be refused. On a route that is still locked, it clears the signal again. */
export function routeObstacle(world: World, route: Route): Refusal {
  const state = routeState(world, route);
  if (state?.phase === 'locked' && state.releaseAt !== null)
    return message('refusal.releasing', { route: route.name });
  if (state?.phase === 'locked' && state.released > 0)
    return message('refusal.route-in-use', { route: route.name });
  if (state?.phase === 'locked' && !state.signalCleared) return clearingObstacle(world, route);
  if (state && state.phase !== 'overlap') return message('refusal.already-set', { route: route.name });

  const others = setRoutes(world, route.from.post).filter((held) => held.route !== route);
  return (
    firstRefusal(others, (held) => conflictBetween(wholeOf(route), held)) ??
    closureObstacle(world, route) ??
    signalsObstacle(world, route) ??
    substituteObstacle(world, route) ??
    occupancyObstacle(world, route, 0) ??
    firstRefusal(route.claims, (claim) => claimObstacle(world, claim)) ??
    lineObstacle(world, route)
  );
}
