import type { LineEnd } from '../track/layout.ts';
import { farEnd } from '../track/walk.ts';
import type { Refusal, World } from '../world.ts';
import {
  blockOf,
  type BlockSystem,
  enterPhase,
  koObstacle,
  prepareForSubstitute,
  unlessEntryAtStop,
  unlessExitsAtStop,
  unlessStanding,
} from './system.ts';

function leaveWithFarEnd(world: World, end: LineEnd): undefined {
  return enterPhase(world, end.line, { kind: 'set', sender: farEnd(end).post.id });
}

/** Ie-20: the line is free, no exit signal has cleared, and both entry signals show stop. */
export function handOverObstacle(world: World, end: LineEnd): Refusal {
  return (
    unlessStanding(world, end, 'set-out') ??
    unlessEntryAtStop(world, end) ??
    unlessEntryAtStop(world, farEnd(end))
  );
}

/** dPo stands in for the exit signal that never cleared. It may come late, so it forgets no arrival. */
function commitByHand(world: World, end: LineEnd): undefined {
  const block = blockOf(world, end.line);
  const { arrival } = block;
  enterPhase(world, end.line, { kind: 'committed', sender: end.post.id });
  block.arrival = arrival;
  return undefined;
}

/** Two-way type C always has a direction: one end holds the permission until it hands it over. All is by hand. */
export const TYPE_C: BlockSystem = {
  commands: {
    Pzk: (world, end) => handOverObstacle(world, end) ?? leaveWithFarEnd(world, end),
    Po: (world, end) =>
      unlessStanding(world, end, 'committed-out') ??
      unlessExitsAtStop(world, end) ??
      enterPhase(world, end.line, { kind: 'used', sender: end.post.id }),
    Ko: (world, end) => koObstacle(world, end) ?? leaveWithFarEnd(world, end),
    dPo: (world, end) =>
      unlessStanding(world, end, 'set-out', 'committed-out') ??
      unlessExitsAtStop(world, end) ??
      commitByHand(world, end),
    dKo: prepareForSubstitute,
  },
};
