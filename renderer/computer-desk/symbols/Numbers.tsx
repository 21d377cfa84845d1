import { type ReactNode, use } from 'react';
import { Group, Rect } from 'react-konva';
import type { Xy } from '#shared/files/station.ts';
import { must } from '#shared/must.ts';
import type { Colour, Paint, TrainLabel } from '#shared/views/desk.ts';
import { useLit } from '../../canvas/blink.ts';
import { Label } from '../../canvas/Label.tsx';
import { css, ScreenContext, usePaint } from '../colours.ts';
import { px, UNIT } from '../grid.ts';

// The train describer's displays: Ie-104 §8.26.

const WIDTH = 4.4 * UNIT;
const ROW = UNIT;
const MOST_IN_A_COLUMN = 3;

interface DisplayProps {
  text: string;
  label: Pick<TrainLabel, 'mode' | 'note'>;
  /** The colour of the track. */
  paint: Paint;
  y?: number;
  height?: number;
}

/** White on red on an occupied track, red while it waits for its train, and flashing where a train has left it behind. */
function Display({
  text,
  label: { mode, note },
  paint,
  y = 0,
  height = 1.25 * UNIT,
}: DisplayProps): ReactNode {
  const { stale, background } = use(ScreenContext);
  const onRed = mode === 'tracked' && paint.includes('red') && !stale;
  const steady = paint.startsWith('flashing-') ? 'grey' : (paint as Colour);
  const ink = usePaint(
    onRed ? 'white' : mode === 'entered' ? 'red' : mode === 'stray' ? `flashing-${steady}` : steady,
  );
  return (
    <Group y={y}>
      <Rect
        x={-WIDTH / 2}
        y={-height / 2}
        width={WIDTH}
        height={height}
        fill={onRed ? css('red') : background}
      />
      <Label x={0} y={1} text={text} fill={ink} size={15} />
      {note && !stale && (
        <>
          <Rect x={WIDTH / 2} y={-height / 2} width={10} height={height} fill={css('yellow')} />
          <Label x={WIDTH / 2 + 5} y={1} text="!" fill={css('black')} size={15} />
        </>
      )}
    </Group>
  );
}

/** Two numbers take turns each second, and a star stands on the side of the hidden one. `trains` run from left to right. */
export function TrainNumber({
  at,
  trains,
  paint,
}: {
  at: Xy;
  trains: readonly TrainLabel[];
  paint: Paint;
}): ReactNode {
  const first = useLit(trains.length > 1, 1000);
  const label = trains.at(first ? 0 : -1);
  if (!label) return null;
  const text = trains.length === 1 ? label.number : first ? `${label.number}*` : `*${label.number}`;
  return (
    <Group {...px(at)}>
      <Display text={text} label={label} paint={paint} />
    </Group>
  );
}

/** The trains on a line, the nearest next to its track. Of more than three, only the first and last are named. */
export function NumberColumn({
  at,
  trains,
  upwards,
}: {
  at: Xy;
  trains: readonly TrainLabel[];
  upwards: boolean;
}): ReactNode {
  const between: TrainLabel = { number: `${trains.length - 2}*`, mode: 'tracked', note: null };
  const rows = trains.length > MOST_IN_A_COLUMN ? [must(trains[0]), between, must(trains.at(-1))] : trains;
  return (
    <Group {...px(at)}>
      {rows.map((label, index) => (
        <Display
          key={index}
          text={label.number}
          label={label}
          paint="red"
          y={(upwards ? -1 : 1) * (index * ROW + 19)}
          height={ROW - 1}
        />
      ))}
    </Group>
  );
}
