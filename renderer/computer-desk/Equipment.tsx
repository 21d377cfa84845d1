import { memo, type ReactNode, use } from 'react';
import type { DeskView, Paint } from '#shared/views/desk.ts';
import type { DeskPlan, PlanElement } from '#shared/views/plan.ts';
import { css, ScreenContext } from './colours.ts';
import { sign } from './grid.ts';
import { DerailerSymbol, PointSymbol } from './symbols/Devices.tsx';
import { FixtureSymbol } from './symbols/Fixtures.tsx';
import { LineNumbers, LineSymbol } from './symbols/Line.tsx';
import { TrainNumber } from './symbols/Numbers.tsx';
import { SignalSymbol } from './symbols/Signal.tsx';
import { ClosureGap, EdgeSymbol, FrameSymbol, Joints, MarkerSymbol, TrackNumber } from './symbols/Track.tsx';

interface GroundProps {
  marked: boolean;
  /** All that its symbol is drawn from. Views share their unchanged parts, so most symbols are not drawn again. */
  inputs: readonly unknown[];
  children: ReactNode;
}

/** Symbols blank out the track beneath them, which under a marked one must be done in orange. */
const Ground = memo(
  function Ground({ marked, children }: GroundProps): ReactNode {
    const screen = use(ScreenContext);
    return (
      <ScreenContext value={marked ? { ...screen, background: css('orange') } : screen}>
        {children}
      </ScreenContext>
    );
  },
  (before, now) =>
    before.marked === now.marked && before.inputs.every((input, index) => input === now.inputs[index]),
);

interface Props {
  plan: DeskPlan;
  view: DeskView;
  labels: boolean;
  /** Ie-104 §9 leaves out blades, and frames what has failed. */
  overview?: boolean;
}

const Unchanging = memo(function Unchanging({ plan }: Pick<Props, 'plan'>): ReactNode {
  return (
    <>
      <Joints joints={plan.joints} />
      {plan.stationTracks.map(({ number, from: [x, y], to: [toX, toY] }) => (
        <TrackNumber key={number} at={[x + (toX - x) * 0.17, y + (toY - y) * 0.17]} number={number} />
      ))}
    </>
  );
});

const IDLE_PAINTS: readonly Paint[] = ['grey', 'pale-cyan'];

function Tracks({ plan, view }: Props): ReactNode {
  const idle = new Set(view.idleEdges);
  const closed = new Set(view.closedEdges);
  const paintOf = ({ id, section }: DeskPlan['edges'][number]): Paint =>
    view.sections[section]?.[idle.has(id) ? 'idlePaint' : 'paint'] ?? 'white';
  // Where an idle edge meets a coloured one, the colour must lie on top. Going by the paint, an edge changes its
  // place in the order only when it is repainted anyway.
  const { under = [], over = [] } = Object.groupBy(plan.edges, (edge) =>
    IDLE_PAINTS.includes(paintOf(edge)) ? 'under' : 'over',
  );
  const edges = [...under, ...over];
  return (
    <>
      {edges.map((edge) => (
        <EdgeSymbol key={edge.id} edge={edge} closed={closed.has(edge.id)} paint={paintOf(edge)} />
      ))}
      {edges
        .filter(({ id }) => closed.has(id))
        .map(({ id, points }) => (
          <ClosureGap key={id} points={points} />
        ))}
      <Unchanging plan={plan} />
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
    ...more: unknown[]
  ): ReactNode =>
    items.map((item) => {
      const picture = pictures[item.address];
      return (
        picture && (
          <Ground
            key={item.address}
            inputs={[item, picture, labels, overview, ...more]}
            marked={view.special?.marked.includes(item.address) ?? false}
          >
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
      {each(
        plan.lines,
        view.lines,
        (line, picture) => (
          <LineSymbol
            line={line}
            picture={picture}
            sections={view.sections}
            closed={view.closed.includes(line.address)}
          />
        ),
        view.sections,
        view.closed,
      )}
      {each(plan.fixtures, view.fixtures, (fixture, { parts }) => (
        <FixtureSymbol
          at={fixture.at}
          fixture={fixture}
          parts={overview && fixture.kind === 'ssp' ? parts.slice(0, 1) : parts}
          labels={labels && !overview}
        />
      ))}
      {each(
        plan.signals,
        view.signals,
        (signal, paint) => (
          <SignalSymbol signal={signal} paint={paint} exitEnd={view.lines[signal.line ?? '']?.exitEnd} />
        ),
        Object.values(view.lines)
          .map(({ exitEnd }) => exitEnd)
          .join(),
      )}
      {each(plan.lines, view.lines, (line, picture) => (
        <LineNumbers line={line} picture={picture} />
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
