import type { KonvaEventObject } from 'konva/lib/Node';
import { memo, type ReactNode, useMemo } from 'react';
import { Group, Layer, Line, Rect, Stage } from 'react-konva';
import type { DeskView } from '#shared/views/desk.ts';
import { PatchedLayer } from '../canvas/PatchedLayer.ts';
import type { Size } from '../canvas/size.ts';
import { css, ScreenContext, SPECIAL_BACKGROUND } from './colours.ts';
import { Equipment } from './Equipment.tsx';
import { flat, TRACK_WIDTH } from './grid.ts';
import { Heading, HEADING_HEIGHT, headingTargets } from './Heading.tsx';
import { boundsOf, fit, type Picture } from './pictures.ts';
import { Scenery } from './Scenery.tsx';
import { AssistedMarks, ParallelLines } from './symbols/Assisted.tsx';
import { ControlSymbol } from './symbols/ControlSymbol.tsx';
import { type Target, targetsOf } from './targets.ts';

export interface Shown {
  labels: boolean;
  sections: boolean;
  'screen-test': boolean;
}

interface Props {
  size: Size;
  picture: Picture;
  view: DeskView;
  stale: boolean;
  shown: Shown;
  selected: readonly string[];
  /** The edges of the route that is selected. */
  preview: readonly string[];
  /** That route could still be prepared with PWSZ. */
  selectsWsz: boolean;
  /** Null for a click on nothing. */
  onPick: (target: Target | null, click: MouseEvent) => void;
  onHover: (target: Target | null) => void;
}

const targetOf = ({ target }: KonvaEventObject<MouseEvent>): Target | null =>
  (target.attrs as { target?: Target }).target ?? null;

/** Ie-104 §5.3: the background under a marked symbol turns orange. */
function Marks({ targets, marked }: { targets: readonly Target[]; marked: readonly string[] }): ReactNode {
  return targets
    .filter(({ address }) => marked.includes(address))
    .map(({ box }, index) => (
      <Rect key={index} {...box} fill={css('orange')} globalCompositeOperation="destination-over" />
    ));
}

const Targets = memo(function Targets({ targets }: { targets: readonly Target[] }): ReactNode {
  return targets.map((target, index) => (
    <Rect key={index} {...target.box} name={`address-${target.address}`} target={target} />
  ));
});

function Frames({ targets, framed }: { targets: readonly Target[]; framed: readonly string[] }): ReactNode {
  return targets
    .filter(({ address }) => framed.includes(address))
    .map(({ box }, index) => (
      <Rect key={index} {...box} stroke={css('azure')} strokeWidth={2.5} listening={false} />
    ));
}

/**
 * The detailed picture of Ie-104 §8: a whole post, or a part of one. With no GPU every canvas is blended by the
 * processor wherever one changes, so there are few, and the heading, which always blinks, has a strip of its own.
 */
export function DeskCanvas({
  size,
  picture,
  view,
  stale,
  shown,
  selected,
  preview,
  selectsWsz,
  onPick,
  onHover,
}: Props): ReactNode {
  const { plan, range } = picture;
  const lamps = view.lamps.length;
  const targets = useMemo(() => targetsOf(plan), [plan]);
  const inHeading = useMemo(() => headingTargets(plan, lamps), [plan, lamps]);
  const bounds = useMemo(() => boundsOf(picture), [picture]);
  const background = view.special || shown['screen-test'] ? SPECIAL_BACKGROUND : css('black');
  const noData = stale || view.dead;
  const screen = useMemo(() => ({ stale: noData, background }), [noData, background]);
  const placed = {
    ...fit(bounds, size),
    ...(range && { clipX: bounds.x, clipY: bounds.y, clipWidth: bounds.width, clipHeight: bounds.height }),
  };
  const marked = view.special?.marked ?? [];
  const framed = selected.filter((address) => !marked.includes(address));
  const besideWsz = view.assisted.flatMap(({ marking }) => marking?.edges ?? []);
  return (
    <div style={{ background }}>
      <Stage
        {...size}
        name="desk"
        id={picture.plan.post}
        onClick={(event) => onPick(targetOf(event), event.evt)}
        onContextMenu={({ evt }) => evt.preventDefault()}
        onMouseOver={(event) => onHover(targetOf(event))}
        onMouseLeave={() => onHover(null)}
      >
        {(selectsWsz || besideWsz.length > 0) && (
          <Layer name="background" listening={false}>
            <Group {...placed}>
              <ScreenContext value={screen}>
                {selectsWsz && <ParallelLines plan={plan} edges={preview} paint="cyan" />}
                <ParallelLines plan={plan} edges={besideWsz} paint="brown" />
              </ScreenContext>
            </Group>
          </Layer>
        )}
        <PatchedLayer name="equipment" {...placed} listening={false}>
          <ScreenContext value={screen}>
            <Equipment plan={plan} view={view} labels={shown.labels} />
            {view.assisted.length > 0 && <AssistedMarks routes={view.assisted} targets={targets} />}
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
          <Marks targets={targets} marked={marked} />
          <Frames targets={targets} framed={framed} />
        </PatchedLayer>
        <Layer name="scenery">
          <Group {...placed}>
            <Scenery plan={plan} labels={shown.labels} sections={shown.sections} />
            <Targets targets={targets} />
          </Group>
          <Targets targets={inHeading} />
        </Layer>
      </Stage>
      <Stage name="heading" className="desk-heading" width={size.width} height={HEADING_HEIGHT}>
        <Layer name="heading" listening={false}>
          <ControlSymbol />
          <ScreenContext value={screen}>
            <Heading plan={plan} view={view} />
          </ScreenContext>
          <Marks targets={inHeading} marked={marked} />
          <Frames targets={inHeading} framed={framed} />
        </Layer>
      </Stage>
    </div>
  );
}
