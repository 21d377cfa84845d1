import type { KonvaEventObject } from 'konva/lib/Node';
import { memo, type ReactNode, useMemo } from 'react';
import { Layer, Rect, Stage } from 'react-konva';
import type { Xy } from '#shared/files/station.ts';
import type { DeskView } from '#shared/views/desk.ts';
import type { DeskPlan } from '#shared/views/plan.ts';
import type { Size } from '../canvas/size.ts';
import { css, ScreenContext, SPECIAL_BACKGROUND } from './colours.ts';
import { ControlSymbol } from './ControlSymbol.tsx';
import { boundsOf } from './grid.ts';
import { LineSymbol } from './LineSymbol.tsx';
import { Scenery } from './Scenery.tsx';
import { SignalSymbol } from './SignalSymbol.tsx';
import { type Target, targetsOf } from './targets.ts';
import {
  DerailerSymbol,
  EdgeSymbol,
  JointSymbol,
  PointSymbol,
  TrackNumber,
  TrainNumber,
} from './TrackSymbols.tsx';

const LARGEST_SCALE = 1.8;

function between(from: Xy, to: Xy, share: number): Xy {
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

/** The plan and the picture arrive separately, so for a moment one may name what the other lacks. */
const Equipment = memo(function Equipment({ plan, view }: { plan: DeskPlan; view: DeskView }): ReactNode {
  const idle = new Set(view.idleEdges);
  // Where a grey edge meets a coloured one, the colour must lie on top.
  const edges = plan.edges.toSorted((a, b) => Number(idle.has(b.id)) - Number(idle.has(a.id)));
  return (
    <>
      {edges.map((edge) => (
        <EdgeSymbol
          key={edge.id}
          edge={edge}
          paint={idle.has(edge.id) ? 'grey' : (view.sections[edge.section]?.paint ?? 'white')}
        />
      ))}
      {plan.joints.map((joint, index) => (
        <JointSymbol key={index} {...joint} />
      ))}
      {plan.stationTracks.map(({ number, from, to }) => (
        <TrackNumber key={number} at={between(from, to, 0.2)} number={number} />
      ))}
      {plan.stationTracks.map(({ section, from, to }) => {
        const { train, paint } = view.sections[section] ?? {};
        return (
          train && (
            <TrainNumber key={section} at={between(from, to, 0.5)} train={train} occupied={paint === 'red'} />
          )
        );
      })}
      {plan.points.map((point) => {
        const picture = view.devices[point.address];
        return picture && <PointSymbol key={point.address} point={point} picture={picture} />;
      })}
      {plan.derailers.map((derailer) => {
        const picture = view.devices[derailer.address];
        return picture && <DerailerSymbol key={derailer.address} derailer={derailer} picture={picture} />;
      })}
      {plan.lines.map((line) => {
        const picture = view.lines[line.address];
        return picture && <LineSymbol key={line.address} line={line} picture={picture} />;
      })}
      {plan.signals.map((signal) => (
        <SignalSymbol key={signal.address} signal={signal} paint={view.signals[signal.address] ?? 'white'} />
      ))}
    </>
  );
});

interface Props {
  size: Size;
  plan: DeskPlan;
  view: DeskView;
  stale: boolean;
  labels: boolean;
  inControl: boolean;
  selected: readonly string[];
  /** Null for a click on nothing. */
  onPick: (target: Target | null, click: MouseEvent) => void;
  onHover: (target: Target | null) => void;
}

export function DeskCanvas({
  size,
  plan,
  view,
  stale,
  labels,
  inControl,
  selected,
  onPick,
  onHover,
}: Props): ReactNode {
  const targets = useMemo(() => targetsOf(plan), [plan]);
  const bounds = useMemo(() => boundsOf(plan), [plan]);
  const background = view.special ? SPECIAL_BACKGROUND : css('black');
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
        {/* Ie-104 §5.3: the background under a marked symbol turns orange. */}
        {marked.map(({ box }, index) => (
          <Rect key={index} {...box} fill={css('orange')} globalCompositeOperation="destination-over" />
        ))}
      </Layer>
      <Layer {...fit}>
        <Scenery plan={plan} labels={labels} inControl={inControl} />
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
