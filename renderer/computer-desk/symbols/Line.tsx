import { memo, type ReactNode } from 'react';
import { Group, Line, Rect } from 'react-konva';
import type { Xy } from '#shared/files/station.ts';
import type { Arrow, DeskView, LinePicture, LitLamp, Paint } from '#shared/views/desk.ts';
import { ON_LINE, type PlanLine } from '#shared/views/plan.ts';
import { Label } from '../../canvas/Label.tsx';
import { css, usePaint } from '../colours.ts';
import { CLOSED_WIDTH, flat, LABEL_SIZE, px, sign, TRACK_WIDTH, UNIT } from '../grid.ts';
import { NumberColumn } from './Numbers.tsx';
import { ClosureGap, EdgeSymbol } from './Track.tsx';

/** Half the length of the block's arrow, in pixels. */
export const ARROW_HALF = 2.3 * UNIT;
const HEAD = 22;

export function Lamp({
  x,
  y,
  lamp: { name, paint },
  size = 13,
}: {
  x: number;
  y: number;
  lamp: LitLamp;
  size?: number;
}): ReactNode {
  const width = lampWidth(name, size);
  const fill = usePaint(paint);
  return (
    <>
      <Rect
        x={x - width / 2}
        y={y - size / 2 - 2}
        width={width}
        height={size + 4}
        stroke={fill}
        strokeWidth={2}
      />
      <Label x={x} y={y + 0.5} text={name} fill={fill} size={size - 1} />
    </>
  );
}

export function lampWidth(name: string, size = 13): number {
  return Math.round(name.length * size * 0.33 + 4) * 2;
}

/** The block's arrow, with its segments a and b. `outwards` is the way to the neighbour. */
export function ArrowSymbol({ arrow, outwards }: { arrow: Arrow; outwards: 1 | -1 }): ReactNode {
  const [head, shaft] = [usePaint(arrow.head), usePaint(arrow.shaft)];
  const heads = arrow.direction === null ? [1, -1] : [arrow.direction === 'out' ? outwards : -outwards];
  const shaftEnd = (side: number): number =>
    side * (heads.includes(side) ? ARROW_HALF - HEAD - 2 : ARROW_HALF);
  return (
    <>
      <Line points={[shaftEnd(-1), 0, shaftEnd(1), 0]} stroke={shaft} strokeWidth={11} />
      {heads.map((side) => (
        <Line
          key={side}
          scaleX={side}
          points={[ARROW_HALF - HEAD, -13, ARROW_HALF, 0, ARROW_HALF - HEAD, 13]}
          closed
          fill={head}
        />
      ))}
    </>
  );
}

/** Ie-104 §8.21: it points to the line for NO, and to the station for NP. */
export function WrongTrackSymbol({ code, outwards }: { code: 'NO' | 'NP'; outwards: 1 | -1 }): ReactNode {
  const fill = usePaint('cyan');
  return (
    <>
      <Line
        x={-13}
        scaleX={code === 'NO' ? outwards : -outwards}
        points={[-6, -7, 6, 0, -6, 7]}
        closed
        fill={fill}
      />
      <Label x={7} y={0.5} text={code} fill={fill} size={13} />
    </>
  );
}

/** The stretches of a line's stub that stand for its sections, nearest first. */
export function sectionSpans({ at: [x, y], side, sections }: PlanLine): { section: string; points: Xy[] }[] {
  const length = (ON_LINE.end - ON_LINE.sections) / sections.length;
  return sections.map((section, index) => ({
    section,
    points: [0.1, length - 0.1].map((along): Xy => [
      x + sign(side) * (ON_LINE.sections + index * length + along),
      y,
    ]),
  }));
}

function SectionStub({ points, paint, closed }: { points: Xy[]; paint: Paint; closed: boolean }): ReactNode {
  return (
    <Line
      points={flat(points)}
      stroke={usePaint(paint)}
      strokeWidth={closed ? CLOSED_WIDTH : TRACK_WIDTH + 1}
    />
  );
}

interface Props {
  line: PlanLine;
  picture: LinePicture;
  sections: DeskView['sections'];
  closed: boolean;
}

/** The stub of the line with its sections, and the block's arrow and lamps. */
export const LineSymbol = memo(function LineSymbol({ line, picture, sections, closed }: Props): ReactNode {
  const outwards = sign(line.side);
  const [x, y] = line.at;
  const out = (squares: number): Xy => [x + outwards * squares, y];
  const stub = [out(0.2), out(ON_LINE.end)];
  const { lamps, wrongTrack } = picture;
  return (
    <>
      {line.sections.length === 0 && (
        <EdgeSymbol edge={{ points: stub, detected: false }} paint="grey" closed={closed} />
      )}
      {sectionSpans(line).map(({ section, points }) => (
        <SectionStub
          key={section}
          points={points}
          paint={sections[section]?.paint ?? 'white'}
          closed={closed}
        />
      ))}
      {closed && <ClosureGap points={stub} />}
      <Group {...px(out(ON_LINE.arrow))}>
        <ArrowSymbol arrow={picture} outwards={outwards} />
        {lamps.map((lamp, index) => (
          <Lamp key={lamp.name} x={(index - (lamps.length - 1) / 2) * 42} y={-24} lamp={lamp} />
        ))}
        <Label x={wrongTrack ? -24 : 0} y={22} text={line.address} fill={css('yellow')} size={LABEL_SIZE} />
        {wrongTrack && (
          <Group x={16} y={22}>
            <WrongTrackSymbol code={wrongTrack} outwards={outwards} />
          </Group>
        )}
      </Group>
    </>
  );
});

/** The trains on the line. Signals' names take the other side of the track. */
export function LineNumbers({
  line: {
    at: [x, y],
    side,
  },
  picture,
}: Pick<Props, 'line' | 'picture'>): ReactNode {
  return (
    <NumberColumn
      at={[x + sign(side) * (ON_LINE.distant - 0.4), y]}
      trains={picture.trains}
      upwards={side === 'left'}
    />
  );
}
