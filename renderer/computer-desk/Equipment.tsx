import { memo, type ReactNode, use } from 'react';
import type { DeskView } from '#shared/views/desk.ts';
import type { DeskPlan, PlanElement } from '#shared/views/plan.ts';
import { css, ScreenContext } from './colours.ts';
import { sign } from './grid.ts';
import { DerailerSymbol, PointSymbol } from './symbols/Devices.tsx';
import { FixtureSymbol } from './symbols/Fixtures.tsx';
import { LineSymbol } from './symbols/Line.tsx';
import { TrainNumber } from './symbols/Numbers.tsx';
import { SignalSymbol } from './symbols/Signal.tsx';
import {
  ClosureGap,
  EdgeSymbol,
  FrameSymbol,
  JointSymbol,
  MarkerSymbol,
  TrackNumber,
} from './symbols/Track.tsx';

/** Symbols blank out the track beneath them, which under a marked one must be done in orange. */
function Ground({ marked, children }: { marked: boolean; children: ReactNode }): ReactNode {
  const screen = use(ScreenContext);
  return (
    <ScreenContext value={marked ? { ...screen, background: css('orange') } : screen}>
      {children}
    </ScreenContext>
  );
}

interface Props {
  plan: DeskPlan;
  view: DeskView;
  labels: boolean;
  /** Ie-104 §9 leaves out blades, and frames what has failed. */
  overview?: boolean;
}

function Tracks({ plan, view }: Props): ReactNode {
  const idle = new Set(view.idleEdges);
  const closed = new Set(view.closedEdges);
  // Where a grey edge meets a coloured one, the colour must lie on top.
  const edges = plan.edges.toSorted((a, b) => Number(idle.has(b.id)) - Number(idle.has(a.id)));
  return (
    <>
      {edges.map((edge) => (
        <EdgeSymbol
          key={edge.id}
          edge={edge}
          closed={closed.has(edge.id)}
          paint={view.sections[edge.section]?.[idle.has(edge.id) ? 'idlePaint' : 'paint'] ?? 'white'}
        />
      ))}
      {edges
        .filter(({ id }) => closed.has(id))
        .map(({ id, points }) => (
          <ClosureGap key={id} points={points} />
        ))}
      {plan.joints.map((joint, index) => (
        <JointSymbol key={index} {...joint} />
      ))}
      {plan.stationTracks.map(({ number, from: [x, y], to: [toX, toY] }) => (
        <TrackNumber key={number} at={[x + (toX - x) * 0.17, y + (toY - y) * 0.17]} number={number} />
      ))}
      {[...plan.buffers, ...plan.shuntLimits].map((marker) => (
        <MarkerSymbol key={marker.address} marker={marker} paint={view.markers[marker.address] ?? 'white'} />
      ))}
    </>
  );
}

/** The plan and the picture arrive separately, so for a moment one may name what the other lacks. */
export const Equipment = memo(function Equipment(props: Props): ReactNode {
  const { plan, view, labels, overview } = props;
  /** Draws each element for which the picture has something, on orange if it is marked. */
  const each = <Item extends PlanElement, Picture>(
    items: readonly Item[],
    pictures: Record<string, Picture>,
    draw: (item: Item, picture: Picture) => ReactNode,
  ): ReactNode =>
    items.map((item) => {
      const picture = pictures[item.address];
      return (
        picture && (
          <Ground key={item.address} marked={view.special?.marked.includes(item.address) ?? false}>
            {draw(item, picture)}
          </Ground>
        )
      );
    });
  const withBlades = plan.points.filter(({ drive }) => drive === 'key' || (drive === 'machine' && !overview));
  return (
    <>
      <Tracks {...props} />
      {each(withBlades, view.devices, (point, picture) => (
        <PointSymbol point={point} picture={overview ? { ...picture, key: null } : picture} />
      ))}
      {each(plan.derailers, view.devices, ({ at }, picture) => (
        <DerailerSymbol at={at} picture={picture} />
      ))}
      {each(plan.lines, view.lines, (line, picture) => (
        <LineSymbol
          line={line}
          picture={picture}
          sections={view.sections}
          closed={view.closed.includes(line.address)}
        />
      ))}
      {each(plan.fixtures, view.fixtures, (fixture, { parts }) => (
        <FixtureSymbol
          at={fixture.at}
          fixture={fixture}
          parts={overview && fixture.kind === 'ssp' ? parts.slice(0, 1) : parts}
          labels={labels && !overview}
        />
      ))}
      {each(plan.signals, view.signals, (signal, paint) => (
        <SignalSymbol signal={signal} paint={paint} exitEnd={view.lines[signal.line ?? '']?.exitEnd} />
      ))}
      {plan.berths.map(({ section, at, rising }) => {
        const { trains = [], paint = 'white' } = view.sections[section] ?? {};
        return (
          trains.length > 0 && (
            <TrainNumber
              key={section}
              at={at}
              trains={rising === 'right' ? trains : trains.toReversed()}
              paint={paint}
            />
          )
        );
      })}
      {each(plan.signals, view.frames, ({ at: [x, y], facing }, paint) => (
        <FrameSymbol at={[x - sign(facing) * 0.7, y]} paint={paint} />
      ))}
      {each([...plan.points, ...plan.fixtures], view.frames, ({ at }, paint) => (
        <FrameSymbol at={at} paint={paint} />
      ))}
    </>
  );
});
