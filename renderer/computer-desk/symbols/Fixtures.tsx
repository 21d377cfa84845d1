import { memo, type ReactNode } from 'react';
import { Circle, Group, Line, Rect } from 'react-konva';
import type { Xy } from '#shared/files/station.ts';
import type { Paint } from '#shared/views/desk.ts';
import type { PlanFixture } from '#shared/views/plan.ts';
import { Label } from '../../canvas/Label.tsx';
import { css, useBackground, usePaint } from '../colours.ts';
import { px, sign, TRACK_WIDTH, UNIT } from '../grid.ts';
import { KeySymbol } from './Devices.tsx';
import { Lamp } from './Line.tsx';

export type FixtureShape = Pick<PlanFixture, 'kind' | 'label' | 'facing' | 'tracks'>;

interface Props {
  fixture: FixtureShape;
  parts: readonly Paint[];
  /** Whether names that are shown only on request are wanted. */
  labels: boolean;
}

function usePart({ parts }: Props, index: number): string {
  return usePaint(parts[index] ?? 'white');
}

function AreaSymbol(props: Props): ReactNode {
  return (
    <Lamp x={0} y={0} lamp={{ name: props.fixture.label, paint: props.parts[0] ?? 'white' }} size={16} />
  );
}

/** Ie-104 §8.15. */
function AutomaticSymbol(props: Props): ReactNode {
  const { label, facing } = props.fixture;
  const fill = usePart(props, 0);
  return (
    <>
      <Line
        scaleX={sign(facing)}
        points={[-16, -2, 6, -2, 6, -7, 18, 0, 6, 7, 6, 2, -16, 2]}
        closed
        fill={fill}
      />
      {props.labels && <Label x={38} y={0.5} text={label} fill={css('pink')} size={13} />}
    </>
  );
}

/** §8.20: a frame shaped like an arrow, round the block's name. */
function StationBlockSymbol(props: Props): ReactNode {
  const { label, facing } = props.fixture;
  const way = sign(facing);
  return (
    <>
      <Line
        scaleX={way}
        points={[-34, -11, 25, -11, 34, 0, 25, 11, -34, 11]}
        closed
        fill={css('black')}
        stroke={css('grey')}
        strokeWidth={1}
      />
      <Rect x={-way * 28 - 3} y={-7} width={6} height={14} fill={usePart(props, 0)} />
      <Label x={way} y={0.5} text={label} fill={usePart(props, 0)} size={label.length > 5 ? 12 : 14} />
    </>
  );
}

/** §8.12: the siding b, the key d and the lock Z, whose blades lean over while the key is released. */
function SidingSymbol(props: Props): ReactNode {
  const { fixture, parts, labels } = props;
  const way = sign(fixture.facing);
  const released = parts[1] !== 'grey';
  const [siding, lock, background] = [usePart(props, 0), usePart(props, 2), useBackground()];
  return (
    <>
      <Group scaleX={way}>
        <Line points={[0, -12, 8, -20, 30, -20]} stroke={siding} strokeWidth={TRACK_WIDTH} lineJoin="round" />
        <Rect x={-16} y={-4} width={24} height={8} fill={background} />
        <Line
          points={released ? [-16, 0, -10, 0, -2, -10] : [-16, 0, 8, 0]}
          stroke={lock}
          strokeWidth={TRACK_WIDTH}
        />
      </Group>
      <KeySymbol x={way * 8} y={13} paint={parts[1] ?? 'white'} />
      {labels && <Label x={way * 16} y={-33} text={fixture.label} fill={css('grey')} size={13} />}
    </>
  );
}

const ROAD = 8;

/** The road's edges, above the first track and below the last. */
function Road({ tracks, stroke }: { tracks: readonly number[]; stroke: string }): ReactNode {
  const bottom = Math.max(...tracks) * UNIT;
  return [1, -1].flatMap((side) =>
    [
      [0, -1],
      [bottom, 1],
    ].map(([y = 0, away = 1]) => (
      <Line
        key={`${side} ${away}`}
        y={y}
        scaleX={side}
        scaleY={away}
        points={[ROAD, 8, ROAD, 18, ROAD + 6, 24]}
        stroke={stroke}
        strokeWidth={3.5}
      />
    )),
  );
}

/** §8.13: the bars across the road are its part 3a, which shows the locking. */
function CrossingSymbol(props: Props): ReactNode {
  const {
    fixture: { tracks, label },
    labels,
  } = props;
  const lock = usePart(props, 1);
  return (
    <>
      <Road tracks={tracks} stroke={usePart(props, 0)} />
      {[-13, Math.max(...tracks) * UNIT + 9].map((y) => (
        <Rect key={y} x={3 - ROAD} y={y} width={2 * ROAD - 6} height={4} fill={lock} />
      ))}
      {labels && <Label x={0} y={-34} text={label} fill={css('grey')} size={13} />}
    </>
  );
}

function SspTrack({ y, paint }: { y: number; paint: Paint }): ReactNode {
  const fill = usePaint(paint);
  return [-10, 6].map((dy) => (
    <Rect key={dy} x={3 - ROAD} y={y + dy} width={2 * ROAD - 6} height={4} fill={fill} />
  ));
}

/** §8.14: the road shows readiness, the discs a warning by hand, and the bars at each track its activation. */
function SspSymbol(props: Props): ReactNode {
  const {
    fixture: { tracks, label },
    parts,
    labels,
  } = props;
  const forced = usePart(props, 1);
  return (
    <>
      <Road tracks={tracks} stroke={usePart(props, 0)} />
      {parts.length > 1 &&
        [-20, Math.max(...tracks) * UNIT + 20].map((y) => (
          <Circle key={y} y={y} radius={4.5} fill={forced} />
        ))}
      {parts.slice(2).map((paint, index) => (
        <SspTrack key={index} y={(tracks[index] ?? 0) * UNIT} paint={paint} />
      ))}
      {labels && <Label x={0} y={-34} text={label} fill={css('grey')} size={13} />}
    </>
  );
}

const SYMBOLS: Record<PlanFixture['kind'], (props: Props) => ReactNode> = {
  area: AreaSymbol,
  automatic: AutomaticSymbol,
  consent: StationBlockSymbol,
  order: StationBlockSymbol,
  'sz-order': StationBlockSymbol,
  siding: SidingSymbol,
  crossing: CrossingSymbol,
  ssp: SspSymbol,
};

export const FixtureSymbol = memo(function FixtureSymbol({ at, ...props }: Props & { at: Xy }): ReactNode {
  const Drawn = SYMBOLS[props.fixture.kind];
  return (
    <Group {...px(at)}>
      <Drawn {...props} />
    </Group>
  );
});
