import type { ReactNode } from 'react';
import { Circle, Group, Line, Rect } from 'react-konva';
import type { Position } from '#shared/state/equipment.ts';
import type { FieldDevice, FieldMark } from '#shared/views/field.ts';
import { Label } from '../canvas/Label.tsx';
import { GLOWS } from '../canvas/lights.ts';
import { type Ink, RED } from './ink.ts';

// The small symbols, each drawn round its place on the track. The field and its legend share them.

export type Lying = Position | 'moving';

const MARKS: Record<FieldMark | 'D1' | 'shoe', (ink: Ink) => ReactNode> = {
  W4: ({ name }) => (
    <>
      <Rect x={-4} y={-14} width={8} height={8} fill="black" stroke={name} strokeWidth={0.6} />
      <Line points={[-3, -10, 3, -10, 0, -10, 0, -13, 0, -7]} stroke="white" strokeWidth={1.3} />
    </>
  ),
  W5: ({ name }) => (
    <Rect
      x={-3}
      y={5}
      width={6}
      height={9}
      cornerRadius={[3, 3, 0, 0]}
      fill="white"
      stroke={name}
      strokeWidth={1}
    />
  ),
  fouling: ({ name }) => <Line points={[0, -2.5, 0, 2.5]} stroke={name} strokeWidth={2} />,
  joint: ({ quiet }) => (
    <Line points={[-2, -4, 2, -4, 0, -4, 0, 4, -2, 4, 2, 4]} stroke={quiet} strokeWidth={1} />
  ),
  counter: ({ quiet }) => [-2.5, 2.5].map((x) => <Circle key={x} x={x} y={-4} radius={2} fill={quiet} />),
  sensor: ({ quiet }) => <Circle y={-4} radius={2.5} stroke={quiet} strokeWidth={1} />,
  shp: ({ quiet }) => <Line points={[-4, 8, 4, 8, 0, 3]} closed fill={quiet} />,
  box: ({ name, ground }) => (
    <>
      <Rect x={-12} y={-7} width={24} height={14} fill={ground} stroke={name} strokeWidth={1.2} />
      <Line points={[-8, -2, 8, -2]} stroke={name} strokeWidth={2} />
      <Circle y={3} radius={1.6} fill={name} />
    </>
  ),
  hut: ({ name, ground }) => (
    <Line points={[-5, 5, 5, 5, 5, -2, 0, -6, -5, -2]} closed fill={ground} stroke={name} strokeWidth={1.2} />
  ),
  D1: () => (
    <>
      <Rect x={-6} y={-4.5} width={12} height={9} fill={RED} stroke="white" strokeWidth={1.5} />
      <Label x={0} y={-12} text="D1" fill={RED} size={10} />
    </>
  ),
  shoe: () => (
    <Line points={[-7, 1, 5, 1, 5, -7, 1, -2]} closed fill={GLOWS.yellow} stroke="black" strokeWidth={0.6} />
  ),
};

export function Mark({
  kind,
  ink,
  x,
  y,
}: {
  kind: keyof typeof MARKS;
  ink: Ink;
  x: number;
  y: number;
}): ReactNode {
  return (
    <Group x={x} y={y}>
      {MARKS[kind](ink)}
    </Group>
  );
}

interface DeviceProps {
  device: Pick<FieldDevice, 'drive' | 'local'>;
  lying: Lying;
  clamped: boolean;
  ink: Ink;
  x: number;
  y: number;
}

/** A full box is a machine and an empty one a lever. A dot is a local control, and a red ring a clamp. */
function Drive({
  device: { drive, local },
  clamped,
  ink,
}: Omit<DeviceProps, 'lying' | 'x' | 'y'>): ReactNode {
  return (
    <>
      <Rect
        x={-4}
        y={4}
        width={8}
        height={4}
        fill={drive === 'machine' ? ink.name : undefined}
        stroke={ink.name}
        strokeWidth={1}
      />
      {local && <Circle x={8} y={6} radius={1.8} fill={ink.name} />}
      {clamped && <Circle radius={7} stroke={RED} strokeWidth={1.6} />}
    </>
  );
}

/** `leg` is where the blades lead, from the point's own place. */
export function PointMark({
  leg,
  x,
  y,
  ...rest
}: DeviceProps & { leg: { x: number; y: number } | null }): ReactNode {
  return (
    <Group x={x} y={y}>
      <Drive {...rest} />
      {leg ? (
        <Line points={[0, 0, leg.x, leg.y]} stroke={rest.ink.blade} strokeWidth={4} lineCap="round" />
      ) : (
        <Circle radius={4} fill={GLOWS.orange} />
      )}
    </Group>
  );
}

export function DerailerMark({ x, y, ...rest }: DeviceProps): ReactNode {
  const { lying, ink } = rest;
  return (
    <Group x={x} y={y}>
      <Drive {...rest} />
      <Rect
        x={-3}
        y={{ plus: -3, moving: -7, minus: -10 }[lying]}
        width={6}
        height={6}
        fill={{ plus: RED, moving: GLOWS.orange, minus: ink.quiet }[lying]}
      />
    </Group>
  );
}

/** A road over one track, with its lights and any barriers. */
export function CrossingMark({
  warning,
  barriers,
  ink,
  x,
  y,
}: {
  warning: boolean;
  barriers: 'none' | 'up' | 'down';
  ink: Ink;
  x: number;
  y: number;
}): ReactNode {
  return (
    <Group x={x} y={y}>
      {[1, -1].map((side) => (
        <Group key={side} scale={{ x: side, y: side }}>
          <Line
            points={[-5, 3, -5, 12, 5, 12, 5, 3]}
            closed
            fill={ink.road}
            stroke={ink.quiet}
            strokeWidth={0.6}
          />
          <Circle x={9} y={10} radius={2.4} fill={warning ? RED : ink.faint} />
          {barriers !== 'none' && (
            <Line
              points={barriers === 'down' ? [6, 7, -5, 7] : [6, 7, 6, 16]}
              stroke={RED}
              strokeWidth={1.8}
            />
          )}
        </Group>
      ))}
    </Group>
  );
}

/** Where the dispatcher stands to give hand signals. */
export function Cross({ x, y }: { x: number; y: number }): ReactNode {
  return (
    <Line
      name="crosshair"
      {...{ x, y }}
      points={[-10, 0, 10, 0, 0, 0, 0, -10, 0, 10]}
      stroke={GLOWS.orange}
      strokeWidth={2.5}
      shadowColor="black"
      shadowBlur={3}
    />
  );
}
