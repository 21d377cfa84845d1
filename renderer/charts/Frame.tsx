import type { ReactNode } from 'react';
import { Run } from '#shared/state/trains.ts';
import { formatClock } from '#shared/time.ts';
import { HOUR, MINUTE, type Tick } from '#shared/units.ts';
import { type Call, carriesPassengers } from '#shared/views/traffic.ts';
import type { Size } from '../canvas/size.ts';

/** A call, and how it has really gone so far. */
export interface Plotted {
  call: Call;
  actual?: Run['actual'];
}

/** The part of the day that is shown, and the room for it. */
export interface Span extends Size {
  from: Tick;
  to: Tick;
  now?: Tick;
}

const LEFT = 120;
export const TOP = 22;

export function xOf({ from, to, width }: Span, tick: Tick): number {
  return LEFT + ((tick - from) / (to - from)) * (width - LEFT - 8);
}

/** The time axis, a named rule for each row, and whatever is drawn between them. */
export function Frame({
  label,
  span,
  rows,
  children,
}: {
  label: string;
  span: Span;
  rows: { name: string; y: number }[];
  children: ReactNode;
}): ReactNode {
  const { from, to, now, width, height } = span;
  const step =
    [5, 10, 30, 60, 120]
      .map((minutes) => minutes * MINUTE)
      .find((one) => xOf(span, from + one) - LEFT > 42) ?? 4 * HOUR;
  const first = Math.ceil(from / step);
  const marks = Array.from(
    { length: Math.floor(to / step) - first + 1 },
    (_, index) => (first + index) * step,
  );
  const upright = (tick: Tick, className: string): ReactNode => (
    <line className={className} x1={xOf(span, tick)} x2={xOf(span, tick)} y1={TOP - 6} y2={height} />
  );
  return (
    <svg className="chart" role="img" aria-label={label} width={width} height={height}>
      {marks.map((tick) => (
        <g key={tick}>
          {upright(tick, tick % HOUR === 0 ? 'rule strong' : 'rule')}
          <text x={Math.min(width - 16, xOf(span, tick))} y={12} textAnchor="middle">
            {formatClock(tick)}
          </text>
        </g>
      ))}
      {rows.map(({ name, y }) => (
        <g key={name}>
          <line className="rule strong" x1={LEFT} x2={width} y1={y} y2={y} />
          <text x={LEFT - 8} y={y + 4} textAnchor="end">
            {name}
          </text>
        </g>
      ))}
      <svg x={LEFT} width={width - LEFT} height={height} viewBox={`${LEFT} 0 ${width - LEFT} ${height}`}>
        {children}
        {now !== undefined && upright(now, 'now')}
      </svg>
    </svg>
  );
}

export function TrainMark({
  call,
  clash,
  children,
}: {
  call: Call;
  clash?: boolean;
  children: ReactNode;
}): ReactNode {
  const times = [call.arrival, call.departure].flatMap((tick) => (tick === null ? [] : formatClock(tick)));
  return (
    <g
      className={['train', call.kind, carriesPassengers(call) && 'passenger', clash && 'clash']
        .filter(Boolean)
        .join(' ')}
    >
      <title>{`${call.category} ${call.number}, ${call.post} ${times.join('–')}`}</title>
      {children}
    </g>
  );
}
