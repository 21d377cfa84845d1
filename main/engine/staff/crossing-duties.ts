import { must } from '#shared/must.ts';
import { SECOND } from '#shared/units.ts';
import { openingObstacle } from '../crossings/barriers.ts';
import { keeperOf, keepersOn, untoldTrains } from '../crossings/keepers.ts';
import { warningOf } from '../crossings/ssp.ts';
import { tiedCrossings } from '../crossings/ties.ts';
import { acknowledgingKey, keyTowards } from '../desks/remote/remotes.ts';
import type { LevelCrossing, LineEnd, Route } from '../track/layout.ts';
import type { World } from '../world.ts';
import { departuresBy, lineIsEmpty, order, type Step } from './knowledge.ts';

/** Barriers that no route has come to need within this time are opened again. */
const UNUSED_AFTER = 30 * SECOND;

/** Whoever sends a train tells the keepers on its way. */
export function keeperDuty(world: World, end: LineEnd): Step {
  const [train] = keepersOn(end).flatMap((crossing) => untoldTrains(world, crossing, end));
  return train === undefined
    ? undefined
    : { type: 'tell-keeper', line: end.address, phrase: 'departs', train };
}

/** With no route to start a tied crossing's warning, it is started by hand before Sz. */
export function warnForSubstitute(world: World, route: Route): Step {
  const silent = tiedCrossings(route).find(
    (crossing) => warningOf(world, crossing).tracks[(route.to as LineEnd).line.id] !== 'activated',
  );
  return silent && order('Akt', silent, route.to);
}

function restoreAutomatic(world: World, crossing: LevelCrossing): Step {
  const { forced, tracks, count, trains } = warningOf(world, crossing);
  const resettable = crossing.remote && count === 'miscounted' && trains.length === 0;
  const key = acknowledgingKey(world, crossing) ?? (resettable && keyTowards(world, crossing, 'reset'));
  if (key) return { type: 'remote', crossing: crossing.address, key };
  if (forced) return order('OtwAw', crossing);
  const off = crossing.ends.find(({ line }) => tracks[line.id] === 'off');
  const needless = crossing.ends.find(
    (end) =>
      tracks[end.line.id] === 'activated' && lineIsEmpty(world, end) && departuresBy(world, end).length === 0,
  );
  return off ? order('Akt', crossing, off) : needless && order('deAkt', crossing, needless);
}

function releaseKeeper(world: World, crossing: LevelCrossing): Step {
  const { told, ordered } = keeperOf(world, crossing);
  const line = must(crossing.ends[0]).address;
  const train = crossing.ends.every((end) => lineIsEmpty(world, end)) ? told[0] : undefined;
  if (ordered) return { type: 'tell-keeper', line, phrase: 'open' };
  return train === undefined ? undefined : { type: 'tell-keeper', line, phrase: 'held', train };
}

/** Gives the road back once nothing needs the crossing. */
export function openCrossing(world: World, crossing: LevelCrossing): Step {
  if (crossing.kind !== 'crossing')
    return (crossing.kind === 'ssp' ? restoreAutomatic : releaseKeeper)(world, crossing);
  const barriers = world.state.field.barriers[crossing.id];
  const idle =
    barriers &&
    ['closed', 'halted'].includes(barriers.kind) &&
    world.state.tick >= barriers.until + UNUSED_AFTER;
  return idle && !openingObstacle(world, crossing) ? order('Otw', crossing) : undefined;
}
