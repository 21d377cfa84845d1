import { memo, type ReactNode } from 'react';
import { Group, Line, Rect } from 'react-konva';
import type { LinePicture, Paint } from '#shared/views/desk.ts';
import type { PlanLine } from '#shared/views/plan.ts';
import { Label } from '../canvas/Label.tsx';
import { css, usePaint } from './colours.ts';
import { CLOSED_WIDTH, flat, LABEL_SIZE, px, sign, TRACK_WIDTH, UNIT } from './grid.ts';
import { ClosureGap, TrainNumber } from './TrackSymbols.tsx';

/** The middle of the block's arrow, in squares beyond the entry signal, and half its length in pixels. */
export const ARROW = { centre: 9.5, half: 2.3 * UNIT };
const HEAD = 22;

function ArrivalLamp({ paint }: { paint: Paint }): ReactNode {
  return <Rect x={ARROW.half - 12} y={19} width={12} height={12} fill={usePaint(paint)} />;
}

/** The stub of the line, the block's arrow with its segments a and b, the Ko lamp and the train on the line. */
export const LineSymbol = memo(function LineSymbol({
  line,
  picture,
  closed,
}: {
  line: PlanLine;
  picture: LinePicture;
  closed: boolean;
}): ReactNode {
  const outwards = sign(line.side);
  const [x, y] = line.at;
  const centre = x + outwards * ARROW.centre;
  const [head, shaft, stub] = [usePaint(picture.head), usePaint(picture.shaft), usePaint('grey')];
  const stubPoints = flat([
    [x + outwards * 0.2, y],
    [x + outwards * 6.6, y],
  ]);
  const heads = picture.direction === null ? [1, -1] : [picture.direction === 'out' ? outwards : -outwards];
  const shaftEnd = (side: number): number =>
    side * (heads.includes(side) ? ARROW.half - HEAD - 2 : ARROW.half);
  return (
    <>
      <Line
        points={stubPoints}
        stroke={stub}
        strokeWidth={closed ? CLOSED_WIDTH : TRACK_WIDTH}
        dash={[9, 5]}
      />
      {closed && <ClosureGap points={stubPoints} />}
      <Group {...px([centre, y])}>
        <Line points={[shaftEnd(-1), 0, shaftEnd(1), 0]} stroke={shaft} strokeWidth={11} />
        {heads.map((side) => (
          <Line
            key={side}
            scaleX={side}
            points={[ARROW.half - HEAD, -13, ARROW.half, 0, ARROW.half - HEAD, 13]}
            closed
            fill={head}
          />
        ))}
        {picture.arrival && <ArrivalLamp paint={picture.arrival} />}
        <Label x={0} y={26} text={line.address} fill={css('yellow')} size={LABEL_SIZE} />
        <Label x={0} y={-54} text={line.neighbour} fill={css('grey')} size={17} />
      </Group>
      {picture.train && <TrainNumber at={[centre, y - 1.8]} train={picture.train} paint="red" />}
    </>
  );
});
