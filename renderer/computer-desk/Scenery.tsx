import { memo, type ReactNode } from 'react';
import type { Xy } from '#shared/files/station.ts';
import { must } from '#shared/must.ts';
import { type DeskPlan, ON_LINE, type PlanPoint, type PlanSignal } from '#shared/views/plan.ts';
import { Label } from '../canvas/Label.tsx';
import { css } from './colours.ts';
import { LABEL_SIZE, px, sign, UNIT } from './grid.ts';
import { BridgeSymbol, PlatformSymbol, SignalBoxSymbol } from './symbols/Buildings.tsx';
import { lengthOf } from './symbols/Signal.tsx';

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
function PointLabel({ point: { at, address, legs, slip } }: { point: PlanPoint }): ReactNode {
  const { x, y } = px(at);
  const [plusX, plusY] = legs.plus;
  const away = legs.minus[1] < plusY ? 1 : -1;
  // Where the tip comes in on a slant from that side, the number moves along the plus leg, out of its way.
  const shift = slip ? plusX * 16 : legs.tip[1] * away > 0.1 ? plusX * 9 : 0;
  return (
    <>
      <Label x={x + shift} y={y + away * 16} text={address} fill={GREY} size={slip ? 12 : LABEL_SIZE} />
      <Label
        x={x + plusX * (shift ? 22 + address.length * 4 : 18) + (slip ? plusX * 2 : 0)}
        y={y + plusY * 18 + away * 10}
        text="+"
        fill={GREY}
        size={13}
      />
    </>
  );
}

/** Two that face each other between neighbouring tracks are one platform with two edges. */
function Platforms({ platforms }: Pick<DeskPlan, 'platforms'>): ReactNode {
  const faces = (upper: (typeof platforms)[number], lower: (typeof platforms)[number]): boolean => {
    const gap = lower.from[1] - upper.from[1];
    return (
      upper.side === 'below' &&
      lower.side === 'above' &&
      gap > 0 &&
      gap <= 5 &&
      upper.from[0] === lower.from[0] &&
      upper.to[0] === lower.to[0]
    );
  };
  return platforms.map((platform, index) => {
    if (platforms.some((other) => faces(other, platform))) return null;
    const [from, to] = [platform.from[0] * UNIT, platform.to[0] * UNIT].sort((a, b) => a - b) as [
      number,
      number,
    ];
    const y = platform.from[1] * UNIT;
    const twin = platforms.find((other) => faces(platform, other));
    if (twin)
      return (
        <PlatformSymbol
          key={index}
          {...{ from, to }}
          top={y + 14}
          bottom={twin.from[1] * UNIT - 32}
          edges={['top', 'bottom']}
        />
      );
    const above = platform.side === 'above';
    return (
      <PlatformSymbol
        key={index}
        {...{ from, to }}
        top={y + (above ? -26 : 15)}
        bottom={y + (above ? -15 : 26)}
        edges={[above ? 'bottom' : 'top']}
      />
    );
  });
}

/** Each once, above the topmost line that leads to it, or below its line if another runs close above. */
function Neighbours({ lines }: Pick<DeskPlan, 'lines'>): ReactNode {
  return [...Map.groupBy(lines, ({ far, side }) => `${far.post} ${side}`)].map(([key, group]) => {
    const {
      at: [x, y],
      side,
      neighbour,
    } = must(group.toSorted((a, b) => a.at[1] - b.at[1])[0]);
    const crowded = lines.some((other) => other.side === side && other.at[1] < y && other.at[1] > y - 6);
    return (
      <Label
        key={key}
        x={(x + sign(side) * (ON_LINE.arrow - 0.5)) * UNIT}
        y={y * UNIT + (crowded ? 42 : -46)}
        text={neighbour}
        fill={GREY}
        size={17}
      />
    );
  });
}

function Name({
  at,
  dy,
  text,
  size = LABEL_SIZE,
}: {
  at: Xy;
  dy: number;
  text: string;
  size?: number;
}): ReactNode {
  return <Label x={px(at).x} y={px(at).y + dy} text={text} fill={GREY} size={size} />;
}

interface Props {
  plan: DeskPlan;
  labels: boolean;
  sections: boolean;
  /** On the overview, the posts that are drawn joined to it, and need no naming at the ends of lines. */
  overview?: readonly string[];
}

/** All that never changes with the state of the equipment. */
export const Scenery = memo(function Scenery({ plan, labels, sections, overview }: Props): ReactNode {
  const onLines = new Set(plan.lines.flatMap((line) => line.sections));
  return (
    <>
      <Platforms platforms={plan.platforms} />
      <Neighbours lines={plan.lines.filter(({ far }) => !overview?.includes(far.post))} />
      {plan.bridges.map((bridge, index) => (
        <BridgeSymbol key={index} {...bridge} />
      ))}
      {plan.signalBox && <SignalBoxSymbol at={plan.signalBox} name={plan.post} />}
      {plan.boxes.map(({ name, at }) => (
        <SignalBoxSymbol key={name} at={at} name={name} />
      ))}
      {plan.boxes.flatMap(({ name, rows }) =>
        rows.map(({ track, at }) => <Name key={`${name} ${track}`} at={at} dy={0} text={track} />),
      )}
      {sections &&
        plan.sections
          .filter(({ address }) => !onLines.has(address))
          .map(({ address, at }) => <Name key={address} at={at} dy={-12} text={address} size={11} />)}
      {labels && plan.signals.map((signal) => <SignalLabel key={signal.address} signal={signal} />)}
      {labels && !overview && (
        <>
          {plan.points.map((point) => (
            <PointLabel key={point.address} point={point} />
          ))}
          {[...plan.derailers, ...plan.buffers].map(({ address, at }) => (
            <Name key={address} at={at} dy={-22} text={address} />
          ))}
          {plan.shuntLimits.map(({ address, at }) => (
            <Name key={address} at={at} dy={15} text={address} size={12} />
          ))}
          {plan.diamonds.map(({ name, at: [x, y] }) => (
            <Name key={name} at={[x + 1.7, y]} dy={0} text={name} size={12} />
          ))}
        </>
      )}
    </>
  );
});
