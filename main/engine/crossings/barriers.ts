import { message } from '#shared/message.ts';
import { must } from '#shared/must.ts';
import type { Barriers } from '#shared/state/equipment.ts';
import { SECOND } from '#shared/units.ts';
import { hasFault } from '../faults/present.ts';
import { detectedPosition, unlessClear } from '../field/detection.ts';
import { type SetRoute, setRoutes, showsSubstitute } from '../interlocking/holdings.ts';
import type { Arc, LevelCrossing, Post, Route, Signal } from '../track/layout.ts';
import {
  type CommandTable,
  firstRefusal,
  notify,
  record,
  type Refusal,
  schedule,
  type World,
} from '../world.ts';

// Barriers, whoever moves them, and the commands for those that the dispatcher works: Ie-104 §12.12.

/** Lights and bells warn the road for this long before the barriers move. */
const PRE_WARNING = 8 * SECOND;
const TRAVEL = 10 * SECOND;

export function barriersOf({ state }: World, crossing: LevelCrossing): Barriers['kind'] | 'open' {
  return state.field.barriers[crossing.id]?.kind ?? 'open';
}

/** What the contacts of the drives report. */
export function detectedBarriers(world: World, crossing: LevelCrossing): 'open' | 'closed' | 'between' {
  const kind = barriersOf(world, crossing);
  const proved = !hasFault(world, crossing, 'barrier-detection');
  return proved && (kind === 'open' || kind === 'closed') ? kind : 'between';
}

/** How far down the barriers are, from 0 to 1. They stay where they are during the pre-warning. */
export function lowering({ state }: World, { id }: LevelCrossing): number {
  const barriers = state.field.barriers[id];
  if (!barriers || barriers.kind === 'closed') return barriers ? 1 : 0;
  if (barriers.kind === 'halted') return barriers.down;
  const left = (barriers.until - state.tick) / TRAVEL;
  return barriers.kind === 'opening' ? left : Math.max(barriers.down, 1 - left);
}

function become(
  world: World,
  crossing: LevelCrossing,
  kind: Barriers['kind'] | 'open',
  lasting = 0,
): undefined {
  const { id, address, post } = crossing;
  const { field, tick } = world.state;
  const down = lowering(world, crossing);
  const until = lasting > 0 ? schedule(world, tick + lasting, { kind: 'barriers', post: post.id }) : tick;
  if (kind === 'open') delete field.barriers[id];
  else field.barriers[id] = { kind, until, down };
  notify(world, { kind: 'crossing', crossing });
  if (crossing.kind !== 'crossing') return undefined;
  record(
    world,
    post,
    'equipment',
    message('event.crossing', { crossing: address, state: message(`crossing.${kind}`) }),
  );
  notify(world, { kind: 'post', post });
  return undefined;
}

function raise(world: World, crossing: LevelCrossing): undefined {
  return become(world, crossing, 'opening', Math.max(1, Math.round(lowering(world, crossing) * TRAVEL)));
}

function lower(world: World, crossing: LevelCrossing): undefined {
  return become(world, crossing, 'closing', PRE_WARNING + TRAVEL);
}

/** For barriers that follow an ssp or a keeper. */
export function driveBarriers(world: World, crossing: LevelCrossing, down: boolean): void {
  const goingDown = ['closing', 'closed'].includes(barriersOf(world, crossing));
  if (down !== goingDown) (down ? lower : raise)(world, crossing);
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
  return firstRefusal(
    route.crossings,
    (crossing) =>
      unlessBarriers(world, crossing, 'closed') ??
      (detectedBarriers(world, crossing) === 'closed'
        ? undefined
        : message('refusal.barriers-undetected', { crossing: crossing.address })),
  );
}

/** By any route from the signal that the detected points do not rule out. */
function mayLeadOver(world: World, signal: Signal, crossing: LevelCrossing): boolean {
  return signal.routes.some(({ arcs }) => {
    const before = arcs.slice(0, arcs.findIndex((arc) => arc.crossing === crossing) + 1);
    const leadsOn = ({ exit }: Arc, index: number): boolean => {
      const position = exit.kind === 'facing' && detectedPosition(world, exit.point);
      return !position || exit.point.branches[position] === arcs[index + 1];
    };
    return before.length > 0 && before.slice(0, -1).every(leadsOn);
  });
}

export function substituteOver(world: World, crossing: LevelCrossing): Signal | undefined {
  return crossing.post.signals.find(
    (signal) => showsSubstitute(world, signal) && mayLeadOver(world, signal, crossing),
  );
}

export function openingObstacle(world: World, crossing: LevelCrossing): Refusal {
  const holder = holderOfCrossing(world, crossing);
  if (holder) return message('refusal.in-route', { address: crossing.address, route: holder.route.name });
  const lit = substituteOver(world, crossing);
  if (lit) return message('refusal.substitute-lit', { signal: lit.address });
  return unlessClear(
    world,
    crossing.arcs.map(({ edge }) => must(edge.section)),
  );
}

function open(world: World, crossing: LevelCrossing): Refusal {
  return unlessBarriers(world, crossing, 'closing', 'closed', 'halted') ?? raise(world, crossing);
}

export const BARRIER_COMMANDS = {
  Zamk: (world, crossing) =>
    unlessBarriers(world, crossing, 'open', 'opening', 'halted') ?? lower(world, crossing),
  Otw: (world, crossing) => openingObstacle(world, crossing) ?? open(world, crossing),
  Przerwa: (world, crossing) =>
    unlessBarriers(world, crossing, 'closing', 'opening') ?? become(world, crossing, 'halted'),
  ZamkAw: (world, crossing) =>
    unlessBarriers(world, crossing, 'open', 'opening', 'halted', 'closing') ??
    become(world, crossing, 'closing', TRAVEL),
  OtwAw: open,
} satisfies CommandTable<LevelCrossing>;
