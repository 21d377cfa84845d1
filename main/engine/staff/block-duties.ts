import { koObstacle, standingAt, unlessEntryAtStop, unlessExitsAtStop } from '../blocks/system.ts';
import { handOverObstacle } from '../blocks/type-c.ts';
import { permissionFrom } from '../comms/announcements.ts';
import type { LineEnd } from '../track/layout.ts';
import { entrySignal, farEnd } from '../track/walk.ts';
import { approaching } from '../traffic/allocation.ts';
import { postState, type World } from '../world.ts';
import { lineIsEmpty, order, type Step, trainHasGone } from './knowledge.ts';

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
      return theyMaySend && lineIsEmpty(world, end) ? order('Pzk', end) : undefined;
    case 'requested-out':
    case 'set-out':
      return ours ? undefined : order('oWbl', end);
    case 'withdrawing-in':
      return lineIsEmpty(world, end) ? order('oWbl', end) : undefined;
    default:
      return undefined;
  }
}

function workTypeC(world: World, end: LineEnd): Step {
  if (permissionFrom(world, farEnd(end))?.stage !== 'granted' || standingAt(world, end) !== 'set-out')
    return undefined;
  // An entry signal that was cleared too soon holds the direction.
  if (unlessEntryAtStop(world, end) && approaching(world, end).length === 0)
    return order('Stój', entrySignal(end));
  return handOverObstacle(world, end) || !lineIsEmpty(world, end) ? undefined : order('Pzk', end);
}

export function blockDuty(world: World, end: LineEnd): Step {
  if (!koObstacle(world, end)) return order('Ko', end);
  return (
    blockBehindTrain(world, end) ?? (end.line.block === 'eap' ? workEap(world, end) : workTypeC(world, end))
  );
}
