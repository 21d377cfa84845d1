import type { ReactNode } from 'react';
import { Text } from 'react-konva';
import { CANVAS_FONT } from './font.ts';

/** Wide enough for any name, so that Konva does the centring. */
const BOX = 400;

interface Props {
  x: number;
  y: number;
  text: string;
  fill: string;
  size: number;
  /** Which part of the text stands at x. */
  align?: 'left' | 'center' | 'right';
}

export function Label({ x, y, text, fill, size, align = 'center' }: Props): ReactNode {
  const left = x - { left: 0, center: BOX / 2, right: BOX }[align];
  return (
    <Text
      x={left}
      y={y - size / 2}
      width={BOX}
      align={align}
      wrap="none"
      text={text}
      fill={fill}
      fontSize={size}
      fontFamily={CANVAS_FONT}
      listening={false}
    />
  );
}
