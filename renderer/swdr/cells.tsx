import type { ReactNode } from 'react';
import { addDays, dayOf, formatClock } from '#shared/time.ts';
import type { Tick } from '#shared/units.ts';
import type { Call, SwdrRow } from '#shared/views/traffic.ts';
import { minutesOf } from '../ui/dates.ts';

// What the train list and a train's route write alike.

/** With its day of the month, since the list spans two days. */
export function stampOf(date: string, tick: Tick | null | undefined): string {
  if (tick === null || tick === undefined) return '';
  const [, month, day] = addDays(date, dayOf(tick)).split('-');
  return `${day}.${month} ${formatClock(tick)}`;
}

export function signed(minutes: number | null): string {
  return minutes === null ? '' : minutes > 0 ? `+${minutes}` : String(minutes);
}

/** The stop that the operator ordered, the one in the timetable, and its type. */
export function StopCells({ call: { arrival, departure, stop } }: { call: Call }): ReactNode {
  const dwell = arrival === null || departure === null ? 0 : departure - arrival;
  return (
    <>
      {[stop === 'passenger' ? dwell : 0, dwell].map((time, index) => (
        <td key={index} className={time > 0 ? 'dwell' : undefined}>
          {minutesOf(time)}
        </td>
      ))}
      <td>{{ passenger: 'ph', technical: 'pt', none: '' }[stop]}</td>
    </>
  );
}

const ROMAN = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX', 'X'];

export function platformOf({ platform, track }: Call): string {
  return platform === null ? '' : `${ROMAN[platform - 1] ?? platform}/${track}`;
}

export function leavesAt({ departed, forecast }: SwdrRow): { time: Tick } | null {
  return departed ?? (forecast === null ? null : { time: forecast });
}
