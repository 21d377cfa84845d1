import type { ReactNode } from 'react';
import { Line, Rect } from 'react-konva';
import { must } from '#shared/must.ts';
import type { AssistedPicture, Paint } from '#shared/views/desk.ts';
import type { DeskPlan } from '#shared/views/plan.ts';
import { useBackground, usePaint } from '../colours.ts';
import { type Box, flat, TRACK_WIDTH } from '../grid.ts';
import type { Target } from '../targets.ts';

const GAP = TRACK_WIDTH + 10;
const LINE = 3;

/** Ie-130 §2: a line above the track and one below. It is a wide line with a gap, so it goes under everything else. */
export function ParallelLines({
  plan,
  edges,
  paint,
}: {
  plan: DeskPlan;
  edges: readonly string[];
  paint: Paint;
}): ReactNode {
  const strokes = [
    [usePaint(paint), GAP + 2 * LINE],
    [useBackground(), GAP],
  ] as const;
  return strokes.map(([stroke, width]) =>
    plan.edges
      .filter(({ id }) => edges.includes(id))
      .map(({ id, points }) => (
        <Line
          key={`${width} ${id}`}
          points={flat(points)}
          stroke={stroke}
          strokeWidth={width}
          lineJoin="round"
          lineCap={width === GAP ? 'round' : 'butt'}
        />
      )),
  );
}

function Bars({ box: { x, y, width, height } }: { box: Box }): ReactNode {
  const fill = usePaint('brown');
  return [y, y + height - LINE].map((top) => (
    <Rect key={top} x={x} y={top} width={width} height={LINE} fill={fill} />
  ));
}

function Frame({ box: { x, y, width, height }, paint }: { box: Box; paint: Paint }): ReactNode {
  const [stroke, background] = [usePaint(paint), useBackground()];
  const margin = height < 30 ? 8 : 2;
  return (
    stroke !== background && (
      <Rect
        x={x}
        y={y - margin}
        width={width}
        height={height + 2 * margin}
        stroke={stroke}
        strokeWidth={LINE}
      />
    )
  );
}

/** The lines at what guards a marked route's flank, and the frames round what is to be confirmed. */
export function AssistedMarks({
  routes,
  targets,
}: {
  routes: readonly AssistedPicture[];
  targets: readonly Target[];
}): ReactNode {
  // A section has a target for each edge, and takes one frame for each row.
  const rows = Map.groupBy(targets, ({ address, box }) => `${address} ${box.y}`);
  return [...rows.values()].map((parts, index) => {
    const { address, box: first } = must(parts[0]);
    const x = Math.min(...parts.map((part) => part.box.x));
    const box = { ...first, x, width: Math.max(...parts.map((part) => part.box.x + part.box.width)) - x };
    const frame = routes.flatMap(({ frames }) => frames).find((one) => one.address === address);
    if (frame) return <Frame key={index} box={box} paint={frame.paint} />;
    return routes.some(({ marking }) => marking?.flank.includes(address)) && <Bars key={index} box={box} />;
  });
}
