import { memo, type ReactNode } from 'react';
import { Group, Line, Rect } from 'react-konva';
import type { Paint } from '#shared/views/desk.ts';
import type { PlanSignal } from '#shared/views/plan.ts';
import { useBackground, usePaint } from './colours.ts';
import { px, sign } from './grid.ts';

const HALF_HEIGHT = 10;

/** How far a signal's symbol reaches back from its place, in pixels. */
export function lengthOf({ kind, ms2 }: PlanSignal): number {
  return kind === 'main' && ms2 ? 31 : 21;
}

/** In the track's axis, pointing the way it governs: a triangle for trains, a chevron for shunting. */
export const SignalSymbol = memo(function SignalSymbol({
  signal,
  paint,
}: {
  signal: PlanSignal;
  paint: Paint;
}): ReactNode {
  const colour = usePaint(paint);
  const length = lengthOf(signal);
  const tipAt = (x: number, depth: number): number[] => [
    x - depth,
    -HALF_HEIGHT,
    x,
    0,
    x - depth,
    HALF_HEIGHT,
  ];
  return (
    <Group {...px(signal.at)} scaleX={sign(signal.facing)}>
      <Rect x={-length} y={-6} width={length} height={12} fill={useBackground()} />
      {signal.kind === 'main' && <Line points={tipAt(18 - length, 15)} closed fill={colour} />}
      {signal.kind === 'distant' && <Line points={tipAt(-4, 13)} closed stroke={colour} strokeWidth={2.5} />}
      {signal.ms2 && <Line points={tipAt(-5, 12)} stroke={colour} strokeWidth={3.5} />}
    </Group>
  );
});
