import { stepFor } from '#shared/aspects.ts';
import type { PostFile } from '#shared/files/station.ts';
import { fold } from '#shared/ids.ts';
import { message } from '#shared/message.ts';
import { must } from '#shared/must.ts';
import type { Path } from '../flaws.ts';
import { mainSignalNamed } from '../track/equipment.ts';
import type { Arc, Claim, Route, Section, Signal } from '../track/layout.ts';
import type { Site } from '../track/site.ts';
import { opposite } from '../track/walk.ts';
import { crossingsOf, findPaths, type FoundPath } from './paths.ts';
import { flankAlong, overlapBehind } from './protection.ts';

type RouteRule = PostFile['routeRules'][number];
type RouteEnds = Pick<RouteRule, 'from' | 'to'>;

/** Up to this speed a signal needs only the short overlap. */
const SLOW_APPROACH_KMH = 60;

function sectionsOf(arcs: readonly Arc[]): Section[] {
  return [...new Set(arcs.map(({ edge }) => must(edge.section)))];
}

function names({ from, to }: RouteEnds, route: Pick<Route, 'from' | 'to'>): boolean {
  return fold(from) === fold(route.from.address) && fold(to) === fold(route.to.address);
}

/** Adds the flank protection of every point that a train route runs over. */
function protectFlanks(claims: Claim[]): Signal[] {
  const signals = new Set<Signal>();
  for (const { device, position, heldWith } of claims.filter(({ role }) => role === 'run')) {
    if (device.kind !== 'point') continue;
    const taken = new Set(claims.filter(({ role }) => role !== 'flank').map((claim) => claim.device));
    const flank = flankAlong(device.branches[opposite(position)], taken);
    for (const signal of flank.signals) signals.add(signal);
    for (const guard of flank.devices) {
      // One device may guard several points; it serves the first position asked of it, until the last is passed.
      const earlier = claims.findIndex((claim) => claim.device === guard.device);
      const claim: Claim = { ...guard, role: 'flank', heldWith };
      if (earlier < 0) claims.push(claim);
      else if (claims[earlier]?.position === guard.position) claims[earlier] = claim;
    }
  }
  return [...signals];
}

function buildRoute(kind: Route['kind'], from: Signal, { arcs, to }: FoundPath, rule?: RouteRule): Route {
  const { post } = from;
  const sections = sectionsOf(arcs);
  const detected = sections.filter((section) => section.detected);
  const limit = Math.min(rule?.speed ?? Infinity, ...arcs.map(({ edge }) => edge.speed));

  const { overlapMetres, slowOverlapMetres } = post.settings;
  const overlapLength = rule?.overlap ?? (limit <= SLOW_APPROACH_KMH ? slowOverlapMetres : overlapMetres);
  const overlap = kind === 'train' && to.kind === 'main' ? overlapBehind(to, overlapLength) : [];

  const lastIndex = detected.length - 1;
  const claims: Claim[] = [
    ...crossingsOf(arcs).map(({ section, ...crossing }): Claim => {
      // Nothing reports a movement over an undetected device, so it is held to the end.
      const heldWith = section.detected ? detected.indexOf(section) : lastIndex;
      return { ...crossing, role: 'run', heldWith };
    }),
    ...crossingsOf(overlap).map(({ device, position }): Claim => ({
      device,
      position,
      role: 'overlap',
      heldWith: lastIndex,
    })),
  ];
  const flankSignals = kind === 'train' ? protectFlanks(claims) : [];

  return {
    id: `${from.id}>${to.address}:${kind}` as Route['id'],
    // A train route and a shunting route can have the same two ends.
    name: `${from.address}–${to.address}${kind === 'shunt' ? ' (m)' : ''}`,
    kind,
    from,
    to,
    arcs,
    sections,
    detected,
    destination: to.kind === 'line' ? null : must(sections.at(-1)),
    overlap: sectionsOf(overlap),
    claims,
    flankSignals,
    speed: limit >= post.speed ? 'max' : stepFor(limit),
    excludes: new Set(),
  };
}

function applyExclusions(site: Site, derived: readonly Route[]): void {
  const named = (ends: RouteEnds, path: Path): Route | undefined => {
    if (!mainSignalNamed(site, ends.from, [...path, 'from'])) return undefined;
    const route = derived.find((candidate) => candidate.kind === 'train' && names(ends, candidate));
    return route ?? site.flaws.add(path, message('problem.unknown-route', { from: ends.from, to: ends.to }));
  };
  site.spec.routeRules.forEach((rule, index) => {
    const route = named(rule, site.path('routeRules', index));
    rule.excludes.forEach((ends, at) => {
      const other = named(ends, site.path('routeRules', index, 'excludes', at));
      if (!route || !other) return;
      route.excludes.add(other);
      other.excludes.add(route);
    });
  });
}

/** Works out a post's routes from its layout and its local rules. */
export function deriveRoutes(site: Site): void {
  const { post, spec } = site;
  const starts = [
    ...post.signals.filter(({ kind }) => kind === 'main').map((from) => ({ kind: 'train' as const, from })),
    ...post.signals.filter(({ ms2 }) => ms2).map((from) => ({ kind: 'shunt' as const, from })),
  ];
  const derived = starts.flatMap(({ kind, from }) =>
    findPaths(kind, from).map((path) => {
      const rule =
        kind === 'train' ? spec.routeRules.find((ends) => names(ends, { from, to: path.to })) : undefined;
      const route = buildRoute(kind, from, path, rule);
      if (!rule?.omit) {
        post.routes.push(route);
        from.routes.push(route);
      }
      return route;
    }),
  );
  applyExclusions(site, derived);
}
