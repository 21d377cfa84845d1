import { memo, type ReactNode } from 'react';
import { Group, Line, Rect } from 'react-konva';
import type { Paint } from '#shared/views/desk.ts';
import type { PlanSignal } from '#shared/views/plan.ts';
import { useBackground, usePaint } from '../colours.ts';
import { px, sign } from '../grid.ts';

const HALF_HEIGHT = 10;
const EXIT_END = 10;

export type SignalShape = Pick<PlanSignal, 'at' | 'kind' | 'ms2' | 'redOnly' | 'foreign' | 'facing'>;

/** How far a signal's symbol reaches back from its place, in pixels. */
export function lengthOf({ kind, ms2 }: SignalShape): number {
  return kind === 'main' && ms2 ? 31 : 21;
}

function tipAt(x: number, depth: number, halfHeight = HALF_HEIGHT): number[] {
  return [x - depth, -halfHeight, x, 0, x - depth, halfHeight];
}

/** Ie-104 §8.3.1: an entry signal is also where exit routes end. */
function ExitEnd({ x, paint }: { x: number; paint: Paint }): ReactNode {
  return <Line x={x} scaleX={-1} points={tipAt(EXIT_END, EXIT_END - 1, 7)} closed fill={usePaint(paint)} />;
}

/**
 * In the track's axis, pointing the way it governs: a triangle for trains, a bar where they only ever see red,
 * and a chevron for shunting. Another box's signal is hollow (§8.5), and a distant small and hollow (§8.4).
 */
export const SignalSymbol = memo(function SignalSymbol({
  signal,
  paint,
  exitEnd,
}: {
  signal: SignalShape;
  paint: Paint;
  exitEnd?: Paint;
}): ReactNode {
  const colour = usePaint(paint);
  const length = lengthOf(signal);
  const { kind, redOnly, foreign, ms2 } = signal;
  const blanked = length + (exitEnd ? EXIT_END : 0);
  return (
    <Group {...px(signal.at)} scaleX={sign(signal.facing)}>
      <Rect x={-blanked} y={-6} width={blanked} height={12} fill={useBackground()} />
      {kind === 'main' && redOnly && (
        <Rect x={(ms2 ? 3 : 8) - length} y={-HALF_HEIGHT} width={6} height={2 * HALF_HEIGHT} fill={colour} />
      )}
      {kind === 'main' && !redOnly && !foreign && (
        <Line points={tipAt(18 - length, 15)} closed fill={colour} />
      )}
      {kind === 'main' && !redOnly && foreign && (
        <Line points={tipAt(17 - length, 13, 9)} closed stroke={colour} strokeWidth={3} />
      )}
      {kind === 'distant' && <Line points={tipAt(-5, 10, 7)} closed stroke={colour} strokeWidth={2.5} />}
      {ms2 && <Line points={tipAt(-5, 12)} stroke={colour} strokeWidth={3.5} />}
      {exitEnd && <ExitEnd x={1 - length} paint={exitEnd} />}
    </Group>
  );
});
