import type { StaffCommand } from '#shared/commands.ts';
import type { Mnemonic } from '#shared/mnemonics.ts';
import { must } from '#shared/must.ts';
import type { BlockPhase } from '#shared/state/equipment.ts';
import type { Run } from '#shared/state/trains.ts';
import type { Phrase } from '#shared/telephone.ts';
import type { Tick } from '#shared/units.ts';
import { blockHasFailed, blockOf, senderOf, standingAt, unlessExitsAtStop } from '../blocks/system.ts';
import { announcementOf, isOnItsWay, standingPermission, trainsSentFrom } from '../comms/announcements.ts';
import type { LineEnd } from '../track/layout.ts';
import { farEnd } from '../track/walk.ts';
import { admitted } from '../traffic/allocation.ts';
import { activeRuns, arrivesBy, leavesBy, readyToLeaveAt } from '../traffic/runs.ts';
import { lineState, type World } from '../world.ts';

// Simulated staff remember nothing. They work out what to do from the desk, the telephone and the window,
// so they can take a post over at any moment.

/** Something to do now, if anything. */
export type Step = StaffCommand | undefined;

export function order(code: Mnemonic, ...targets: { address: string }[]): StaffCommand {
  return { type: 'desk', order: { addresses: targets.map(({ address }) => address), code } };
}

export function speak(end: LineEnd, phrase: Phrase, train: string): StaffCommand {
  return { type: 'say', line: end.address, phrase, train };
}

export interface Departure {
  readonly run: Run;
  readonly readyAt: Tick;
}

/** The trains that are to leave by this end and are near enough to plan for, soonest first. */
export function departuresBy(world: World, end: LineEnd): Departure[] {
  const runs = activeRuns(world);
  const soonestFirst = (departures: Departure[]): Departure[] =>
    departures.sort((a, b) => a.readyAt - b.readyAt);
  if (end.post.role === 'neighbour') {
    const unsent = runs.filter((run) => arrivesBy(world, run) === farEnd(end) && run.actual.sent === null);
    return soonestFirst(unsent.map((run) => ({ run, readyAt: run.readyAt })));
  }
  const ours = runs.filter(
    (run) =>
      run.status === 'running' &&
      leavesBy(world, run) === end &&
      !isOnItsWay(world, end.line, { train: run.number, sender: end.post.id }),
  );
  // A train that may yet be kept outside must not hold a line that those inside are waiting for.
  const inside = ours.length > 0 ? admitted(world, end.post) : [];
  const near = ours.filter((run) => (run.from === null || run.actual.sent !== null) && inside.includes(run));
  return soonestFirst(near.map((run) => ({ run, readyAt: readyToLeaveAt(world, run) })));
}

/** A train has left by this end since the block last changed, or is still in the first sector. */
export function trainHasGone(world: World, end: LineEnd): boolean {
  const { since, beyond } = blockOf(world, end.line);
  const lately = lineState(world, end.line).passages.some(
    ({ sender, left }) => sender === end.post.id && left >= since,
  );
  return lately || trainsSentFrom(world, end).length > (beyond === null ? 0 : 1);
}

/**
 * The block cannot be freed by any command, though the line is clear: it has failed, it missed an arrival that the
 * telephone has since confirmed, or Pwl is on for a train that never left. Until it works, trains leave on Sz.
 */
export function blockIsStuck(world: World, end: LineEnd): boolean {
  const { line } = end;
  const { phase, arrival, beyond } = blockOf(world, line);
  const reportedIn = lineState(world, line).passages.every(
    (passage) => announcementOf(world, line, passage)?.stage === 'arrived',
  );
  if (blockHasFailed(world, line)) return reportedIn;
  if (phase.kind === 'committed') {
    const sender = must(senderOf(world, line));
    return !unlessExitsAtStop(world, sender) && !trainHasGone(world, sender) && lineIsEmpty(world, end);
  }
  const held = phase.kind === 'used' || (beyond !== null && beyond !== end.post.id);
  return held && arrival === 'none' && reportedIn;
}

export function lineIsEmpty(world: World, { line }: LineEnd): boolean {
  return lineState(world, line).passages.every(({ arrived }) => arrived !== null);
}

/** Every train on the line has gone from this end, and far enough for the block to protect it from another. */
function canFollow(world: World, end: LineEnd): boolean {
  const { line, post } = end;
  if (trainsSentFrom(world, farEnd(end)).length > 0 || blockHasFailed(world, line)) return false;
  return (
    line.automatic || (blockOf(world, line).beyond === post.id && trainsSentFrom(world, end).length === 1)
  );
}

const IDLE: readonly BlockPhase['kind'][] = [
  'neutral',
  'requested',
  'set',
  'withdrawing',
  'permitted',
  'emergency',
];

/** This end could send a train now: none is in its way or has been promised the line, and the block is not engaged. */
export function lineIsClearFrom(world: World, end: LineEnd): boolean {
  const standing = standingAt(world, end);
  const idle =
    IDLE.includes(blockOf(world, end.line).phase.kind) &&
    standing !== 'used-in' &&
    !blockHasFailed(world, end.line);
  // An exit signal cleared early is no reason to refuse the train that it was cleared for.
  const clearedEarly = standing === 'committed-out' && !trainHasGone(world, end);
  return (
    (lineIsEmpty(world, end) || canFollow(world, end)) &&
    !standingPermission(world, end.line) &&
    (idle || clearedEarly || blockIsStuck(world, end))
  );
}
