import type { Train } from '#shared/state/trains.ts';
import { watchCrossing } from '../desks/remote/watch.ts';
import type { Arc, LevelCrossing, Post } from '../track/layout.ts';
import type { World } from '../world.ts';
import { barriersOf, driveBarriers, finishBarriers } from './barriers.ts';
import { keeperCloses, nearKeeper, passKeeper } from './keepers.ts';
import { enterApproach, leaveRoad, readOspSignals, updateWarning, warningOf, warnsRoad } from './ssp.ts';
import { tieCalls } from './ties.ts';
import { noteRoad } from './waits.ts';

// What the rest of the engine asks of a crossing, of whatever kind.

export function passSensors(world: World, train: Train, arc: Arc): void {
  for (const crossing of arc.sensors)
    (crossing.kind === 'ssp' ? enterApproach : nearKeeper)(world, crossing, train, arc);
}

/** `behind` is the arc that the train's rear has just left. */
export function clearRoad(world: World, train: Train, behind: Arc): void {
  const { crossing } = behind.reverse;
  const { line } = behind.edge;
  if (crossing?.kind === 'keeper') passKeeper(world, crossing, train);
  else if (crossing && line) leaveRoad(world, crossing, train, line);
}

/** The truth: an ssp is warning, or barriers worked by hand are down. */
export function barsRoad(world: World, crossing: LevelCrossing): boolean {
  return crossing.kind === 'ssp' ? warnsRoad(world, crossing) : barriersOf(world, crossing) === 'closed';
}

/** Brings a crossing's barriers, its road and its remote control into line with what now calls for a warning. */
export function reviewCrossing(world: World, crossing: LevelCrossing): void {
  const { kind, barriers, remote } = crossing;
  const wanted =
    kind === 'ssp' ? warnsRoad(world, crossing) : kind === 'keeper' && keeperCloses(world, crossing);
  if (barriers && kind !== 'crossing') driveBarriers(world, crossing, wanted);
  noteRoad(world, crossing, wanted || barriersOf(world, crossing) !== 'open');
  readOspSignals(world, crossing);
  if (remote) watchCrossing(world, crossing);
}

export function superviseTies(world: World, post: Post): void {
  for (const crossing of post.crossings) {
    const tied = crossing.tied && tieCalls(world, crossing);
    if (tied !== warningOf(world, crossing).tied) updateWarning(world, crossing, { tied });
  }
}

/** A timer has rung: barriers finish their travel, and remote controls look at their clocks. */
export function wakeCrossings(world: World, post: Post): void {
  finishBarriers(world, post);
  for (const crossing of post.crossings) if (crossing.remote) watchCrossing(world, crossing);
}
