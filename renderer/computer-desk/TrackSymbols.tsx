import { memo, type ReactNode } from 'react';
import { Group, Line, Rect, Wedge } from 'react-konva';
import type { Xy } from '#shared/files/station.ts';
import type { DeskView, Paint } from '#shared/views/desk.ts';
import type { DeskPlan, PlanElement, PlanPoint } from '#shared/views/plan.ts';
import { Label } from '../canvas/Label.tsx';
import { css, useBackground, usePaint } from './colours.ts';
import { CLOSED_WIDTH, flat, px, sign, TRACK_WIDTH, UNIT } from './grid.ts';

export const EdgeSymbol = memo(function EdgeSymbol({
  edge,
  paint,
  closed,
}: {
  edge: DeskPlan['edges'][number];
  paint: Paint;
  closed: boolean;
}): ReactNode {
  return (
    <Line
      points={flat(edge.points)}
      stroke={usePaint(paint)}
      strokeWidth={closed ? CLOSED_WIDTH : TRACK_WIDTH}
      lineCap={edge.detected && !closed ? 'round' : 'butt'}
      lineJoin="round"
      dash={edge.detected ? undefined : [9, 5]}
    />
  );
});

/** A closed track is a double line: a wide one, with this gap down its middle. */
export function ClosureGap({ points }: { points: number[] }): ReactNode {
  return <Line points={points} stroke={useBackground()} strokeWidth={4} lineJoin="round" lineCap="square" />;
}

/** A buffer stop, or Ie-104 §8.6's half circle for the end of a shunting route. Either is red while a route ends at it. */
export function MarkerSymbol({
  marker,
  paint,
}: {
  marker: PlanElement & { side?: 'left' | 'right' };
  paint: Paint;
}): ReactNode {
  const stroke = usePaint(paint);
  const { x, y } = px(marker.at);
  if (!marker.side)
    return <Wedge x={x} y={y - 5} radius={7} angle={180} rotation={180} stroke={stroke} strokeWidth={2} />;
  return (
    <Line
      x={x}
      y={y}
      scaleX={sign(marker.side)}
      points={[7, -9, 0, -9, 0, 9, 7, 9]}
      stroke={stroke}
      strokeWidth={3}
    />
  );
}

export function JointSymbol({ at, along: [x, y] }: DeskPlan['joints'][number]): ReactNode {
  return (
    <Line {...px(at)} points={[-y * 6, x * 6, y * 6, -x * 6]} stroke={useBackground()} strokeWidth={3} />
  );
}

const NUMBER_BOX = { width: 4.4 * UNIT, height: 1.25 * UNIT };

/** Ie-104 §8.26: white on red while the track is occupied, and otherwise in the track's colour. */
export function TrainNumber({ at, train, paint }: { at: Xy; train: string; paint: Paint }): ReactNode {
  const background = useBackground();
  const colour = usePaint(paint);
  const occupied = colour === css('red');
  return (
    <Group {...px(at)}>
      <Rect
        x={-NUMBER_BOX.width / 2}
        y={-NUMBER_BOX.height / 2}
        {...NUMBER_BOX}
        fill={occupied ? colour : background}
      />
      <Label x={0} y={1} text={train} fill={occupied ? css('white') : colour} size={15} />
    </Group>
  );
}

export function TrackNumber({ at, number }: { at: Xy; number: string }): ReactNode {
  const width = 10 + 9 * number.length;
  return (
    <Group {...px(at)}>
      <Rect x={-width / 2} y={-6} width={width} height={12} fill={useBackground()} />
      <Label x={0} y={1} text={number} fill={css('grey')} size={15} />
    </Group>
  );
}

type DevicePicture = DeskView['devices'][string];

/** The blade field: this much of each branch takes the point's own colour. */
const BLADES = 1.3 * UNIT;

export const PointSymbol = memo(function PointSymbol({
  point,
  picture,
}: {
  point: PlanPoint;
  picture: DevicePicture;
}): ReactNode {
  const background = useBackground();
  const colour = usePaint(picture.paint);
  const reach = ([x, y]: Xy): number[] => [x * BLADES, y * BLADES];
  const { tip, plus, minus } = point.legs;
  // With no detection, neither leg is singled out.
  const open = picture.position ? [point.legs[picture.position]] : [plus, minus];
  return (
    <Group {...px(point.at)}>
      {[tip, plus, minus].map((leg, index) => (
        <Line key={index} points={[0, 0, ...reach(leg)]} stroke={background} strokeWidth={TRACK_WIDTH + 2} />
      ))}
      {open.map((leg, index) => (
        <Line
          key={index}
          points={[...reach(tip), 0, 0, ...reach(leg)]}
          stroke={colour}
          strokeWidth={TRACK_WIDTH}
          lineJoin="round"
        />
      ))}
    </Group>
  );
});

/** On the rail it bars the track; off it, it stands to both sides and the track runs through. */
export const DerailerSymbol = memo(function DerailerSymbol(props: {
  derailer: PlanElement;
  picture: DevicePicture;
}): ReactNode {
  const background = useBackground();
  const fill = usePaint(props.picture.paint);
  const { position } = props.picture;
  return (
    <Group {...px(props.derailer.at)}>
      {position !== 'minus' && <Rect x={-8} y={-5} width={16} height={10} fill={background} />}
      {position === 'plus' ? (
        <Rect x={-3} y={-11} width={6} height={22} fill={fill} />
      ) : (
        [-13, 6].map((y) => <Rect key={y} x={-3} y={y} width={6} height={7} fill={fill} />)
      )}
    </Group>
  );
});
