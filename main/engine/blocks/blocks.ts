import type { BlockType } from '#shared/files/station.ts';
import { message } from '#shared/message.ts';
import type { BlockState } from '#shared/state/equipment.ts';
import type { Tick } from '#shared/units.ts';
import { isOccupied, showsProceed } from '../field/detection.ts';
import type { Line, LineEnd, Section } from '../track/layout.ts';
import { entrySignal } from '../track/walk.ts';
import { notify, type Refusal, type World } from '../world.ts';
import { EAP } from './eap.ts';
import { blockOf, type BlockSystem, enterPhase, standingAt, unlessStanding } from './system.ts';
import { TYPE_C } from './type-c.ts';

// What the station's interlocking and a line block, of whatever type, ask of each other.

export const BLOCK_SYSTEMS: Readonly<Record<BlockType, BlockSystem>> = { eap: EAP, c: TYPE_C };

export function restingBlock({ firstSender }: Line, since: Tick): BlockState {
  return {
    phase: firstSender ? { kind: 'set', sender: firstSender } : { kind: 'neutral' },
    since,
    arrival: 'none',
  };
}

export function exitObstacle(world: World, end: LineEnd): Refusal {
  if (standingAt(world, end) === 'committed-out')
    return message('refusal.anti-repetition', { line: end.address });
  return unlessStanding(world, end, 'set-out');
}

export function exitSignalCleared(world: World, end: LineEnd): void {
  enterPhase(world, end.line, { kind: 'committed', sender: end.post.id });
}

export function trainDeparted(world: World, end: LineEnd): void {
  BLOCK_SYSTEMS[end.line.block].onDeparture?.(world, end);
}

/** An arrival is the section behind the entry signal being occupied, on a proceed aspect or after dKo, and cleared. */
export function detectArrival(world: World, section: Section): void {
  for (const end of section.post.lineEnds) {
    if (end.inward.edge.section !== section || !standingAt(world, end).endsWith('-in')) continue;
    const block = blockOf(world, end.line);
    if (isOccupied(world, section)) {
      if (block.arrival === 'prepared' || showsProceed(world, entrySignal(end))) block.arrival = 'entering';
    } else if (block.arrival === 'entering') {
      block.arrival = 'arrived';
      notify(world, { kind: 'block', line: end.line });
    }
  }
}
