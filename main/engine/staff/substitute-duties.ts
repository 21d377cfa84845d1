import type { Train } from '#shared/state/trains.ts';
import { permissionFrom, sendsUnasked } from '../comms/announcements.ts';
import { openCrossingObstacle } from '../crossings/barriers.ts';
import { detectedPosition, deviceReport, isOccupied, letsTrainPass } from '../field/detection.ts';
import { closureObstacle } from '../interlocking/closures.ts';
import { conflictObstacle } from '../interlocking/conditions.ts';
import { throwObstacle } from '../interlocking/devices.ts';
import {
  holderOfSection,
  isStopped,
  phaseOf,
  showsSubstitute,
  stationBlockFor,
} from '../interlocking/holdings.ts';
import { wrongTrackCode, wrongTrackObstacle } from '../interlocking/wrong-track.ts';
import type { Post, Route, Section, Signal, StationBlock } from '../track/layout.ts';
import { leavesOnWrongTrack } from '../track/walk.ts';
import { arcsUnder, headArc, signalsAhead } from '../trains/position.ts';
import type { World } from '../world.ts';
import { warnForSubstitute } from './crossing-duties.ts';
import { order, type Step } from './knowledge.ts';
import { preparation } from './setting.ts';

// Moving trains on the substitute signal, where the interlocking no longer protects them.

function szOrderFor(signal: Signal): StationBlock | undefined {
  return signal.post.stationBlocks.find((block) => block.kind === 'sz-order' && block.signal === signal);
}

/** Where the signal cannot clear: the points are set one by one, the road checked, and Sz given. */
export function sendOnSubstitute(
  world: World,
  route: Route,
  ownSections: readonly (Section | null)[] = [],
): Step {
  const { from } = route;
  const occupied = route.sections.some(
    (section) => isOccupied(world, section) && !ownSections.includes(section),
  );
  if (
    occupied ||
    conflictObstacle(world, route) ||
    closureObstacle(world, route) ||
    !from.sz ||
    letsTrainPass(world, from)
  )
    return undefined;
  // A consent, or a second order, concerns the route's signal and not Sz.
  const block = stationBlockFor(route);
  const prepared =
    block && (block.kind === 'consent' ? route.crossings.length === 0 : phaseOf(world, block) === 'used');
  const first = (prepared ? undefined : preparation(world, route)) ?? warnForSubstitute(world, route);
  if (first || openCrossingObstacle(world, route) || wrongTrackObstacle(world, from, route.to)) return first;
  const inBox = szOrderFor(from);
  if (inBox)
    return phaseOf(world, inBox) === 'none' && !isStopped(world, inBox) ? order('DnSz', inBox) : undefined;
  const left = route.to.kind === 'line' && leavesOnWrongTrack(route.to) && !wrongTrackCode(route.to);
  const astray = route.claims.find(({ device, position }) => deviceReport(world, device) !== position);
  if (!astray) return order(left ? 'NSZ' : 'SZ', from);
  if (!detectedPosition(world, astray.device) || throwObstacle(world, astray.device, 'checked'))
    return undefined;
  return order(astray.position === 'plus' ? 'Plus' : 'Minus', astray.device);
}

/** While a train may be moving with no route locked for it, nothing else is touched. */
export function unprotectedMove(world: World, post: Post): boolean {
  const inThroat = (train: Train): boolean => {
    const { section } = headArc(world, train).edge;
    return (
      train.speed > 0 &&
      section?.post === post &&
      !section.berth &&
      !section.area &&
      !holderOfSection(world, section)
    );
  };
  return post.signals.some((signal) => showsSubstitute(world, signal)) || world.state.trains.some(inThroat);
}

/** Lets a train go on after it has run past a signal that dropped in its face. */
export function recoverOverrun(world: World, train: Train, post: Post): Step {
  const { activity, speed, number } = train;
  const signal = activity.kind === 'overran' && speed === 0 && world.layout.signals.get(activity.signal);
  if (!signal || signal.post !== post || signal.kind === 'block') return undefined;
  const head = headArc(world, train);
  const under = arcsUnder(world, train).map(({ edge }) => edge.section);
  const ways = signal.routes.filter(({ kind, arcs, to }) => {
    if (kind !== 'train') return false;
    if (to.kind !== 'line') return arcs.includes(head);
    return (
      head.edge.line === to.line ||
      (arcs.includes(head) && (sendsUnasked(world, to) || permissionFrom(world, to)?.train === number))
    );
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
  const inBox = spent && szOrderFor(spent);
  return inBox ? order('oDnSz', inBox) : spent && order('oSZ', spent);
}
