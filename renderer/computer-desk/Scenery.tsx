import { memo, type ReactNode } from 'react';
import { Circle, Group, Line, Rect } from 'react-konva';
import type { DeskPlan, PlanPoint, PlanSignal } from '#shared/views/plan.ts';
import { Label } from '../canvas/Label.tsx';
import { css } from './colours.ts';
import { boundsOf, LABEL_SIZE, px, sign, UNIT } from './grid.ts';
import { lengthOf } from './SignalSymbol.tsx';

const GREY = css('grey');

/** Ie-104: below the track for a signal that points right, and above it for one that points left. */
function SignalLabel({ signal }: { signal: PlanSignal }): ReactNode {
  const { x, y } = px(signal.at);
  const way = sign(signal.facing);
  const shunt = signal.kind === 'shunt';
  const text = shunt ? signal.address.replace(/^Tm(?=.)/, '') : signal.address;
  return (
    <Label
      x={x - (way * lengthOf(signal)) / 2}
      y={y + way * 22}
      text={text}
      fill={css(shunt ? 'cyan' : 'yellow')}
      size={LABEL_SIZE}
    />
  );
}

/** Both stand on the side away from the minus leg. */
function PointLabel({ point: { at, address, legs } }: { point: PlanPoint }): ReactNode {
  const { x, y } = px(at);
  const away = legs.minus[1] < legs.plus[1] ? 1 : -1;
  return (
    <>
      <Label x={x} y={y + away * 17} text={address} fill={GREY} size={LABEL_SIZE} />
      <Label x={x + legs.plus[0] * 18} y={y + legs.plus[1] * 18 + away * 11} text="+" fill={GREY} size={13} />
    </>
  );
}

interface Props {
  plan: DeskPlan;
  labels: boolean;
  sections: boolean;
  inControl: boolean;
}

/** All that never changes with the state of the equipment. */
export const Scenery = memo(function Scenery({ plan, labels, sections, inControl }: Props): ReactNode {
  const { left, top, width } = boundsOf(plan);
  return (
    <>
      <Label
        x={left + width / 2}
        y={top + 1.3 * UNIT}
        text={plan.name}
        fill={css(inControl ? 'yellow' : 'grey')}
        size={22}
      />
      {plan.platforms.map(({ from, to, side }, index) => (
        <Rect
          key={index}
          x={Math.min(from[0], to[0]) * UNIT}
          y={from[1] * UNIT + (side === 'above' ? -25 : 16)}
          width={Math.abs(to[0] - from[0]) * UNIT}
          height={9}
          stroke={GREY}
          strokeWidth={1.5}
        />
      ))}
      {sections &&
        plan.sections.map(({ address, at }) => (
          <Label key={address} x={px(at).x} y={px(at).y - 13} text={address} fill={GREY} size={11} />
        ))}
      {plan.signalBox && (
        <Group {...px(plan.signalBox)}>
          <Rect x={-22} y={-12} width={44} height={24} stroke={GREY} strokeWidth={1.5} />
          <Line points={[-13, -4, 13, -4]} stroke={GREY} strokeWidth={3} />
          <Circle y={5} radius={2.5} fill={GREY} />
        </Group>
      )}
      {labels && (
        <>
          {plan.signals.map((signal) => (
            <SignalLabel key={signal.address} signal={signal} />
          ))}
          {plan.points.map((point) => (
            <PointLabel key={point.address} point={point} />
          ))}
          {[...plan.derailers, ...plan.buffers].map(({ address, at }) => (
            <Label
              key={address}
              x={px(at).x}
              y={px(at).y - 24}
              text={address}
              fill={GREY}
              size={LABEL_SIZE}
            />
          ))}
          {plan.shuntLimits.map(({ address, at }) => (
            <Label key={address} x={px(at).x} y={px(at).y + 17} text={address} fill={GREY} size={12} />
          ))}
        </>
      )}
    </>
  );
});
