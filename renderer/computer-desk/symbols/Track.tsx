import { memo, type ReactNode } from 'react';
import { Circle, Group, Line, Path, Rect, Wedge } from 'react-konva';
import type { Xy } from '#shared/files/station.ts';
import type { Paint } from '#shared/views/desk.ts';
import type { DeskPlan, PlanMarker } from '#shared/views/plan.ts';
import { Label } from '../../canvas/Label.tsx';
import { css, useBackground, usePaint } from '../colours.ts';
import { CLOSED_WIDTH, flat, px, sign, TRACK_WIDTH } from '../grid.ts';

type Edge = Pick<DeskPlan['edges'][number], 'points' | 'detected'>;

export const EdgeSymbol = memo(function EdgeSymbol({
  edge: { points, detected },
  paint,
  closed,
}: {
  edge: Edge;
  paint: Paint;
  closed: boolean;
}): ReactNode {
  return (
    <Line
      points={flat(points)}
      stroke={usePaint(paint)}
      strokeWidth={closed ? CLOSED_WIDTH : TRACK_WIDTH}
      lineCap={detected && !closed ? 'round' : 'butt'}
      lineJoin="round"
      dash={detected ? undefined : [9, 5]}
    />
  );
});

/** A closed track is a double line: a wide one, with this gap down its middle. */
export function ClosureGap({ points }: { points: readonly Xy[] }): ReactNode {
  return (
    <Line points={flat(points)} stroke={useBackground()} strokeWidth={4} lineJoin="round" lineCap="square" />
  );
}

/** Ie-104 §8.6, §8.28 and §8.29: where a track or a route ends without a signal. */
export const MarkerSymbol = memo(function MarkerSymbol({
  marker: { kind, at, side },
  paint,
}: {
  marker: Pick<PlanMarker, 'kind' | 'at' | 'side'>;
  paint: Paint;
}): ReactNode {
  const stroke = usePaint(paint);
  const background = useBackground();
  return (
    <Group {...px(at)} scaleX={sign(side)}>
      {kind === 'buffer' && <Line points={[7, -9, 0, -9, 0, 9, 7, 9]} stroke={stroke} strokeWidth={3} />}
      {kind === 'train-end' && (
        <Rect y={-10} width={10} height={20} stroke={stroke} strokeWidth={3} fill={background} />
      )}
      {kind === 'shunt-limit' && (
        <Wedge y={-5} radius={7} angle={180} rotation={180} stroke={stroke} strokeWidth={2.5} />
      )}
      {kind === 'undrawn' &&
        [5, 15].map((x) => (
          <Rect key={x} x={x} y={-TRACK_WIDTH / 2} width={6} height={TRACK_WIDTH} fill={stroke} />
        ))}
    </Group>
  );
});

/** All of a picture's, as one path. */
export const Joints = memo(function Joints({ joints }: Pick<DeskPlan, 'joints'>): ReactNode {
  const data = joints
    .map(({ at, along: [x, y] }) => `M${px(at).x - y * 6} ${px(at).y + x * 6}l${y * 12} ${-x * 12}`)
    .join('');
  return <Path data={data} stroke={useBackground()} strokeWidth={3} />;
});

export function TrackNumber({ at, number }: { at: Xy; number: string }): ReactNode {
  const width = 10 + 9 * number.length;
  return (
    <Group {...px(at)}>
      <Rect x={-width / 2} y={-6} width={width} height={12} fill={useBackground()} />
      <Label x={0} y={1} text={number} fill={css('grey')} size={15} />
    </Group>
  );
}

/** §9.3 and §9.8: on the overview, round a device that has failed or can do less. */
export function FrameSymbol({ at, paint }: { at: Xy; paint: Paint }): ReactNode {
  return <Circle {...px(at)} radius={17} stroke={usePaint(paint)} strokeWidth={3} />;
}
