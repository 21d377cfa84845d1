import type { RouteId } from '#shared/ids.ts';
import { must } from '#shared/must.ts';
import type { InterlockingState, RouteState } from '#shared/state/equipment.ts';
import type { Claim, Device, Element, Post, Route, Section, Signal } from '../track/layout.ts';
import { postState, type World } from '../world.ts';

// Locks are not stored. They follow from the routes that are set and how far each has released.

/** What a route still holds. */
export interface Holding {
  readonly route: Route;
  readonly sections: readonly Section[];
  readonly overlap: readonly Section[];
  readonly claims: readonly Claim[];
}

export interface SetRoute extends Holding {
  readonly state: RouteState;
}

export function interlockingOf(world: World, post: Post): InterlockingState {
  return postState(world, post).interlocking;
}

export function routeState(world: World, route: Route): RouteState | undefined {
  return interlockingOf(world, route.from.post).routes[route.id];
}

export function wholeOf(route: Route): Holding {
  return { route, sections: route.sections, overlap: route.overlap, claims: route.claims };
}

function stillHeld(route: Route, state: RouteState): Holding {
  if (state.phase === 'setting') return wholeOf(route);
  const released = state.phase === 'locked' ? state.released : Infinity;
  const lastFreed = route.detected[released - 1];
  const freed = state.phase === 'overlap' ? Infinity : lastFreed ? route.sections.indexOf(lastFreed) + 1 : 0;
  return {
    route,
    sections: route.sections.slice(freed),
    overlap: route.overlap,
    claims: route.claims.filter(({ role, heldWith }) => role === 'overlap' || heldWith >= released),
  };
}

export function setRoutes(world: World, post: Post): SetRoute[] {
  return Object.entries(interlockingOf(world, post).routes).map(([id, state]) => ({
    ...stillHeld(must(world.layout.routes.get(id as RouteId)), state),
    state,
  }));
}

/** The routes set from a signal, the one furthest from being used up first. */
export function routesFrom(world: World, signal: Signal): SetRoute[] {
  const progress = ({ route, sections }: SetRoute): number => route.sections.length - sections.length;
  return setRoutes(world, signal.post)
    .filter(({ route }) => route.from === signal)
    .sort((a, b) => progress(a) - progress(b));
}

export function holderOfDevice(world: World, device: Device): SetRoute | undefined {
  return setRoutes(world, device.post).find(({ claims }) => claims.some((claim) => claim.device === device));
}

export function holderOfSection(world: World, section: Section): SetRoute | undefined {
  return setRoutes(world, section.post).find(
    (held) => held.sections.includes(section) || held.overlap.includes(section),
  );
}

export function isStopped(world: World, element: Signal | Device): boolean {
  return interlockingOf(world, element.post).stopped.includes(element.id);
}

export function isClosed(world: World, { post, address }: Element): boolean {
  return interlockingOf(world, post).closed.includes(address);
}

export function showsSubstitute(world: World, signal: Signal): boolean {
  return signal.id in interlockingOf(world, signal.post).substitutes;
}
