import { memo, type ReactNode } from 'react';
import { Circle, Group, Line, Rect } from 'react-konva';
import type { Move } from '#shared/relay.ts';
import type { RelayPlan } from '#shared/views/relay.ts';
import { Label } from '../canvas/Label.tsx';
import { CUBE, HEADS, PAINT, placed } from './paints.ts';

export type PlacedButton = RelayPlan['buttons'][number];

/** A pulled head looks larger, and a pressed one sinks into its collar. */
const RADII = { rest: 7.4, press: 5.4, pull: 9.6 };

const fitting = (text: string): number => Math.min(10, 66 / text.length);

/** The lettering round the buttons, which belongs to the artwork. */
export const Captions = memo(function Captions({ buttons }: { buttons: readonly PlacedButton[] }): ReactNode {
  return buttons.flatMap(({ name, at, caption }) =>
    caption.map(
      (text, below) =>
        text && (
          <Label
            key={`${name} ${below}`}
            {...placed([at[0], at[1] + (below ? 0.37 : -0.35)])}
            text={text}
            fill={PAINT.ink}
            size={fitting(text)}
          />
        ),
    ),
  );
});

interface Props {
  button: PlacedButton;
  position: Move | undefined;
  sealed: boolean;
  capped: boolean;
}

export const DeskButton = memo(function DeskButton({ button, position, sealed, capped }: Props): ReactNode {
  const { name, at, colour, build } = button;
  const radius = RADII[build === 'switch' ? 'rest' : (position ?? 'rest')];
  const [light, body] = HEADS[colour];
  return (
    <Group {...placed(at)}>
      <Group listening={false}>
        <Circle
          radius={9.6}
          fill={position === 'press' && build !== 'switch' ? PAINT.frame : PAINT.chrome}
          stroke={PAINT.frame}
          strokeWidth={1}
          perfectDrawEnabled={false}
        />
        {position === 'pull' && <Circle x={3} y={3.5} radius={radius} fill="#0007" />}
        <Circle
          radius={radius}
          fillRadialGradientStartPoint={{ x: -2.5, y: -2.5 }}
          fillRadialGradientEndRadius={radius}
          fillRadialGradientColorStops={[0, light, 0.8, body]}
        />
        {build === 'switch' && (
          <Line
            points={[0, 7, 0, -10]}
            rotation={position ? 45 : -45}
            stroke={PAINT.dial}
            strokeWidth={3}
            lineCap="round"
          />
        )}
        {sealed && (
          <>
            <Line points={[-10, -3, 9, 2, 14, 7]} stroke="#c9772b" strokeWidth={1.2} />
            <Circle x={14.5} y={7.5} radius={3.4} fill="#6d7580" />
          </>
        )}
        {capped && <Circle radius={13} fill="#d8261ce0" stroke="#6b0f0a" strokeWidth={2} />}
      </Group>
      <Rect
        name={`button-${name}`}
        button={button}
        offset={{ x: CUBE * 0.4, y: CUBE * 0.4 }}
        width={CUBE * 0.8}
        height={CUBE * 0.8}
      />
    </Group>
  );
});
