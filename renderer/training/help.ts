import { create } from 'zustand';
import type { Message } from '#shared/message.ts';
import { must } from '#shared/must.ts';
import { problemsOf } from '#shared/problem.ts';
import { OMISSION_AGES } from '#shared/rules.ts';
import { Finding } from '#shared/state/assessment.ts';
import { SECOND, type Tick } from '#shared/units.ts';
import type { Hint } from '#shared/views/training.ts';
import { request } from '../link/link.ts';

/** The last answer to "What now?" in this window. */
export const useHint = create<{ hint: Hint | null }>(() => ({ hint: null }));

export function dropHint(): void {
  useHint.setState({ hint: null });
}

/** For what has no dialog or panel of its own to be said in. */
export function notice(words: Message): void {
  useHint.setState({ hint: { post: '', point: [], words } });
}

export function explain(error: unknown): void {
  notice(must(problemsOf(error)[0]).cause);
}

export function askWhatNow(): void {
  request('training.hint', {}).then((hint) => useHint.setState({ hint }), explain);
}

export function takeOver(): void {
  request('replay.take-over', {}).then(dropHint, explain);
}

const RETRY_MS = 500;
let wanted: { tick: Tick | null } | undefined;

/** A slider moves faster than the workstation seeks, so only the latest moment is asked for. */
export async function seek(tick: Tick | null): Promise<void> {
  const busy = wanted !== undefined;
  wanted = { tick };
  if (busy) return;
  for (let sent: typeof wanted | undefined; sent !== wanted;) {
    sent = wanted;
    const [problem] = await request('replay.seek', sent).then(() => [], problemsOf);
    if (problem?.cause.code !== 'room.too-fast') continue;
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    sent = undefined;
  }
  wanted = undefined;
}

/** Far enough back to do otherwise. An omission had been going on for a while when it was found. */
export function momentBefore({ tick, since = tick, rule }: Finding): Tick {
  return since - (OMISSION_AGES[rule] ?? 0) - 30 * SECOND;
}
