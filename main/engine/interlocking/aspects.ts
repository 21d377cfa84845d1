import {
  type Aspect,
  ASPECTS,
  DISTANT_ASPECTS,
  MAIN_ASPECTS,
  REPEATER_ASPECTS,
  type SpeedStep,
} from '#shared/aspects.ts';
import { message } from '#shared/message.ts';
import { announcedByLine } from '../blocks/signals.ts';
import { light } from '../field/drives.ts';
import { isDead } from '../power/supply.ts';
import type { Post, Route, Signal } from '../track/layout.ts';
import { leavesOnWrongTrack } from '../track/walk.ts';
import { record, setListed, type World } from '../world.ts';
import { interlockingOf, setRoutes, showsSubstitute } from './holdings.ts';
import { groundControlObstacle } from './local.ts';

export function restingAspect(signal: Signal): Aspect {
  return signal.repeater
    ? 'Sp1'
    : ({ main: 'S1', shunt: 'Ms1', distant: 'Os1', block: 'S1' } as const)[signal.kind];
}

/** Lights every signal of a post by the routes that are cleared. */
export function showAspects(world: World, post: Post): void {
  const { clearedLocally, leftSubstitutes } = interlockingOf(world, post);
  const cleared = new Map<Signal, Route>();
  for (const { route, state } of setRoutes(world, post)) {
    if (state.phase === 'locked' && state.signalCleared) cleared.set(route.from, route);
  }
  /** Sz is never announced: to the signal before it, it is stop. */
  const announced = (signal: Signal): SpeedStep =>
    cleared.has(signal) ? ASPECTS[aspectFor(signal)].here : 'stop';
  const beyond = ({ to }: Route): SpeedStep => {
    if (to.kind === 'line') return announcedByLine(world, to);
    return to.kind === 'main' ? announced(to) : to.kind === 'portal' ? 'max' : 'stop';
  };
  const aspectFor = (signal: Signal): Aspect => {
    if (isDead(world, post)) return 'dark';
    if (signal.announces)
      return (signal.repeater ? REPEATER_ASPECTS : DISTANT_ASPECTS)[announced(signal.announces)];
    if (clearedLocally.includes(signal.id) && !groundControlObstacle(world, signal)) return 'Ms2';
    const route = cleared.get(signal);
    if (!route) return showsSubstitute(world, signal) ? 'Sz' : restingAspect(signal);
    return route.kind === 'shunt' ? 'Ms2' : MAIN_ASPECTS[route.speed][beyond(route)];
  };
  for (const signal of post.signals) {
    const aspect = aspectFor(signal);
    const to = cleared.get(signal)?.to;
    setListed(
      world.state.field.w24,
      signal.id,
      leftSubstitutes.includes(signal.id) || (to?.kind === 'line' && leavesOnWrongTrack(to)),
    );
    if (light(world, signal, aspect) && signal.kind !== 'distant') {
      record(
        world,
        post,
        aspect === 'Sz' ? 'special' : 'equipment',
        message('event.aspect', { signal: signal.address, aspect }),
      );
    }
  }
}
