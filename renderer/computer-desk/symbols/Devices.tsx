import { memo, type ReactNode, use } from 'react';
import { Circle, Group, Line, Rect } from 'react-konva';
import type { Xy } from '#shared/files/station.ts';
import type { DevicePicture, Paint } from '#shared/views/desk.ts';
import type { PlanPoint } from '#shared/views/plan.ts';
import { ScreenContext, usePaint } from '../colours.ts';
import { px, TRACK_WIDTH, UNIT } from '../grid.ts';

/** The blade field: this much of each branch takes the point's own colour. */
const BLADES = 1.3 * UNIT;

/** Ie-104 §8.11: the key of an electromagnetic lock. */
export function KeySymbol({ x, y, paint }: { x: number; y: number; paint: Paint }): ReactNode {
  const stroke = usePaint(paint);
  return (
    <Group x={x} y={y}>
      <Circle x={-6} radius={4} stroke={stroke} strokeWidth={3} />
      <Line points={[-2, 0, 9, 0, 9, 6]} stroke={stroke} strokeWidth={3} />
    </Group>
  );
}

export const PointSymbol = memo(function PointSymbol({
  point,
  picture,
}: {
  point: Pick<PlanPoint, 'at' | 'legs' | 'slip'>;
  picture: DevicePicture;
}): ReactNode {
  const { stale, background } = use(ScreenContext);
  const colour = usePaint(picture.paint);
  const reach = ([x, y]: Xy): number[] => [x * BLADES, y * BLADES];
  const { tip, plus, minus } = point.legs;
  // With no detection, neither leg is singled out.
  const open = picture.position && !stale ? [point.legs[picture.position]] : [plus, minus];
  return (
    <Group {...px(point.at)}>
      {[plus, minus, ...(point.slip ? [] : [tip])].map((leg, index) => (
        <Line key={index} points={[0, 0, ...reach(leg)]} stroke={background} strokeWidth={TRACK_WIDTH + 2} />
      ))}
      {open.map((leg, index) => (
        <Line
          key={index}
          points={[...(point.slip ? [tip[0], 0] : reach(tip)), 0, 0, ...reach(leg)]}
          stroke={colour}
          strokeWidth={TRACK_WIDTH}
          lineJoin="round"
        />
      ))}
      {picture.key && <KeySymbol x={tip[0] * 12} y={minus[1] < plus[1] ? -15 : 15} paint={picture.key} />}
    </Group>
  );
});

/** On the rail it bars the track; off it, it stands to both sides and the track runs through. With no detection, it is a square. */
export const DerailerSymbol = memo(function DerailerSymbol({
  at,
  picture,
}: {
  at: Xy;
  picture: DevicePicture;
}): ReactNode {
  const { stale, background } = use(ScreenContext);
  const fill = usePaint(picture.paint);
  const position = stale ? null : picture.position;
  return (
    <Group {...px(at)}>
      {position !== 'minus' && <Rect x={-8} y={-5} width={16} height={10} fill={background} />}
      {position === 'plus' && <Rect x={-3} y={-11} width={6} height={22} fill={fill} />}
      {position === 'minus' &&
        [-13, 6].map((y) => <Rect key={y} x={-3} y={y} width={6} height={7} fill={fill} />)}
      {position === null && <Rect x={-6} y={-6} width={12} height={12} fill={fill} />}
    </Group>
  );
});
