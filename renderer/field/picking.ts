import type { Metres } from '#shared/units.ts';
import type { FieldPlan, FieldView, Ground, Reachable } from '#shared/views/field.ts';
import { flagText, middleOf } from './consists.ts';
import { SIGNAL_OFFSET } from './Lineside.tsx';
import { groundOn, type Projection } from './viewport.ts';

/** How near the pointer must be, in pixels. */
const REACH = 11;
/** A consist's flag: the width of a letter, and its edges above the track. */
const FLAG = { letter: 6, bottom: 10, top: 27 };

/** All that lies under the pointer. A train hides the track, but not a point that it stands on. */
export interface Picked {
  along: Metres;
  train?: string;
  thing?: Reachable;
  obstacle?: FieldView['obstacles'][number];
  track?: FieldPlan['tracks'][number];
}

export function pick(plan: FieldPlan, field: FieldView, view: Projection, x: number, y: number): Picked {
  const along = Math.round(view.along(x));
  const nearest = <Item>(
    items: readonly Item[],
    placeOf: (item: Item) => { x: number; y: number },
  ): Item | undefined =>
    items
      .map((item) => ({ item, distance: Math.hypot(placeOf(item).x - x, placeOf(item).y - y) }))
      .filter(({ distance }) => distance <= REACH)
      .sort((a, b) => a.distance - b.distance)[0]?.item;
  const on = (points: readonly Ground[]): { x: number; y: number } => view.at(groundOn(points, along));
  const things: (Reachable & { facing?: string })[] = [
    ...plan.points,
    ...plan.derailers,
    ...plan.signals,
    ...plan.sidings,
  ];
  const trains = Object.entries(field.trains);
  // Flags are drawn over everything, the later over the earlier.
  const flagged = trains.findLast(([, one]) => {
    const foot = view.at(groundOn(one.body, middleOf(one)));
    return (
      Math.abs(x - foot.x) <= (flagText(one).length * FLAG.letter) / 2 &&
      foot.y - y >= FLAG.bottom &&
      foot.y - y <= FLAG.top
    );
  });
  const train = (flagged ?? nearest(trains, ([, { body }]) => on(body)))?.[0];
  return {
    along,
    train,
    thing: nearest(
      things.filter(({ post, actions }) => post !== null && actions.length > 0),
      ({ at, facing }) => {
        const way = facing === undefined ? 0 : facing === 'right' ? 1 : -1;
        return { x: view.at(at).x + way * 14, y: view.at(at).y + way * SIGNAL_OFFSET };
      },
    ),
    obstacle: nearest(field.obstacles, ({ at }) => view.at(at)),
    track: train
      ? undefined
      : nearest(
          plan.tracks.filter(({ post, points }) => post !== null && groundOn(points, along)[0] === along),
          ({ points }) => on(points),
        ),
  };
}
