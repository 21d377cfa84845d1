import { type ReactNode, use } from 'react';
import { Rect } from 'react-konva';
import type { Paint } from '#shared/views/desk.ts';
import { Label } from '../../canvas/Label.tsx';
import { css, ScreenContext, usePaint } from '../colours.ts';

/** Ie-104 §8.23: grey in a frame while off, and white on its colour while on. */
export function MeterSymbol({
  x,
  y,
  letter,
  on,
}: {
  x: number;
  y: number;
  letter: 'V' | 'A';
  on: boolean;
}): ReactNode {
  const ink = usePaint(on ? 'white' : 'grey');
  const { stale } = use(ScreenContext);
  return (
    <>
      <Rect
        x={x - 9}
        y={y - 9}
        width={18}
        height={18}
        stroke={ink}
        strokeWidth={2}
        fill={on && !stale ? css(letter === 'V' ? 'green' : 'red') : undefined}
      />
      <Label x={x} y={y + 0.5} text={letter} fill={ink} size={13} />
    </>
  );
}

/** §8.22: the colour of a post's name says who controls it. */
export function PostName({
  x,
  y,
  name,
  paint,
  size = 20,
  align,
}: {
  x: number;
  y: number;
  name: string;
  paint: Paint;
  size?: number;
  align?: 'left';
}): ReactNode {
  return <Label x={x} y={y} text={name} fill={usePaint(paint)} size={size} align={align} />;
}
