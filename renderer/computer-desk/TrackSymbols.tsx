import { memo, type ReactNode } from 'react';
import { Group, Line, Rect } from 'react-konva';
import type { Xy } from '#shared/files/station.ts';
import type { DeskView, Paint } from '#shared/views/desk.ts';
import type { DeskPlan, PlanElement, PlanPoint } from '#shared/views/plan.ts';
import { Label } from '../canvas/Label.tsx';
import { css, useBackground, usePaint } from './colours.ts';
import { flat, px, TRACK_WIDTH, UNIT } from './grid.ts';

export const EdgeSymbol = memo(function EdgeSymbol({
  edge,
  paint,
}: {
  edge: DeskPlan['edges'][number];
  paint: Paint;
}): ReactNode {
  return (
    <Line
      points={flat(edge.points)}
      stroke={usePaint(paint)}
      strokeWidth={TRACK_WIDTH}
      lineCap={edge.detected ? 'round' : 'butt'}
      lineJoin="round"
      dash={edge.detected ? undefined : [9, 5]}
    />
  );
});

export function JointSymbol({ at, along: [x, y] }: DeskPlan['joints'][number]): ReactNode {
  return (
    <Line {...px(at)} points={[-y * 5, x * 5, y * 5, -x * 5]} stroke={useBackground()} strokeWidth={3} />
  );
}

const NUMBER_BOX = { width: 4.4 * UNIT, height: 1.25 * UNIT };

/** Ie-104: six characters in the track's axis, white on red once the track is occupied. */
export function TrainNumber({
  at,
  train,
  occupied,
}: {
  at: Xy;
  train: string;
  occupied: boolean;
}): ReactNode {
  const background = useBackground();
  const frame = usePaint(occupied ? 'red' : 'grey');
  const filled = occupied && frame !== css('white');
  const { width, height } = NUMBER_BOX;
  return (
    <Group {...px(at)}>
      <Rect
        x={-width / 2}
        y={-height / 2}
        {...NUMBER_BOX}
        fill={filled ? frame : background}
        stroke={frame}
        strokeWidth={1}
      />
      <Label x={0} y={1} text={train} fill={css('white')} size={15} />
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
