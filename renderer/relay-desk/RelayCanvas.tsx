import type { KonvaEventObject } from 'konva/lib/Node';
import { memo, type ReactNode } from 'react';
import { Group, Layer, Rect, Stage, Text } from 'react-konva';
import type { Xy } from '#shared/files/station.ts';
import type { Plate } from '#shared/relay.ts';
import type { RelayPlan, RelayView } from '#shared/views/relay.ts';
import { CANVAS_FONT } from '../canvas/font.ts';
import { PatchedLayer } from '../canvas/PatchedLayer.ts';
import type { Size } from '../canvas/size.ts';
import { Artwork } from './Artwork.tsx';
import { Captions, DeskButton, type PlacedButton } from './Buttons.tsx';
import { Lamps, Sockets } from './Lamps.tsx';
import { CUBE, PAINT, placed } from './paints.ts';

/** What lies under the pointer. */
export interface Spot {
  at: Xy;
  button?: PlacedButton;
  plate?: number;
}

function spotOf({ target }: KonvaEventObject<MouseEvent>): Spot {
  const { x, y } = target.getStage()?.getRelativePointerPosition() ?? { x: 0, y: 0 };
  const { button, plate } = target.attrs as Omit<Spot, 'at'>;
  return { at: [x / CUBE, y / CUBE], button, plate };
}

function WarningPlate({
  serial,
  plate,
  onMove,
}: {
  serial: number;
  plate: Plate;
  onMove: Props['onMovePlate'];
}): ReactNode {
  const { text, at } = plate;
  const size = {
    width: Math.min(text.length * 8 + 20, 3.4 * CUBE),
    height: Math.ceil(text.length / 16) * 14 + 12,
  };
  const offset = { x: size.width / 2, y: size.height / 2 };
  return (
    <Group
      {...placed(at)}
      draggable
      onDragEnd={({ target }) => onMove(serial, { text, at: [target.x() / CUBE, target.y() / CUBE] })}
    >
      <Rect
        {...size}
        name="plate"
        plate={serial}
        offset={offset}
        fill={PAINT.plate}
        stroke={PAINT.warning}
        strokeWidth={3}
        cornerRadius={3}
      />
      <Text
        {...size}
        offset={offset}
        text={text}
        padding={3}
        align="center"
        verticalAlign="middle"
        fontSize={12}
        fontFamily={CANVAS_FONT}
        fill={PAINT.warning}
        listening={false}
      />
    </Group>
  );
}

type ControlsProps = { plan: RelayPlan; held: boolean } & Pick<
  RelayView,
  'positions' | 'brokenSeals' | 'caps'
>;

/** All the buttons at rest, or those that are `held`. These are drawn over the rest, so that a press redraws one. */
const Controls = memo(function Controls({
  plan,
  positions,
  brokenSeals,
  caps,
  held,
}: ControlsProps): ReactNode {
  const moves = ({ build, name }: PlacedButton): boolean => build !== 'switch' && name in positions;
  return (held ? plan.buttons.filter(moves) : plan.buttons).map((button) => (
    <DeskButton
      key={button.name}
      button={button}
      position={held || !moves(button) ? positions[button.name] : undefined}
      sealed={button.guard?.kind === 'seal' && !brokenSeals.includes(button.name)}
      capped={caps.includes(button.name)}
    />
  ));
});

interface Props {
  size: Size;
  /** Where the middle of cube 0, 0 is, and the size of a cube. */
  placing: { x: number; y: number; cube: number };
  plan: RelayPlan;
  view: RelayView;
  onDown: (spot: Spot, event: MouseEvent) => void;
  onMenu: (spot: Spot, event: MouseEvent) => void;
  onHover: (button: PlacedButton | undefined) => void;
  onMovePlate: (serial: number, plate: Plate) => void;
}

export function RelayCanvas({
  size,
  placing,
  plan,
  view,
  onDown,
  onMenu,
  onHover,
  onMovePlate,
}: Props): ReactNode {
  const { x, y, cube } = placing;
  const { lamps, meters, counters, night, positions, brokenSeals, caps, plates } = view;
  return (
    <Stage
      {...size}
      name="relay"
      id={plan.post}
      x={x}
      y={y}
      scaleX={cube / CUBE}
      scaleY={cube / CUBE}
      onMouseDown={(event) => onDown(spotOf(event), event.evt)}
      onClick={(event) => event.evt.button === 2 && onMenu(spotOf(event), event.evt)}
      onContextMenu={({ evt }) => evt.preventDefault()}
      onMouseOver={(event) => onHover(spotOf(event).button)}
      onMouseOut={() => onHover(undefined)}
    >
      <Layer listening={false}>
        <Artwork plan={plan} />
        <Captions buttons={plan.buttons} />
        <Sockets plan={plan} counters={counters} />
      </Layer>
      <PatchedLayer listening={false}>
        <Lamps {...{ plan, lamps, meters, night }} />
      </PatchedLayer>
      <Layer>
        <Controls {...{ plan, positions, brokenSeals, caps }} held={false} />
      </Layer>
      <Layer>
        <Group listening={false}>
          <Controls {...{ plan, positions, brokenSeals, caps }} held />
        </Group>
        {Object.entries(plates).map(([serial, plate]) => (
          <WarningPlate key={serial} serial={Number(serial)} plate={plate} onMove={onMovePlate} />
        ))}
      </Layer>
    </Stage>
  );
}
