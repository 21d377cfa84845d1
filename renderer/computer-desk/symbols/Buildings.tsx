import type { ReactNode } from 'react';
import { Circle, Group, Line, Rect } from 'react-konva';
import type { Xy } from '#shared/files/station.ts';
import type { DeskPlan } from '#shared/views/plan.ts';
import { Label } from '../../canvas/Label.tsx';
import { css } from '../colours.ts';
import { LABEL_SIZE, px, UNIT } from '../grid.ts';

// Ie-104 §8.28: what is drawn though nothing controls it.

const OUTLINE = { stroke: css('grey'), strokeWidth: 2 };

export function SignalBoxSymbol({ at, name }: { at: Xy; name?: string }): ReactNode {
  return (
    <Group {...px(at)}>
      <Rect x={-22} y={-12} width={44} height={24} {...OUTLINE} />
      <Line points={[-13, -4, 13, -4]} stroke={css('grey')} strokeWidth={3} />
      <Circle y={5} radius={2.5} fill={css('grey')} />
      {name && <Label x={0} y={24} text={name} fill={css('grey')} size={LABEL_SIZE} />}
    </Group>
  );
}

/** From `top` to `bottom` in pixels, with a second line along each edge that has a track. */
export function PlatformSymbol({
  from,
  to,
  top,
  bottom,
  edges,
}: {
  from: number;
  to: number;
  top: number;
  bottom: number;
  edges: readonly ('top' | 'bottom')[];
}): ReactNode {
  return (
    <>
      <Rect x={from} y={top} width={to - from} height={bottom - top} {...OUTLINE} strokeWidth={1} />
      {edges.map((edge) => {
        const y = edge === 'top' ? top + 3 : bottom - 3;
        return <Line key={edge} points={[from, y, to, y]} {...OUTLINE} />;
      })}
    </>
  );
}

export function BridgeSymbol({ at, height }: DeskPlan['bridges'][number]): ReactNode {
  const reach = (height * UNIT) / 2;
  return (
    <Group {...px(at)}>
      {[1, -1].map((side) => (
        <Line
          key={side}
          scaleX={side}
          points={[14, -reach, 7, 7 - reach, 7, reach - 7, 14, reach]}
          {...OUTLINE}
        />
      ))}
    </Group>
  );
}
