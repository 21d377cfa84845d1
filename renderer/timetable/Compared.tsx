import type { ReactNode } from 'react';
import { formatClock, toMinute } from '#shared/time.ts';
import type { Tick } from '#shared/units.ts';

/** What really happened is added only where it differs from the plan. */
export function Compared({ planned, actual }: { planned: string | null; actual: string | null }): ReactNode {
  return (
    <>
      {planned}
      {actual !== null && actual !== planned && <span className="warning"> {actual}</span>}
    </>
  );
}

/** To the nearest minute. */
export function clockOf(tick: Tick | null): string | null {
  return tick === null ? null : formatClock(toMinute(tick));
}
