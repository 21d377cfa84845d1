import { memo, type ReactNode } from 'react';
import { Circle, Group, Line, Rect } from 'react-konva';
import { colourOf, type Light } from '#shared/views/lights.ts';
import type { LampShape, PlanLamp, RelayPlan, RelayView, Repeater } from '#shared/views/relay.ts';
import { Label } from '../canvas/Label.tsx';
import { GLOWS, useGlow } from '../canvas/lights.ts';
import { PAINT, placed } from './paints.ts';

const box = (length: number, width: number): number[] => [
  -length,
  -width,
  length,
  -width,
  length,
  width,
  -length,
  width,
];

const OUTLINES: Record<Exclude<LampShape, 'round'>, number[]> = {
  slit: box(12, 3),
  'short-slit': box(7, 2.8),
  arrow: [-16, -4, 2, -4, 2, -10, 17, 0, 2, 10, 2, 4, -16, 4],
  triangle: [-6, -7, 7, 0, -6, 7],
};

/** At night the slits are dimmed, so as not to dazzle. */
const NIGHT = 0.6;
const LENS_PITCH = 8.6;

const Lamp = memo(function Lamp({
  lamp,
  light,
  night,
  socket,
}: {
  lamp: PlanLamp;
  light?: Light;
  night?: boolean;
  socket?: boolean;
}): ReactNode {
  const glow = useGlow(light);
  const { name, shape, at, angle } = lamp;
  const common = {
    ...placed(at),
    name: socket ? undefined : `lamp-${name}`,
    visible: socket || Boolean(glow),
    fill: glow ?? PAINT.unlit,
    perfectDrawEnabled: false,
  };
  if (shape === 'round') return <Circle {...common} radius={6} stroke={PAINT.frame} strokeWidth={1.6} />;
  // A wide, faint stroke is the glow: a real blur would cost too much on every lamp.
  return (
    <Line
      {...common}
      points={OUTLINES[shape]}
      closed
      rotation={angle}
      opacity={glow && night ? NIGHT : 1}
      stroke={glow ? `${glow}55` : undefined}
      strokeWidth={4}
      lineJoin="round"
    />
  );
});

function Lens({ x, colour, light }: Repeater['lenses'][number] & { x: number; light?: Light }): ReactNode {
  const glow = useGlow(light && colourOf(light) === colour ? light : 'off');
  return glow && <Circle x={x} radius={4.2} fill={glow} />;
}

/** A signal lying on its side, with its foot towards the train. Without `lamps`, it is its unlit body. */
function SignalRepeater({ repeater, lamps }: { repeater: Repeater; lamps?: RelayView['lamps'] }): ReactNode {
  const { name, at, facing, kind, lenses } = repeater;
  const way = facing === 'right' ? 1 : -1;
  const head = lenses.length * LENS_PITCH + 2;
  const along = (index: number): number => 20 - head + (index + 0.5) * LENS_PITCH;
  if (lamps) {
    const { x, y } = placed(at);
    return (
      <Group x={x} y={y - way * 8} scaleX={way}>
        {lenses.map((lens, index) => (
          <Lens key={index} {...lens} x={along(index)} light={lamps[lens.lamp]} />
        ))}
      </Group>
    );
  }
  return (
    <Group {...placed(at)}>
      <Group y={-way * 8} scaleX={way}>
        <Line points={[-19, -6, -19, 6, -19, 0, 19 - head, 0]} stroke={PAINT.ink} strokeWidth={2} />
        <Rect
          x={19 - head}
          y={-6.5}
          width={head}
          height={13}
          cornerRadius={kind === 'shunt' ? 1 : 6.5}
          fill={PAINT.ink}
        />
        {lenses.map(({ colour }, index) => (
          <Circle key={index} x={along(index)} radius={3.2} fill={`${GLOWS[colour]}30`} />
        ))}
      </Group>
      <Label x={0} y={way * 8} text={name} fill={PAINT.ink} size={name.length > 3 ? 11 : 14} />
    </Group>
  );
}

const LitRepeater = memo(
  SignalRepeater,
  (before, now) =>
    before.repeater === now.repeater &&
    now.repeater.lenses.every(({ lamp }) => before.lamps?.[lamp] === now.lamps?.[lamp]),
);

const NEEDLE = [0, -2, 0, -39];
/** The needle sweeps this many degrees each side of upright. */
const SWEEP = 48;

const turned = (share: number): number => (2 * Math.min(share, 1.04) - 1) * SWEEP;

function Dial({ meter }: { meter: RelayPlan['meters'][number] }): ReactNode {
  return (
    <Group {...placed(meter.at)}>
      <Rect
        x={-35}
        y={-35}
        width={70}
        height={68}
        cornerRadius={5}
        fill={PAINT.dial}
        stroke={PAINT.ink}
        strokeWidth={4}
      />
      {Array.from({ length: 11 }, (_, mark) => (
        <Line
          key={mark}
          y={18}
          points={[0, -40, 0, mark % 5 === 0 ? -33 : -36]}
          rotation={turned(mark / 10)}
          stroke={PAINT.ink}
          strokeWidth={1}
        />
      ))}
      <Label x={-24} y={4} text="0" fill={PAINT.ink} size={9} />
      <Label x={22} y={4} text={String(meter.top)} fill={PAINT.ink} size={9} />
      <Label x={0} y={25} text={meter.unit} fill={PAINT.ink} size={11} />
    </Group>
  );
}

/** What shows with no current, and the counters: all that changes seldom. It is most of the drawing. */
export const Sockets = memo(function Sockets({
  plan,
  counters,
}: { plan: RelayPlan } & Pick<RelayView, 'counters'>): ReactNode {
  return (
    <>
      {plan.lamps.map((lamp, index) => (
        <Lamp key={index} lamp={lamp} socket />
      ))}
      {plan.repeaters.map((repeater) => (
        <SignalRepeater key={repeater.name} repeater={repeater} />
      ))}
      {plan.meters.map((meter) => (
        <Dial key={meter.name} meter={meter} />
      ))}
      {plan.counters.map(({ name, at }) => (
        <Group key={name} {...placed(at)}>
          <Rect
            x={-16}
            y={-7}
            width={32}
            height={13}
            cornerRadius={2}
            fill={PAINT.ink}
            stroke={PAINT.chrome}
            strokeWidth={1}
          />
          <Label x={0} y={0} text={String(counters[name] ?? 0).padStart(4, '0')} fill="white" size={10.5} />
        </Group>
      ))}
    </>
  );
});

/** The lamps that are lit, and the needles. */
export const Lamps = memo(function Lamps({
  plan,
  lamps,
  meters,
  night,
}: { plan: RelayPlan } & Pick<RelayView, 'lamps' | 'meters' | 'night'>): ReactNode {
  return (
    <>
      {plan.lamps.map((lamp, index) => (
        <Lamp key={index} lamp={lamp} light={lamps[lamp.name]} night={night} />
      ))}
      {plan.repeaters.map((repeater) => (
        <LitRepeater key={repeater.name} repeater={repeater} lamps={lamps} />
      ))}
      {plan.meters.map(({ name, at, top }) => (
        <Line
          key={name}
          name={`needle-${name}`}
          x={placed(at).x}
          y={placed(at).y + 18}
          points={NEEDLE}
          rotation={turned((meters[name] ?? 0) / top)}
          stroke={PAINT.warning}
          strokeWidth={1.6}
        />
      ))}
    </>
  );
});
