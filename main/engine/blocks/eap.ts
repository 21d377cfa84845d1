import { SECOND } from '#shared/units.ts';
import type { Line, LineEnd } from '../track/layout.ts';
import { farEnd } from '../track/walk.ts';
import { schedule, type World } from '../world.ts';
import {
  blockOf,
  type BlockSystem,
  enterPhase,
  koObstacle,
  prepareForSubstitute,
  standingAt,
  unlessExitsAtStop,
  unlessStanding,
} from './system.ts';

const RELEASING = 3 * SECOND;

function occupy(world: World, end: LineEnd): undefined {
  return enterPhase(world, end.line, { kind: 'used', sender: end.post.id });
}

function startReleasing(world: World, end: LineEnd): undefined {
  schedule(world, world.state.tick + RELEASING, { kind: 'block', line: end.line.id });
  return enterPhase(world, end.line, { kind: 'releasing', sender: farEnd(end).post.id });
}

export function finishReleasing(world: World, line: Line): void {
  if (blockOf(world, line).phase.kind === 'releasing') enterPhase(world, line, { kind: 'neutral' });
}

/** Eap rests with no direction. One is asked for and granted for each train, and the block occupies itself. */
export const EAP: BlockSystem = {
  onDeparture: occupy,
  commands: {
    Wbl: (world, end) =>
      unlessStanding(world, end, 'neutral') ??
      enterPhase(world, end.line, { kind: 'requested', sender: end.post.id }),
    // A request is simply taken back; a direction already granted needs oWbl from the sender, then from the receiver.
    oWbl: (world, end) =>
      standingAt(world, end) === 'set-out'
        ? enterPhase(world, end.line, { kind: 'withdrawing', sender: end.post.id })
        : (unlessStanding(world, end, 'requested-out', 'withdrawing-in') ??
          enterPhase(world, end.line, { kind: 'neutral' })),
    Pzk: (world, end) =>
      unlessStanding(world, end, 'requested-in') ??
      enterPhase(world, end.line, { kind: 'set', sender: farEnd(end).post.id }),
    Ko: (world, end) => koObstacle(world, end) ?? startReleasing(world, end),
    dPo: (world, end) =>
      unlessStanding(world, end, 'set-out', 'committed-out') ??
      unlessExitsAtStop(world, end) ??
      occupy(world, end),
    dKo: prepareForSubstitute,
  },
};
