import type { StaffCommand } from '#shared/commands.ts';
import type { Mnemonic } from '#shared/mnemonics.ts';
import type { Run } from '#shared/state/trains.ts';
import type { Phrase } from '#shared/telephone.ts';
import type { Tick } from '#shared/units.ts';
import { blockOf, standingAt, unlessExitsAtStop } from '../blocks/system.ts';
import { announcementOf, isOnItsWay, standingPermission } from '../comms/announcements.ts';
import type { LineEnd } from '../track/layout.ts';
import { farEnd } from '../track/walk.ts';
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
  return activeRuns(world)
    .flatMap((run): Departure[] => {
      if (arrivesBy(world, run) === farEnd(end) && run.actual.sent === null)
        return [{ run, readyAt: run.readyAt }];
      const near = run.status === 'running' && (run.from === null || run.actual.sent !== null);
      const ours =
        near &&
        leavesBy(world, run) === end &&
        !isOnItsWay(world, end.line, { train: run.number, sender: end.post.id });
      return ours ? [{ run, readyAt: readyToLeaveAt(world, run) }] : [];
    })
    .sort((a, b) => a.readyAt - b.readyAt);
}

/** A train has left by this end since the block last changed, or is still on the line. */
export function trainHasGone(world: World, end: LineEnd): boolean {
  const { since } = blockOf(world, end.line);
  return lineState(world, end.line).passages.some(
    ({ sender, left, arrived }) => sender === end.post.id && (arrived === null || left >= since),
  );
}

/**
 * The block cannot be freed by any command, though the line is clear: it missed an arrival that the telephone
 * has since confirmed, or Pwl is on for a train that never left. Until a train cycles it, trains leave on Sz.
 */
export function blockIsStuck(world: World, end: LineEnd): boolean {
  const { phase, arrival } = blockOf(world, end.line);
  const { passages } = lineState(world, end.line);
  if (phase.kind === 'committed') {
    const sender = phase.sender === end.post.id ? end : farEnd(end);
    return !unlessExitsAtStop(world, sender) && !trainHasGone(world, sender);
  }
  const reportedIn = passages.every(
    (passage) => announcementOf(world, end.line, passage)?.stage === 'arrived',
  );
  return phase.kind === 'used' && arrival === 'none' && reportedIn;
}

export function lineIsEmpty(world: World, { line }: LineEnd): boolean {
  return lineState(world, line).passages.every(({ arrived }) => arrived !== null);
}

/** This end could send a train now: none is on the line or has been promised it, and the block is not engaged. */
export function lineIsClearFrom(world: World, end: LineEnd): boolean {
  const standing = standingAt(world, end);
  const idle = !['committed', 'used', 'releasing'].includes(blockOf(world, end.line).phase.kind);
  // An exit signal cleared early is no reason to refuse the train that it was cleared for.
  const clearedEarly = standing === 'committed-out' && !trainHasGone(world, end);
  return (
    lineIsEmpty(world, end) &&
    !standingPermission(world, end.line) &&
    (idle || clearedEarly || blockIsStuck(world, end))
  );
}
