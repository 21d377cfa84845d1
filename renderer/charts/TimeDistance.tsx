import type { ReactNode } from 'react';
import { HOUR, type Tick } from '#shared/units.ts';
import type { ChartPlan } from '#shared/views/traffic.ts';
import { useText } from '../link/text.ts';
import { Frame, type Plotted, type Span, TOP, TrainMark, xOf } from './Frame.tsx';

type Visit = readonly [post: string | undefined, time: Tick | null | undefined];

export function TimeDistance({
  stretch,
  trains,
  span,
}: {
  stretch: ChartPlan['stretches'][number];
  trains: readonly Plotted[];
  span: Span;
}): ReactNode {
  const { t } = useText();
  // Distances are added up, since a branch may count its kilometres afresh.
  const gaps = stretch.map(({ place }, index) => Math.abs(place - (stretch[index - 1]?.place ?? place)));
  const upTo = (index: number): number => gaps.slice(0, index + 1).reduce((sum, gap) => sum + gap, 0);
  const rows = stretch.map(({ post }, index) => ({
    name: post,
    y: TOP + 4 + (upTo(index) / (upTo(gaps.length) || 1)) * (span.height - TOP - 16),
  }));
  const pointsOf = (visits: readonly Visit[]): [number, number][] =>
    visits.flatMap(([post, time]) => {
      const y = rows.find(({ name }) => name === post)?.y;
      return y === undefined || time === null || time === undefined ? [] : [[xOf(span, time), y]];
    });
  return (
    <Frame label={t('chart.graph')} span={span} rows={rows}>
      {trains.map(({ call, actual }, index) => {
        const { post, from, to } = call;
        const planned = pointsOf([
          [from?.post, from?.time],
          [post, call.arrival ?? call.time],
          [post, call.departure],
          [to?.post, to?.time],
        ]);
        const standing = actual && actual.arrival !== null && to ? span.now : null;
        const real = pointsOf([
          [from?.post, actual?.sent],
          [post, actual?.arrival],
          [post, actual?.departure ?? standing],
          [to?.post, actual?.gone],
        ]);
        const leg = planned.findIndex(([, y], at) => y !== (planned[at + 1]?.[1] ?? y));
        const [start, end] = leg < 0 ? [] : planned.slice(leg);
        if (!start || !end) return null;
        const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
        return (
          <TrainMark key={index} call={call}>
            <polyline points={planned.join(' ')} />
            {real.length > 1 && <polyline className="actual" points={real.join(' ')} />}
            {span.to - span.from <= 6 * HOUR && (
              <text
                y={-3}
                textAnchor="middle"
                transform={`translate(${start[0] + dx * 0.28} ${start[1] + dy * 0.28}) rotate(${(Math.atan2(dy, dx) * 180) / Math.PI})`}
              >
                {call.number}
              </text>
            )}
          </TrainMark>
        );
      })}
    </Frame>
  );
}
