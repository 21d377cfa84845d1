import type { Xy } from '#shared/files/station.ts';
import { must } from '#shared/must.ts';
import type { DeskPlan, PlanFixture } from '#shared/views/plan.ts';
import type { Size } from '../canvas/size.ts';
import { boxAround, extremesOf, LINE_REACH, sign, UNIT } from './grid.ts';
import { fit } from './pictures.ts';

// Ie-104 §9: the same drawings, narrower, with less on them, and laid end to end as their lines run.

const NARROWED = 0.6;
const ROW_GAP = 7;
const ON_OVERVIEW: readonly PlanFixture['kind'][] = ['automatic', 'siding', 'crossing', 'ssp'];

function reduced(plan: DeskPlan, [dx, dy]: Xy): DeskPlan {
  const move = ([x, y]: Xy): Xy => [x * NARROWED + dx, y + dy];
  const moved = <Item extends { at: Xy }>(items: readonly Item[]): Item[] =>
    items.map((item) => ({ ...item, at: move(item.at) }));
  const spanning = <Item extends { from: Xy; to: Xy }>(items: readonly Item[]): Item[] =>
    items.map((item) => ({ ...item, from: move(item.from), to: move(item.to) }));
  // What stands on a line keeps its distance from the entry signal, since the line's symbol is not narrowed.
  const placed = (fixture: PlanFixture): Xy => {
    const [x, y] = fixture.at;
    const line = plan.lines.find(({ at, side }) => at[1] === y && (x - at[0]) * sign(side) > 0);
    return line ? [move(line.at)[0] + x - line.at[0], y + dy] : move(fixture.at);
  };
  return {
    ...plan,
    edges: plan.edges.map((edge) => ({ ...edge, points: edge.points.map(move) })),
    stationTracks: spanning(plan.stationTracks),
    platforms: spanning(plan.platforms),
    berths: moved(plan.berths),
    signals: moved(plan.signals.filter(({ kind }) => kind === 'main')).map((signal) => ({
      ...signal,
      ms2: false,
    })),
    points: moved(plan.points),
    lines: moved(plan.lines),
    buffers: moved(plan.buffers),
    bridges: moved(plan.bridges),
    fixtures: plan.fixtures
      .filter(({ kind }) => ON_OVERVIEW.includes(kind))
      .map((fixture) => ({ ...fixture, at: placed(fixture) })),
    signalBox: plan.signalBox && move(plan.signalBox),
    joints: [],
    derailers: [],
    shuntLimits: [],
    sections: [],
    diamonds: [],
    boxes: [],
  };
}

/** A post on the overview, and the posts that it is drawn joined to. */
export interface Placed {
  plan: DeskPlan;
  joined: string[];
}

/** Each post goes beside one in its row that it shares a line with, or failing that, starts a row under the others. */
function inRows(plans: readonly DeskPlan[], perRow: number): Placed[] {
  const done: DeskPlan[][] = [];
  let row: DeskPlan[] = [];
  const joining = (plan: DeskPlan): Xy | undefined => {
    for (const { at, far, side } of row.length < perRow ? plan.lines : []) {
      const other = row
        .find(({ post }) => post === far.post)
        ?.lines.find(({ address }) => address === far.address);
      if (other) return [other.at[0] - sign(side) * 2 * LINE_REACH - at[0] * NARROWED, other.at[1] - at[1]];
    }
    return undefined;
  };
  const waiting = [...plans];
  while (waiting.length > 0) {
    const [plan] = waiting.splice(Math.max(0, waiting.findIndex(joining)), 1) as [DeskPlan];
    const beside = joining(plan);
    if (!beside) done.push((row = []));
    const bottom = Math.max(
      0,
      ...done
        .flat()
        .flatMap(extremesOf)
        .map(([, y]) => y),
    );
    row.push(
      reduced(
        plan,
        beside ?? [
          0,
          bottom + ROW_GAP - Math.min(...plan.edges.flatMap(({ points }) => points.map(([, y]) => y))),
        ],
      ),
    );
  }
  return done.flatMap((posts) => posts.map((plan) => ({ plan, joined: posts.map(({ post }) => post) })));
}

export function nameAt(plan: DeskPlan): Xy {
  const { x, y, width } = boxAround(plan.edges.flatMap(({ points }) => points));
  return [(x + width / 2) / UNIT, y / UNIT - 1];
}

/** Of the ways to break the posts into rows, the one that can be drawn largest. */
export function overviewFor(
  plans: readonly DeskPlan[],
  size: Size,
): { posts: Placed[]; placed: ReturnType<typeof fit> } {
  const layouts = plans.map((_, fewer) => {
    const posts = inRows(plans, plans.length - fewer);
    return {
      posts,
      placed: fit(boxAround(posts.flatMap(({ plan }) => [...extremesOf(plan), nameAt(plan)])), size),
    };
  });
  return must(layouts.sort((a, b) => b.placed.scaleX - a.placed.scaleX)[0]);
}
