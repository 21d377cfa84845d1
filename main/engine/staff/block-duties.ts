import { koObstacle, blockOf, standingAt, unlessExitsAtStop } from '../blocks/system.ts';
import { handOverObstacle } from '../blocks/type-c.ts';
import type { LineEnd } from '../track/layout.ts';
import { farEnd } from '../track/walk.ts';
import { lineState, postState, type World } from '../world.ts';
import { order, permissionFrom, type Step } from './knowledge.ts';

/** A train of ours has taken the line since the block last changed, or is still on it. */
function trainHasGone(world: World, end: LineEnd): boolean {
  const { since } = blockOf(world, end.line);
  return lineState(world, end.line).passages.some(
    ({ sender, left, arrived }) => sender === end.post.id && (arrived === null || left >= since),
  );
}

function blockBehindTrain(world: World, end: LineEnd): Step {
  const standing = standingAt(world, end);
  if (standing !== 'set-out' && standing !== 'committed-out') return undefined;
  if (!trainHasGone(world, end) || unlessExitsAtStop(world, end)) return undefined;
  return order(end.line.block === 'c' && standing === 'committed-out' ? 'Po' : 'dPo', end);
}

function workEap(world: World, end: LineEnd): Step {
  const ours = permissionFrom(world, end);
  const far = postState(world, farEnd(end).post);
  // Where an assistant works a person's telephone, their Wbl is itself the request.
  const theyMaySend =
    permissionFrom(world, farEnd(end)) || (far.operator === 'person' && far.automaticTelephone);
  switch (standingAt(world, end)) {
    case 'neutral':
      return ours?.stage === 'granted' ? order('Wbl', end) : undefined;
    case 'requested-in':
      return theyMaySend ? order('Pzk', end) : undefined;
    case 'requested-out':
    case 'set-out':
      return ours ? undefined : order('oWbl', end);
    case 'withdrawing-in':
      return order('oWbl', end);
    default:
      return undefined;
  }
}

function workTypeC(world: World, end: LineEnd): Step {
  const wanted = permissionFrom(world, farEnd(end))?.stage === 'granted';
  return wanted && !handOverObstacle(world, end) ? order('Pzk', end) : undefined;
}

export function blockDuty(world: World, end: LineEnd): Step {
  if (!koObstacle(world, end)) return order('Ko', end);
  return (
    blockBehindTrain(world, end) ?? (end.line.block === 'eap' ? workEap(world, end) : workTypeC(world, end))
  );
}
