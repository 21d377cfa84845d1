import { message } from '#shared/message.ts';
import type { Device, Route, Signal } from '../track/layout.ts';
import { record, type Refusal, type World } from '../world.ts';
import { interlockingOf, isStopped, routesFrom, type SetRoute, showsSubstitute } from './holdings.ts';
import { describeRoad } from './road.ts';
import { release, reviewAfter } from './routes.ts';

// What a dispatcher can order at a signal, other than a route.

function withdrawProceed(world: World, signal: Signal): void {
  for (const { state } of routesFrom(world, signal)) {
    if (state.phase === 'setting') state.signalWanted = false;
    if (state.phase === 'locked') state.signalCleared = false;
  }
}

/** Stój. The route stays locked. */
export function putToStop(world: World, signal: Signal): Refusal {
  withdrawProceed(world, signal);
  delete interlockingOf(world, signal.post).substitutes[signal.id];
  return undefined;
}

/** Stop. Ie-104 §12.1, note 2: it neither prevents Sz nor puts it out. */
export function stopSignal(world: World, signal: Signal): Refusal {
  withdrawProceed(world, signal);
  if (!isStopped(world, signal)) interlockingOf(world, signal.post).stopped.push(signal.id);
  return undefined;
}

export function liftStop(world: World, element: Signal | Device): Refusal {
  if (!isStopped(world, element)) return message('refusal.not-stopped', { address: element.address });
  const interlocking = interlockingOf(world, element.post);
  interlocking.stopped = interlocking.stopped.filter((id) => id !== element.id);
  return undefined;
}

/** SZ checks nothing on the road ahead: that is the dispatcher's responsibility. */
export function lightSubstitute(world: World, signal: Signal): Refusal {
  const cleared = routesFrom(world, signal).some(
    ({ state }) => state.phase === 'locked' && state.signalCleared,
  );
  if (cleared) return message('refusal.shows-proceed', { signal: signal.address });
  const { post } = signal;
  record(world, post, 'special', describeRoad(world, signal));
  interlockingOf(world, post).substitutes[signal.id] = reviewAfter(
    world,
    post,
    post.settings.substituteSeconds,
  );
  return undefined;
}

export function extinguishSubstitute(world: World, signal: Signal): Refusal {
  if (!showsSubstitute(world, signal)) return message('refusal.no-substitute', { signal: signal.address });
  delete interlockingOf(world, signal.post).substitutes[signal.id];
  return undefined;
}

function withRouteFrom(
  world: World,
  signal: Signal,
  kind: Route['kind'],
  act: (held: SetRoute) => Refusal,
): Refusal {
  const held = routesFrom(world, signal).find(({ route }) => route.kind === kind);
  return held ? act(held) : message(`refusal.no-${kind}-route-set`, { signal: signal.address });
}

/** ZDP and ZDM. */
export function releaseAtOnce(world: World, signal: Signal, kind: Route['kind']): Refusal {
  return withRouteFrom(world, signal, kind, ({ route }) => void release(world, route));
}

/** ZCZ. The delay gives an approaching train time to stop, or to enter and so keep the route. */
export function startTimedRelease(world: World, signal: Signal): Refusal {
  return withRouteFrom(world, signal, 'train', ({ route, state }) => {
    if (state.phase === 'overlap' || state.releaseAt !== null)
      return message('refusal.releasing', { route: route.name });
    withdrawProceed(world, signal);
    state.releaseAt = reviewAfter(world, signal.post, signal.post.settings.timedReleaseSeconds);
    return undefined;
  });
}

export function cancelTimedRelease(world: World, signal: Signal): Refusal {
  for (const { state } of routesFrom(world, signal)) {
    if (state.phase === 'overlap' || state.releaseAt === null) continue;
    state.releaseAt = null;
    return undefined;
  }
  return message('refusal.not-releasing', { signal: signal.address });
}
