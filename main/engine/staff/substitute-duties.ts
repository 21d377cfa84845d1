import type { Train } from '#shared/state/trains.ts';
import { permissionFrom } from '../comms/announcements.ts';
import { detectedPosition, deviceReport, isOccupied, letsTrainPass } from '../field/detection.ts';
import { closureObstacle } from '../interlocking/closures.ts';
import { conflictBetween } from '../interlocking/conflicts.ts';
import { throwObstacle } from '../interlocking/devices.ts';
import { holderOfSection, setRoutes, showsSubstitute, wholeOf } from '../interlocking/holdings.ts';
import type { Post, Route, Section, Signal } from '../track/layout.ts';
import { arcsUnder, headArc, signalsAhead } from '../trains/position.ts';
import type { World } from '../world.ts';
import { order, type Step } from './knowledge.ts';

// Moving trains on the substitute signal, where the interlocking no longer protects them.

/** Where the signal cannot clear: the points are set one by one, the road checked, and Sz given. */
export function sendOnSubstitute(
  world: World,
  route: Route,
  ownSections: readonly (Section | null)[] = [],
): Step {
  const others = setRoutes(world, route.from.post).filter((held) => held.route !== route);
  const inTheWay =
    others.some((held) => conflictBetween(wholeOf(route), held)) ||
    route.sections.some((section) => isOccupied(world, section) && !ownSections.includes(section));
  if (inTheWay || closureObstacle(world, route) || !route.from.sz || letsTrainPass(world, route.from))
    return undefined;
  const astray = route.claims.find(({ device, position }) => deviceReport(world, device) !== position);
  if (!astray) return order('SZ', route.from);
  if (!detectedPosition(world, astray.device) || throwObstacle(world, astray.device, 'checked'))
    return undefined;
  return order(astray.position === 'plus' ? 'Plus' : 'Minus', astray.device);
}

/** While a train may be moving with no route locked for it, nothing else is touched. */
export function unprotectedMove(world: World, post: Post): boolean {
  const inThroat = (train: Train): boolean => {
    const { section } = headArc(world, train).edge;
    return train.speed > 0 && section?.post === post && !section.track && !holderOfSection(world, section);
  };
  return post.signals.some((signal) => showsSubstitute(world, signal)) || world.state.trains.some(inThroat);
}

/** Lets a train go on after it has run past a signal that dropped in its face. */
export function recoverOverrun(world: World, train: Train, post: Post): Step {
  const { activity, speed, number } = train;
  const signal = activity.kind === 'overran' && speed === 0 && world.layout.signals.get(activity.signal);
  if (!signal || signal.post !== post) return undefined;
  const head = headArc(world, train);
  const under = arcsUnder(world, train).map(({ edge }) => edge.section);
  const ways = signal.routes.filter(({ kind, arcs, to }) => {
    if (kind !== 'train') return false;
    if (to.kind !== 'line') return arcs.includes(head);
    return head.edge.line === to.line || (arcs.includes(head) && permissionFrom(world, to)?.train === number);
  });
  return ways
    .values()
    .map((route) => sendOnSubstitute(world, route, under))
    .find(Boolean);
}

/** Sz does not go out behind a train, and left alight it would admit the next one too. */
export function putOutSubstitute(world: World, post: Post): Step {
  const actsOn = (signal: Signal, train: Train): boolean => {
    if (train.activity.kind === 'overran') return train.activity.signal === signal.id;
    const close = headArc(world, train).edge.line === null || train.outlook.watching.includes(signal.id);
    return close && signalsAhead(world, train)[0] === signal;
  };
  const spent = post.signals.find(
    (signal) => showsSubstitute(world, signal) && !world.state.trains.some((train) => actsOn(signal, train)),
  );
  return spent && order('oSZ', spent);
}
