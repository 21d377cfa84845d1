import { memo, type ReactNode } from 'react';
import { Circle, Group, Line, Rect } from 'react-konva';
import { type Aspect, ASPECTS, type Lamp } from '#shared/aspects.ts';
import type { FieldView } from '#shared/views/index.ts';
import type { FieldPlan } from '#shared/views/plan.ts';
import { useLit } from '../canvas/blink.ts';
import { Label } from '../canvas/Label.tsx';
import { INK } from './Ground.tsx';
import { NAMES_FROM, type Projection } from './viewport.ts';

const LAMPS: Record<Lamp, string> = {
  red: '#ff3b30',
  green: '#2fe06f',
  orange: '#ffab1a',
  white: '#ffffff',
  blue: '#3d8bff',
};
const LAMP_PITCH = 11;

function SignalLamp({ lamp, x, y }: { lamp: Lamp | `${Lamp}*`; x: number; y: number }): ReactNode {
  const colour = lamp.replace('*', '') as Lamp;
  return <Circle x={x} y={y} radius={4.2} fill={useLit(colour !== lamp) ? LAMPS[colour] : '#22262c'} />;
}

/** Drawn as on a plan: lying on the right of its track, its foot at its place and its head ahead. */
function Signal({
  signal,
  aspect,
  w24,
  view,
}: {
  signal: FieldPlan['signals'][number];
  aspect: Aspect;
  w24: boolean;
  view: Projection;
}): ReactNode {
  const { x, y } = view.at(signal.at);
  const way = signal.facing === 'right' ? 1 : -1;
  const { lamps, bar, abreast } = ASPECTS[aspect];
  const near = view.scale >= NAMES_FROM;
  const head = (abreast ? 1 : Math.max(1, lamps.length)) * LAMP_PITCH + 3;
  const breadth = abreast ? 23 : 13;
  const size = near ? 1 : 0.7;
  return (
    <>
      <Group x={x} y={y + way * 14 * size} scaleX={way * size} scaleY={size}>
        <Line points={[0, -4, 0, 4, 0, 0, 9, 0]} stroke={INK.rail} strokeWidth={1.5} />
        {w24 && <Line points={[-9, -5, -3, 5]} stroke="white" strokeWidth={2.5} />}
        {bar && <Rect x={3} y={-5} width={3} height={10} fill={LAMPS[bar]} />}
        <Rect
          x={9}
          y={-breadth / 2}
          width={head}
          height={breadth}
          cornerRadius={6.5}
          fill="black"
          stroke={INK.rail}
          strokeWidth={1}
        />
        {lamps.map((lamp, index) => (
          <SignalLamp
            key={index}
            lamp={lamp}
            x={9 + head - 7 - (abreast ? 0 : index * LAMP_PITCH)}
            y={abreast ? index * 10 - 5 : 0}
          />
        ))}
      </Group>
      {near && (
        <Label
          x={x - way * (w24 ? 13 : 5)}
          y={y + way * 14}
          align={way > 0 ? 'right' : 'left'}
          text={`${signal.name} · ${aspect}${w24 ? ' + W24' : ''}`}
          fill={INK.name}
          size={11}
        />
      )}
    </>
  );
}

interface Props extends Pick<FieldView, 'aspects' | 'blades' | 'w24' | 'barred'> {
  plan: FieldPlan;
  view: Projection;
}

/** Signals, blades and derailers, as they really are. */
export const Lineside = memo(function Lineside({
  plan,
  view,
  aspects,
  blades,
  w24,
  barred,
}: Props): ReactNode {
  return (
    <>
      {plan.crossings.map(({ id, at }, index) => (
        <Rect
          key={index}
          {...view.at(at)}
          offset={{ x: 3, y: 11 }}
          width={6}
          height={22}
          fill={barred.includes(id) ? LAMPS.red : INK.platform}
        />
      ))}
      {plan.points.map(({ id, at, legs }) => {
        const position = blades[id];
        if (position === 'moving' || !position)
          return <Circle key={id} {...view.at(at)} radius={4} fill={LAMPS.orange} />;
        return (
          <Line
            key={id}
            points={view.flat([at, legs[position]])}
            stroke="white"
            strokeWidth={4}
            lineCap="round"
          />
        );
      })}
      {plan.derailers.map(({ id, at }) => (
        <Rect
          key={id}
          {...view.at(at)}
          offset={{ x: 3, y: blades[id] === 'minus' ? 10 : 3 }}
          width={6}
          height={6}
          fill={blades[id] === 'plus' ? LAMPS.red : blades[id] === 'moving' ? LAMPS.orange : INK.rail}
        />
      ))}
      {plan.signals.map((signal) => (
        <Signal
          key={signal.id}
          signal={signal}
          aspect={aspects[signal.id] ?? 'dark'}
          w24={w24.includes(signal.id)}
          view={view}
        />
      ))}
    </>
  );
});
