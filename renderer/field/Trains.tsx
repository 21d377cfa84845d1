import type { ReactNode } from 'react';
import { Circle, Label, Line, Tag, Text } from 'react-konva';
import type { FieldView } from '#shared/views/index.ts';
import { CANVAS_FONT } from '../canvas/font.ts';
import type { Projection } from './viewport.ts';

function Train({ train, view }: { train: FieldView['trains'][string]; view: Projection }): ReactNode {
  const [rear, front] = [train.body[0], train.body.at(-1)];
  if (!rear || !front) return null;
  const colour = train.wrecked ? '#d1242f' : '#2f7de1';
  const middle = view.at(train.body[Math.floor(train.body.length / 2)] ?? front);
  return (
    <>
      <Line points={view.flat(train.body)} stroke={colour} strokeWidth={9} lineCap="round" lineJoin="round" />
      <Circle {...view.at(rear)} radius={2.5} fill="#ff3b30" />
      <Circle {...view.at(front)} radius={2.5} fill="white" />
      <Label x={(view.at(rear).x + view.at(front).x) / 2} y={middle.y - 6}>
        <Tag fill={colour} cornerRadius={3} pointerDirection="down" pointerWidth={7} pointerHeight={4} />
        <Text
          text={`${train.number} · ${train.speed} km/h`}
          fill="white"
          padding={3}
          fontSize={11}
          fontFamily={CANVAS_FONT}
        />
      </Label>
    </>
  );
}

export function Trains({ trains, view }: { trains: FieldView['trains']; view: Projection }): ReactNode {
  return Object.entries(trains).map(([id, train]) => <Train key={id} train={train} view={view} />);
}
