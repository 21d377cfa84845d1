import type { TrainId } from '#shared/ids.ts';
import { must } from '#shared/must.ts';
import type { Train } from '#shared/state/trains.ts';
import type { Metres } from '#shared/units.ts';
import { byBlades } from '../field/wheels.ts';
import type { Arc, Signal } from '../track/layout.ts';
import { arcsFrom, nextArc, stopsTrains } from '../track/walk.ts';
import type { World } from '../world.ts';

export function findTrain(world: World, id: TrainId): Train | undefined {
  return world.state.trains.find((train) => train.id === id);
}

/** From rear to front. */
export function arcsUnder(world: World, train: Train): Arc[] {
  return train.path.map((id) => must(world.layout.arcs.get(id)));
}

export function headArc(world: World, train: Train): Arc {
  return must(world.layout.arcs.get(must(train.path.at(-1))));
}

export function arcsAhead(world: World, train: Train): Generator<Arc> {
  const steer = byBlades(world);
  return arcsFrom(nextArc(headArc(world, train), steer), steer);
}

export function governs(signal: Signal | null, train: Train): signal is Signal {
  return signal?.kind === 'shunt' ? train.shunting : stopsTrains(signal);
}

/** The signals that govern the train, in order, up to the next line that it would enter. */
export function signalsAhead(world: World, train: Train): Signal[] {
  const signals: Signal[] = [];
  let inPost = headArc(world, train).edge.line === null;
  for (const { edge, signal } of arcsAhead(world, train)) {
    if (edge.line && inPost) break;
    inPost = edge.line === null;
    if (governs(signal, train)) signals.push(signal);
  }
  return signals;
}

/** The kilometrage of a train's two ends. */
export function extentOf(world: World, train: Train): { front: Metres; rear: Metres } {
  const { edge, direction } = headArc(world, train);
  const toGo = train.frontLeavesAt - train.odometer;
  const { length } = train.performance;
  return direction === 'up'
    ? { front: edge.to - toGo, rear: edge.to - toGo - length }
    : { front: edge.from + toGo, rear: edge.from + toGo + length };
}
