import { message } from '#shared/message.ts';
import type { Mnemonic } from '#shared/mnemonics.ts';
import type { BlockPhase, BlockState } from '#shared/state/equipment.ts';
import { letsTrainPass, showsProceed } from '../field/detection.ts';
import type { Line, LineEnd } from '../track/layout.ts';
import { entrySignal } from '../track/walk.ts';
import { lineState, notify, record, type Refusal, type World } from '../world.ts';

export type BlockCommand = (world: World, end: LineEnd) => Refusal;

/** One type of line block. */
export interface BlockSystem {
  readonly commands: Partial<Record<Mnemonic, BlockCommand>>;
  /** A train has passed an exit signal that showed proceed. */
  readonly onDeparture?: (world: World, end: LineEnd) => void;
}

/** The block's phase as one end sees it: `out` when that end is the sender. */
export type Standing = 'neutral' | `${Exclude<BlockPhase['kind'], 'neutral'>}-${'in' | 'out'}`;

export function blockOf(world: World, line: Line): BlockState {
  return lineState(world, line).block;
}

export function standingAt(world: World, end: LineEnd): Standing {
  const { phase } = blockOf(world, end.line);
  return phase.kind === 'neutral'
    ? 'neutral'
    : `${phase.kind}-${phase.sender === end.post.id ? 'out' : 'in'}`;
}

export function enterPhase(world: World, line: Line, phase: BlockPhase): undefined {
  const block = blockOf(world, line);
  block.phase = phase;
  block.since = world.state.tick;
  // What was detected for one train must not count for the next.
  if (phase.kind !== 'used' && (phase.kind !== 'committed' || block.arrival !== 'prepared'))
    block.arrival = 'none';
  notify(world, { kind: 'block', line });
  for (const end of line.ends) {
    const standing = standingAt(world, end);
    const what = message('event.block', { line: end.address, state: message(`block.${standing}`) });
    record(world, end.post, 'equipment', what);
  }
  return undefined;
}

export function unlessStanding(world: World, end: LineEnd, ...allowed: Standing[]): Refusal {
  const standing = standingAt(world, end);
  if (allowed.includes(standing)) return undefined;
  return message('refusal.block-state', { line: end.address, state: message(`block.${standing}`) });
}

export function unlessEntryAtStop(world: World, end: LineEnd): Refusal {
  const signal = entrySignal(end);
  return letsTrainPass(world, signal)
    ? message('refusal.signal-not-at-stop', { signal: signal.address })
    : undefined;
}

export function unlessExitsAtStop(world: World, end: LineEnd): Refusal {
  const exits = end.post.routes.filter(({ to }) => to === end).map(({ from }) => from);
  const cleared =
    standingAt(world, end) === 'committed-out' && exits.find((signal) => showsProceed(world, signal));
  return cleared ? message('refusal.signal-not-at-stop', { signal: cleared.address }) : undefined;
}

/** Ie-20: Ko needs the whole train in, and the entry signal back at stop behind it. */
export function koObstacle(world: World, end: LineEnd): Refusal {
  const arrived = blockOf(world, end.line).arrival === 'arrived';
  return (
    unlessStanding(world, end, 'used-in') ??
    (arrived ? unlessEntryAtStop(world, end) : message('refusal.no-arrival', { line: end.address }))
  );
}

/** dKo lets the block count a train that enters without a proceed aspect. It must come before the train does. */
export const prepareForSubstitute: BlockCommand = (world, end) => {
  const refusal = unlessStanding(world, end, 'set-in', 'committed-in', 'used-in');
  const block = blockOf(world, end.line);
  if (!refusal && block.arrival === 'none') block.arrival = 'prepared';
  return refusal;
};
