import type { KonvaEventObject } from 'konva/lib/Node';
import { type ReactNode, useMemo } from 'react';
import { Layer, Line, Rect, Stage } from 'react-konva';
import type { DeskView } from '#shared/views/desk.ts';
import type { DeskPlan } from '#shared/views/plan.ts';
import type { Size } from '../canvas/size.ts';
import { css, ScreenContext, SPECIAL_BACKGROUND } from './colours.ts';
import { ControlSymbol } from './ControlSymbol.tsx';
import { Equipment } from './Equipment.tsx';
import { boundsOf, flat, TRACK_WIDTH } from './grid.ts';
import { Scenery } from './Scenery.tsx';
import { type Target, targetsOf } from './targets.ts';

const LARGEST_SCALE = 1.8;

interface Props {
  size: Size;
  plan: DeskPlan;
  view: DeskView;
  stale: boolean;
  shown: { labels: boolean; sections: boolean; 'screen-test': boolean };
  inControl: boolean;
  selected: readonly string[];
  /** The edges of the route that is selected. */
  preview: readonly string[];
  /** Null for a click on nothing. */
  onPick: (target: Target | null, click: MouseEvent) => void;
  onHover: (target: Target | null) => void;
}

export function DeskCanvas({
  size,
  plan,
  view,
  stale,
  shown,
  inControl,
  selected,
  preview,
  onPick,
  onHover,
}: Props): ReactNode {
  const targets = useMemo(() => targetsOf(plan), [plan]);
  const bounds = useMemo(() => boundsOf(plan), [plan]);
  const background = view.special || shown['screen-test'] ? SPECIAL_BACKGROUND : css('black');
  const screen = useMemo(() => ({ stale, background }), [stale, background]);

  const scale = Math.min(size.width / bounds.width, size.height / bounds.height, LARGEST_SCALE);
  const fit = {
    scaleX: scale,
    scaleY: scale,
    x: (size.width - bounds.width * scale) / 2 - bounds.left * scale,
    y: (size.height - bounds.height * scale) / 2 - bounds.top * scale,
  };
  const targetOf = ({ target }: KonvaEventObject<MouseEvent>): Target | null =>
    (target.attrs as { target?: Target }).target ?? null;
  const marked = targets.filter(({ address }) => view.special?.marked.includes(address));

  return (
    <Stage
      {...size}
      name="desk"
      onClick={(event) => onPick(targetOf(event), event.evt)}
      onContextMenu={({ evt }) => evt.preventDefault()}
      onMouseOver={(event) => onHover(targetOf(event))}
      onMouseLeave={() => onHover(null)}
    >
      <Layer listening={false}>
        <Rect {...size} fill={background} />
        <ControlSymbol />
      </Layer>
      <Layer {...fit} listening={false}>
        <ScreenContext value={screen}>
          <Equipment plan={plan} view={view} />
        </ScreenContext>
        {plan.edges
          .filter(({ id }) => preview.includes(id))
          .map(({ id, points }) => (
            <Line
              key={id}
              points={flat(points)}
              stroke={css('azure')}
              strokeWidth={TRACK_WIDTH + 6}
              lineCap="round"
              lineJoin="round"
              globalCompositeOperation="destination-over"
            />
          ))}
        {/* Ie-104 §5.3: the background under a marked symbol turns orange. */}
        {marked.map(({ box }, index) => (
          <Rect key={index} {...box} fill={css('orange')} globalCompositeOperation="destination-over" />
        ))}
      </Layer>
      <Layer {...fit}>
        <Scenery plan={plan} labels={shown.labels} sections={shown.sections} inControl={inControl} />
        {targets.map((target, index) => (
          <Rect
            key={index}
            {...target.box}
            name={`address-${target.address}`}
            target={target}
            stroke={selected.includes(target.address) && !marked.includes(target) ? css('azure') : undefined}
            strokeWidth={2.5}
          />
        ))}
      </Layer>
    </Stage>
  );
}
