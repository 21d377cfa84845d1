import { ASPECTS, type SpeedStep } from '#shared/aspects.ts';
import type { Outlook, Train } from '#shared/state/trains.ts';
import { fromKmh, type Metres, type MetresPerSecond } from '#shared/units.ts';
import { aspectOf } from '../field/detection.ts';
import { byBlades } from '../field/wheels.ts';
import type { Arc, Signal } from '../track/layout.ts';
import { arcsBefore, arcsFrom, stopsTrains } from '../track/walk.ts';
import type { World } from '../world.ts';
import { arcsAhead, arcsUnder, extentOf, governs, headArc } from './position.ts';

// A driver knows the line's speeds and stops by heart, but knows a signal only by seeing it or being warned of it.

const SIGHTING: Metres = 400;
export const SHORT_OF_SIGNAL: Metres = 10;
export const SHORT_OF_PLATFORM_END: Metres = 2;
const SHORT_OF_VEHICLE: Metres = 3;
/** A shunting driver looks out again at least this often. */
const LOOK_OUT_EVERY: Metres = 5;
const SHUNTING_SPEED = fromKmh(25);
/** Past a block signal at stop, to the next signal, and on to a crossing after Osp1. */
const ON_SIGHT_SPEED = fromKmh(20);

function speedOf(step: SpeedStep, train: Train): MetresPerSecond {
  if (step === 'max') return train.performance.topSpeed;
  return step === 'stop' ? 0 : fromKmh(step);
}

/** The speed at which a signal that governs the train may be passed. */
export function permittedBy(world: World, signal: Signal, train: Train): MetresPerSecond {
  const aspect = aspectOf(world, signal);
  if (ASPECTS[aspect].here === 'stop' && train.mayPass === signal.id) return ON_SIGHT_SPEED;
  return aspect === 'Ms2' && train.shunting ? SHUNTING_SPEED : speedOf(ASPECTS[aspect].here, train);
}

export function announcedBy(world: World, signal: Signal, train: Train): MetresPerSecond {
  // A block post's signal says nothing of the entry signal beyond.
  if (signal.kind === 'block' && !signal.arc.edge.line?.automatic) return 0;
  return speedOf(ASPECTS[aspectOf(world, signal)].next, train);
}

/**
 * How far beyond a signal its speed holds: until the rear has cleared the last point,
 * and on Sz all the way to the next signal unless that lies beyond a line with no automatic block.
 */
export function restrictedLength(world: World, signal: Signal, train: Train, toNextSignal: boolean): Metres {
  let distance = 0;
  let cleared = 0;
  for (const arc of arcsFrom(signal.arc, byBlades(world))) {
    if (arc !== signal.arc && stopsTrains(arc.signal)) break;
    if (arc.edge.line && !(toNextSignal && arc.edge.line.automatic)) return cleared;
    distance += arc.edge.length;
    if (arc.exit.kind === 'facing' || arc.exit.kind === 'trailing')
      cleared = distance + train.performance.length;
  }
  return toNextSignal ? Math.max(cleared, distance) : cleared;
}

/** Without an automatic block, an exit signal says nothing about the next signal on the line. */
export function entersBlind(from: Arc, to: Arc): boolean {
  return from.edge.line === null && to.edge.line?.automatic === false;
}

/** A platform ends here, and a train of this length can stop at it with its rear inside the track. */
export function isPlatformStop(arc: Arc, length: Metres): boolean {
  if (!arc.platformEnd) return false;
  let room = -SHORT_OF_PLATFORM_END;
  for (const { edge } of arcsBefore(arc, () => null)) {
    if (!edge.section?.track) break;
    room += edge.length;
  }
  return length <= room;
}

export function gradientOf({ edge, direction }: Arc): number {
  return direction === 'up' ? edge.gradient : -edge.gradient;
}

/** The mean gradient under the train once it has moved on by `shift`, still on the same arcs. */
function meanGradient(train: Train, arcs: readonly Arc[], shift: Metres): number {
  const { length } = train.performance;
  let left = length;
  let climb = 0;
  arcs.forEach((arc, index) => {
    const covered = Math.min(
      left,
      index === 0 ? train.rearLeavesAt - train.odometer - shift : arc.edge.length,
    );
    climb += gradientOf(arc) * covered;
    left -= covered;
  });
  return climb / length;
}

/** Gathers the places where the train must be down to some speed, and keeps the one that bites first. */
class Targets {
  lowest: Outlook['target'] = null;
  calling = false;
  readonly #braking: number;

  constructor(train: Train) {
    this.#braking = train.performance.braking;
  }

  add(at: Metres, speed: MetresPerSecond, calling = false): void {
    // All curves brake at one rate, so they never cross, and one number orders them.
    const height = (target: { at: Metres; speed: number }): number =>
      target.speed ** 2 + 2 * this.#braking * target.at;
    if (this.lowest && height(this.lowest) <= height({ at, speed })) return;
    this.lowest = { at, speed };
    this.calling = calling;
  }
}

/** A shunting move goes on sight: it stops short of any vehicle on its way, and meets a moving one halfway. */
function vehicleAhead(world: World, train: Train): { id: string; room: Metres } | undefined {
  const way = new Set([headArc(world, train), ...arcsAhead(world, train)].map(({ edge }) => edge));
  const { front, rear } = extentOf(world, train);
  const forwards = Math.sign(front - rear);
  return world.state.trains
    .filter((other) => other !== train && arcsUnder(world, other).some(({ edge }) => way.has(edge)))
    .flatMap((other) => {
      const gap = Math.min(...Object.values(extentOf(world, other)).map((end) => (end - front) * forwards));
      return gap < 0 ? [] : [{ id: other.id, room: (other.speed > 0 ? gap / 2 : gap) - SHORT_OF_VEHICLE }];
    })
    .sort((a, b) => a.room - b.room)[0];
}

/** Looks along the road as far as the first place where the train has to stop. */
function readRoad(world: World, train: Train): Omit<Outlook, 'ceiling' | 'gradient'> {
  const targets = new Targets(train);
  const watching: string[] = [];
  let validTo = Math.min(train.frontLeavesAt, train.rearLeavesAt);
  let announced = train.expects;
  let at = train.frontLeavesAt;
  let before = headArc(world, train);

  const inSight = (signal: Signal): boolean => {
    const seen = train.odometer >= at - SIGHTING;
    if (seen) watching.push(signal.id);
    else validTo = Math.min(validTo, at - SIGHTING);
    return seen;
  };
  const callsHere = (): boolean =>
    train.call !== null && before.edge.section?.track?.section.post.id === train.call.post;
  /** Notes what stands at the start of an arc, and says whether the train may go on to it. */
  const passes = (arc: Arc): boolean => {
    const { signal } = arc;
    if (train.call?.atPlatform && callsHere() && isPlatformStop(arc, train.performance.length))
      return stop(SHORT_OF_PLATFORM_END);
    if (arc.shuntLimit && train.shunting) return stop(SHORT_OF_SIGNAL);
    if (arc.siding && arc.siding.id === train.siding) return stop(SHORT_OF_SIGNAL, true);
    if (arc.crossing && train.cautions.includes(arc.crossing.id)) targets.add(at, ON_SIGHT_SPEED);
    if (entersBlind(before, arc)) announced = 0;
    if (signal?.kind === 'distant' && inSight(signal)) announced = announcedBy(world, signal, train);
    if (governs(signal, train)) {
      const seen = inSight(signal);
      const speed = seen ? permittedBy(world, signal, train) : announced;
      if (speed === 0 || callsHere()) return stop(SHORT_OF_SIGNAL);
      targets.add(at, speed);
      announced = seen ? announcedBy(world, signal, train) : 0;
    }
    targets.add(at, fromKmh(arc.edge.speed));
    return true;
  };
  const stop = (shortBy: Metres, calling = callsHere()): false => {
    targets.add(at - shortBy, 0, calling);
    return false;
  };

  let open = true;
  for (const arc of arcsAhead(world, train)) {
    if (before.exit.kind === 'facing') watching.push(before.exit.point.id);
    open = passes(arc);
    if (!open) break;
    at += arc.edge.length;
    before = arc;
  }
  if (open && before.exit.kind === 'end' && before.exit.marker.kind !== 'portal') stop(SHORT_OF_SIGNAL);
  if (train.shunting) {
    const vehicle = vehicleAhead(world, train);
    if (vehicle) {
      targets.add(train.odometer + vehicle.room, 0);
      watching.push(vehicle.id);
    }
    validTo = Math.min(validTo, train.odometer + LOOK_OUT_EVERY);
  }
  return { target: targets.lowest, calling: targets.calling, validTo, watching };
}

export function lookAhead(world: World, train: Train): Outlook {
  const road = readRoad(world, train);
  const arcs = arcsUnder(world, train);
  const { restriction, performance, odometer } = train;
  const restricted = restriction !== null && odometer < restriction.until;
  const validTo = restricted ? Math.min(road.validTo, restriction.until) : road.validTo;
  const ceiling = Math.min(
    train.activity.kind === 'driving' ? performance.topSpeed : 0,
    train.shunting ? SHUNTING_SPEED : Infinity,
    restricted ? restriction.speed : Infinity,
    ...arcs.map(({ edge }) => fromKmh(edge.speed)),
  );
  return { ...road, validTo, ceiling, gradient: meanGradient(train, arcs, (validTo - odometer) / 2) };
}
