import { message } from '#shared/message.ts';
import { must } from '#shared/must.ts';
import type { Barriers } from '#shared/state/equipment.ts';
import { SECOND } from '#shared/units.ts';
import { unlessClear } from '../field/detection.ts';
import { type SetRoute, setRoutes, showsSubstitute } from '../interlocking/holdings.ts';
import type { LevelCrossing, Post, Route } from '../track/layout.ts';
import {
  type CommandTable,
  firstRefusal,
  notify,
  record,
  type Refusal,
  schedule,
  type World,
} from '../world.ts';

// A crossing whose barriers the dispatcher works: Ie-104 §12.12.

/** Lights and bells warn the road for this long before the barriers move. */
const PRE_WARNING = 8 * SECOND;
const TRAVEL = 10 * SECOND;

export function barriersOf({ state }: World, crossing: LevelCrossing): Barriers['kind'] | 'open' {
  return state.field.barriers[crossing.id]?.kind ?? 'open';
}

function become(
  world: World,
  { id, address, post }: LevelCrossing,
  kind: Barriers['kind'] | 'open',
  lasting = 0,
): undefined {
  const { field, tick } = world.state;
  const until = lasting > 0 ? schedule(world, tick + lasting, { kind: 'barriers', post: post.id }) : tick;
  if (kind === 'open') delete field.barriers[id];
  else field.barriers[id] = { kind, until };
  record(
    world,
    post,
    'equipment',
    message('event.crossing', { crossing: address, state: message(`crossing.${kind}`) }),
  );
  notify(world, { kind: 'post', post });
  return undefined;
}

function unlessBarriers(
  world: World,
  crossing: LevelCrossing,
  ...allowed: (Barriers['kind'] | 'open')[]
): Refusal {
  const kind = barriersOf(world, crossing);
  return allowed.includes(kind)
    ? undefined
    : message('refusal.crossing-state', { crossing: crossing.address, state: message(`crossing.${kind}`) });
}

export function finishBarriers(world: World, post: Post): void {
  for (const crossing of post.crossings) {
    const barriers = world.state.field.barriers[crossing.id];
    if (barriers?.until !== world.state.tick) continue;
    if (barriers.kind === 'closing') become(world, crossing, 'closed');
    if (barriers.kind === 'opening') become(world, crossing, 'open');
  }
}

/** The route that has yet to release a section in which the crossing lies. */
export function holderOfCrossing(world: World, crossing: LevelCrossing): SetRoute | undefined {
  return setRoutes(world, crossing.post).find(({ route, sections }) =>
    route.arcs.some((arc) => arc.crossing === crossing && sections.includes(must(arc.edge.section))),
  );
}

export function openCrossingObstacle(world: World, route: Route): Refusal {
  return firstRefusal(route.crossings, (crossing) => unlessBarriers(world, crossing, 'closed'));
}

export function openingObstacle(world: World, crossing: LevelCrossing): Refusal {
  const holder = holderOfCrossing(world, crossing);
  if (holder) return message('refusal.in-route', { address: crossing.address, route: holder.route.name });
  const lit = crossing.post.signals.find(
    (signal) =>
      showsSubstitute(world, signal) && signal.routes.some(({ crossings }) => crossings.includes(crossing)),
  );
  if (lit) return message('refusal.substitute-lit', { signal: lit.address });
  return unlessClear(
    world,
    crossing.arcs.map(({ edge }) => must(edge.section)),
  );
}

function open(world: World, crossing: LevelCrossing): Refusal {
  return (
    unlessBarriers(world, crossing, 'closing', 'closed', 'halted') ??
    become(world, crossing, 'opening', TRAVEL)
  );
}

export const BARRIER_COMMANDS = {
  Zamk: (world, crossing) =>
    unlessBarriers(world, crossing, 'open', 'opening', 'halted') ??
    become(world, crossing, 'closing', PRE_WARNING + TRAVEL),
  Otw: (world, crossing) => openingObstacle(world, crossing) ?? open(world, crossing),
  Przerwa: (world, crossing) =>
    unlessBarriers(world, crossing, 'closing', 'opening') ?? become(world, crossing, 'halted'),
  ZamkAw: (world, crossing) =>
    unlessBarriers(world, crossing, 'open', 'opening', 'halted', 'closing') ??
    become(world, crossing, 'closing', TRAVEL),
  OtwAw: open,
} satisfies CommandTable<LevelCrossing>;
