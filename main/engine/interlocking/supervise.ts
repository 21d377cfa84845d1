import { type Aspect, ASPECTS, DISTANT_ASPECTS, MAIN_ASPECTS, type SpeedStep } from '#shared/aspects.ts';
import type { SignalId } from '#shared/ids.ts';
import { message } from '#shared/message.ts';
import { isOccupied } from '../field/detection.ts';
import { light } from '../field/drives.ts';
import type { Post, Route, Section, Signal } from '../track/layout.ts';
import { arcsBefore } from '../track/walk.ts';
import { record, type World } from '../world.ts';
import { interlockingOf, type SetRoute, setRoutes, showsSubstitute } from './holdings.ts';
import { superviseRoute } from './routes.ts';

export function restingAspect(signal: Signal): Aspect {
  return ({ main: 'S1', shunt: 'Ms1', distant: 'Os1' } as const)[signal.kind];
}

function showAspects(world: World, post: Post): void {
  const cleared = new Map<Signal, Route>();
  for (const { route, state } of setRoutes(world, post)) {
    if (state.phase === 'locked' && state.signalCleared) cleared.set(route.from, route);
  }
  /** Sz is never announced: to the signal before it, it is stop. */
  const announced = (signal: Signal): SpeedStep =>
    cleared.has(signal) ? ASPECTS[aspectFor(signal)].here : 'stop';
  const aspectFor = (signal: Signal): Aspect => {
    if (signal.announces) return DISTANT_ASPECTS[announced(signal.announces)];
    const route = cleared.get(signal);
    if (!route) return showsSubstitute(world, signal) ? 'Sz' : restingAspect(signal);
    if (route.kind === 'shunt') return 'Ms2';
    const { to } = route;
    return MAIN_ASPECTS[route.speed][
      to.kind === 'main' ? announced(to) : to.kind === 'buffer' ? 'stop' : 'max'
    ];
  };

  for (const signal of post.signals) {
    const aspect = aspectFor(signal);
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

/** Brings a post's routes and signals into line with its detectors. It runs only when something there changes. */
export function supervise(world: World, post: Post): void {
  const { substitutes } = interlockingOf(world, post);
  for (const [id, until] of Object.entries(substitutes)) {
    if (world.state.tick >= until) delete substitutes[id as SignalId];
  }
  for (const { route, state } of setRoutes(world, post)) superviseRoute(world, route, state);
  showAspects(world, post);
}

/** Ie-104 §13.10.6: occupancy is recorded when no locked route accounts for it. */
export function noteOccupancy(world: World, section: Section): void {
  const accountsForIt = ({ route, state, sections }: SetRoute): boolean => {
    const [approach] = arcsBefore(route.from.arc, () => null);
    const departing = state.phase === 'locked' && state.reached > 0 && approach?.edge.section === section;
    return departing || sections.includes(section);
  };
  if (setRoutes(world, section.post).some(accountsForIt)) return;
  const code = isOccupied(world, section) ? 'event.occupied' : 'event.cleared';
  record(world, section.post, 'equipment', message(code, { section: section.address }));
}
