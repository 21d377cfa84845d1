import { memo, type ReactNode } from 'react';
import { Line, Rect } from 'react-konva';
import { useLit } from '../../canvas/blink.ts';
import { useViewPart } from '../../link/link.ts';
import { css } from '../colours.ts';

const CELL = 14;

/** Ie-104's proof that the screen can be trusted: the three primaries, white on grey, a blinker, and a bar that the engine turns. */
export const ControlSymbol = memo(function ControlSymbol(): ReactNode {
  const heartbeat = useViewPart('workstation', (view) => view.heartbeat) ?? 0;
  const cell = (index: number, fill: string): ReactNode => (
    <Rect x={8 + index * (CELL + 2)} y={8} width={CELL} height={CELL} fill={fill} />
  );
  const middleOf = (index: number): { x: number; y: number } => ({
    x: 8 + index * (CELL + 2) + CELL / 2,
    y: 8 + CELL / 2,
  });
  return (
    <>
      {cell(0, css('red'))}
      {cell(1, css('green'))}
      {cell(2, css('blue'))}
      {cell(3, css('grey'))}
      <Rect {...middleOf(3)} offset={{ x: 3, y: 3 }} width={6} height={6} fill={css('white')} />
      {cell(4, css(useLit(true) ? 'white' : 'black'))}
      <Line
        {...middleOf(5)}
        points={[-6, 0, 6, 0]}
        rotation={(heartbeat % 4) * 45}
        stroke={css('white')}
        strokeWidth={2}
      />
    </>
  );
});
