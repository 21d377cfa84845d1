import type { DeskPlan } from '#shared/views/plan.ts';
import type { Size } from '../canvas/size.ts';
import { type Box, boxAround, extremesOf } from './grid.ts';
import { HEADING_HEIGHT } from './Heading.tsx';
import { targetsOf } from './targets.ts';

/** One of the things that a desk window can show. */
export interface Picture {
  /** Stable for a station, so that it can stand in a window's address. */
  key: string;
  name: string;
  plan: DeskPlan;
  /** The columns that a part of a large post covers. */
  range?: { from: number; to: number };
}

export function picturesOf(plans: readonly DeskPlan[]): Picture[] {
  return plans.flatMap((plan, post) => [
    { key: `${post}`, name: plan.name, plan },
    ...plan.pictures.map(({ name, ...range }, part) => ({
      key: `${post}.${part}`,
      name: plans.length > 1 ? `${plan.name}: ${name}` : name,
      plan,
      range,
    })),
  ]);
}

export function boundsOf({ plan, range }: Picture): Box {
  const all = extremesOf(plan);
  if (!range) return boxAround(all);
  const inside = all.filter(([x]) => x >= range.from && x <= range.to);
  const [least, most] = [Math.min(...all.map(([x]) => x)), Math.max(...all.map(([x]) => x))];
  const [, y] = inside[0] ?? [0, 0];
  return boxAround([...inside, [Math.max(range.from, least), y], [Math.min(range.to, most), y]]);
}

const LARGEST_SCALE = 1.8;
/** Kept free at the bottom, for what hovering says. */
const NOTES_HEIGHT = 14;

/** Centres a picture under the heading, as large as fits. */
export function fit(
  bounds: Box,
  { width, height }: Size,
): { x: number; y: number; scaleX: number; scaleY: number } {
  const room = height - HEADING_HEIGHT - NOTES_HEIGHT;
  const scale = Math.max(0.05, Math.min(width / bounds.width, room / bounds.height, LARGEST_SCALE));
  return {
    scaleX: scale,
    scaleY: scale,
    x: (width - bounds.width * scale) / 2 - bounds.x * scale,
    y: HEADING_HEIGHT + (room - bounds.height * scale) / 2 - bounds.y * scale,
  };
}

/** Whether any of these addresses is drawn in the lowest third of a picture. */
export function liesLow(picture: Picture, addresses: readonly string[]): boolean {
  const { y, height } = boundsOf(picture);
  return targetsOf(picture.plan).some(
    ({ address, box }) => addresses.includes(address) && box.y > y + (2 * height) / 3,
  );
}
