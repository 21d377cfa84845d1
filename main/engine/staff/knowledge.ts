import type { StaffCommand } from '#shared/commands.ts';
import type { Mnemonic } from '#shared/mnemonics.ts';
import type { Announcement } from '#shared/state/lines.ts';
import type { Run } from '#shared/state/trains.ts';
import type { Phrase } from '#shared/telephone.ts';
import type { Tick } from '#shared/units.ts';
import { blockOf, standingAt } from '../blocks/system.ts';
import { announcementOf, passageOf, standingPermission } from '../comms/announcements.ts';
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

function hasLeftBy(world: World, run: Run, end: LineEnd): boolean {
  return passageOf(world, end.line, { train: run.number, sender: end.post.id })?.arrived === null;
}

/** The trains that are to leave by this end and are near enough to plan for, soonest first. */
export function departuresBy(world: World, end: LineEnd): Departure[] {
  return activeRuns(world)
    .flatMap((run): Departure[] => {
      if (arrivesBy(world, run) === farEnd(end) && run.actual.sent === null)
        return [{ run, readyAt: run.readyAt }];
      const near = run.status === 'running' && (run.from === null || run.actual.sent !== null);
      const ours = near && leavesBy(world, run) === end && !hasLeftBy(world, run, end);
      return ours ? [{ run, readyAt: readyToLeaveAt(world, run) }] : [];
    })
    .sort((a, b) => a.readyAt - b.readyAt);
}

/** The standing permission, if it is for a train from this end. */
export function permissionFrom(world: World, end: LineEnd): Announcement | undefined {
  const permission = standingPermission(world, end.line);
  return permission?.sender === end.post.id ? permission : undefined;
}

/**
 * The block missed an arrival, which the telephone has since confirmed. Nothing but another train entering
 * on a proceed aspect can free it, so until then trains leave on Sz.
 */
export function blockIsStuck(world: World, end: LineEnd): boolean {
  const { phase, arrival } = blockOf(world, end.line);
  const { passages } = lineState(world, end.line);
  const reportedIn = passages.every(
    (passage) => announcementOf(world, end.line, passage)?.stage === 'arrived',
  );
  return phase.kind === 'used' && arrival === 'none' && passages.length > 0 && reportedIn;
}

/** No train is on the line, and none has been promised it. */
export function lineIsClear(world: World, end: LineEnd): boolean {
  const standing = standingAt(world, end);
  const { passages } = lineState(world, end.line);
  const { since } = blockOf(world, end.line);
  const awaitsPo = standing.startsWith('committed') && passages.some(({ left }) => left >= since);
  const blocked =
    awaitsPo ||
    standing.startsWith('releasing') ||
    (standing.startsWith('used') && !blockIsStuck(world, end));
  return (
    !blocked && !standingPermission(world, end.line) && passages.every(({ arrived }) => arrived !== null)
  );
}
