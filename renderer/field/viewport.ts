import { must } from '#shared/must.ts';
import type { Metres } from '#shared/units.ts';
import type { FieldPlan } from '#shared/views/field.ts';
import type { Ground } from '#shared/views/field.ts';
import type { Size } from '../canvas/size.ts';
import type { Ink } from './ink.ts';

/** What part of the ground is looked at. It does not depend on the window's size. */
export interface Viewport {
  centre: Metres;
  span: Metres;
  /** Pixels by which the tracks have been dragged down. */
  drop: number;
}

const NARROWEST: Metres = 80;
const WIDEST: Metres = 80_000;

export function spanning(from: Metres, to: Metres): Viewport {
  return { centre: (from + to) / 2, span: (to - from) * 1.12, drop: 0 };
}

/** Zooms so that the place at `share` of the window's width stays where it is. */
export function zoomed(viewport: Viewport, factor: number, share = 0.5): Viewport {
  const span = Math.min(WIDEST, Math.max(NARROWEST, viewport.span / factor));
  return { ...viewport, span, centre: viewport.centre + (share - 0.5) * (viewport.span - span) };
}

export function dragged(viewport: Viewport, size: Size, dx: number, dy: number): Viewport {
  const drop = Math.min(size.height / 2, Math.max(-size.height / 2, viewport.drop + dy));
  return { ...viewport, centre: viewport.centre - (dx * viewport.span) / size.width, drop };
}

export interface Projection extends Size {
  ink: Ink;
  /** Pixels to a metre along the track. */
  scale: number;
  x(along: Metres): number;
  along(x: number): Metres;
  at(ground: Ground): { x: number; y: number };
  flat(points: readonly Ground[]): number[];
}

/** Lengths are to scale. Tracks are spread apart, since at their true spacing they would merge. */
export function project({ centre, span, drop }: Viewport, size: Size, plan: FieldPlan, ink: Ink): Projection {
  const rows = plan.tracks.flatMap(({ points }) => points.map(([, across]) => across));
  const [top, bottom] = [Math.min(...rows), Math.max(...rows)];
  const scale = size.width / span;
  const rowHeight = Math.max(3, Math.min(18, scale * 16, (size.height - 100) / Math.max(1, bottom - top)));
  const x = (along: Metres): number => size.width / 2 + (along - centre) * scale;
  const y = (across: number): number =>
    size.height / 2 - 8 + drop + (across - (top + bottom) / 2) * rowHeight;
  return {
    ...size,
    scale,
    ink,
    along: (left) => centre + (left - size.width / 2) / scale,
    x,
    at: ([along, across]) => ({ x: x(along), y: y(across) }),
    flat: (points) => points.flatMap(([along, across]) => [x(along), y(across)]),
  };
}

/** Zoomed out beyond this many pixels to a metre, names would pile up and are left out. */
export const NAMES_FROM = 0.35;

/** And beyond this, so are the small marks and the couplings. */
export const DETAIL_FROM = 0.7;

/** The row of a drawn line at a kilometrage, or at its nearer end. */
export function groundOn(points: readonly Ground[], along: Metres): Ground {
  const rising = points.toSorted((a, b) => a[0] - b[0]);
  const after = rising.find(([place]) => place >= along) ?? must(rising.at(-1));
  const before = rising.findLast(([place]) => place <= along) ?? after;
  const share = after[0] === before[0] ? 0 : (along - before[0]) / (after[0] - before[0]);
  return share === 0 ? before : [along, before[1] + share * (after[1] - before[1])];
}

/** In the window, or near enough to reach into it. */
export function inSight(view: Projection, [along]: Ground): boolean {
  return Math.abs(view.x(along) - view.width / 2) < view.width / 2 + 120;
}
