import { memo, type ReactNode, use } from 'react';
import type { Xy } from '#shared/files/station.ts';
import type { DeskView } from '#shared/views/desk.ts';
import type { DeskPlan } from '#shared/views/plan.ts';
import { css, ScreenContext } from './colours.ts';
import { flat } from './grid.ts';
import { LineSymbol } from './LineSymbol.tsx';
import { SignalSymbol } from './SignalSymbol.tsx';
import {
  ClosureGap,
  DerailerSymbol,
  EdgeSymbol,
  JointSymbol,
  MarkerSymbol,
  PointSymbol,
  TrackNumber,
  TrainNumber,
} from './TrackSymbols.tsx';

function between(from: Xy, to: Xy, share: number): Xy {
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

/** Symbols blank out the track beneath them, which under a marked one must be done in orange. */
function Ground({ marked, children }: { marked: boolean; children: ReactNode }): ReactNode {
  const screen = use(ScreenContext);
  return (
    <ScreenContext value={marked ? { ...screen, background: css('orange') } : screen}>
      {children}
    </ScreenContext>
  );
}

/** The plan and the picture arrive separately, so for a moment one may name what the other lacks. */
export const Equipment = memo(function Equipment({
  plan,
  view,
}: {
  plan: DeskPlan;
  view: DeskView;
}): ReactNode {
  const idle = new Set(view.idleEdges);
  const isMarked = ({ address }: { address: string }): boolean =>
    view.special?.marked.includes(address) ?? false;
  // Where a grey edge meets a coloured one, the colour must lie on top.
  const edges = plan.edges.toSorted((a, b) => Number(idle.has(b.id)) - Number(idle.has(a.id)));
  return (
    <>
      {edges.map((edge) => (
        <EdgeSymbol
          key={edge.id}
          edge={edge}
          closed={view.closedEdges.includes(edge.id)}
          paint={idle.has(edge.id) ? 'grey' : (view.sections[edge.section]?.paint ?? 'white')}
        />
      ))}
      {plan.edges
        .filter(({ id }) => view.closedEdges.includes(id))
        .map(({ id, points }) => (
          <ClosureGap key={id} points={flat(points)} />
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
            <TrainNumber key={section} at={between(from, to, 0.5)} train={train} paint={paint ?? 'white'} />
          )
        );
      })}
      {[...plan.buffers, ...plan.shuntLimits].map((marker) => (
        <MarkerSymbol key={marker.address} marker={marker} paint={view.markers[marker.address] ?? 'white'} />
      ))}
      {plan.points.map((point) => {
        const picture = view.devices[point.address];
        return (
          picture && (
            <Ground key={point.address} marked={isMarked(point)}>
              <PointSymbol point={point} picture={picture} />
            </Ground>
          )
        );
      })}
      {plan.derailers.map((derailer) => {
        const picture = view.devices[derailer.address];
        return (
          picture && (
            <Ground key={derailer.address} marked={isMarked(derailer)}>
              <DerailerSymbol derailer={derailer} picture={picture} />
            </Ground>
          )
        );
      })}
      {plan.lines.map((line) => {
        const picture = view.lines[line.address];
        return (
          picture && (
            <LineSymbol
              key={line.address}
              line={line}
              picture={picture}
              closed={view.closed.includes(line.address)}
            />
          )
        );
      })}
      {plan.signals.map((signal) => (
        <Ground key={signal.address} marked={isMarked(signal)}>
          <SignalSymbol signal={signal} paint={view.signals[signal.address] ?? 'white'} />
        </Ground>
      ))}
    </>
  );
});
