import type { Metres } from '#shared/units.ts';
import type { FieldPlan, Ground } from '#shared/views/plan.ts';
import type { Size } from '../canvas/size.ts';

/** What part of the ground is looked at. It does not depend on the window's size. */
export interface Viewport {
  centre: Metres;
  span: Metres;
  /** Pixels by which the tracks have been dragged down. */
  drop: number;
}

const NARROWEST: Metres = 150;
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
  /** Pixels to a metre along the track. */
  scale: number;
  x(along: Metres): number;
  at(ground: Ground): { x: number; y: number };
  flat(points: readonly Ground[]): number[];
}

/** Lengths are to scale. Tracks are spread apart, since at their true spacing they would merge. */
export function project({ centre, span, drop }: Viewport, size: Size, plan: FieldPlan): Projection {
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
    x,
    at: ([along, across]) => ({ x: x(along), y: y(across) }),
    flat: (points) => points.flatMap(([along, across]) => [x(along), y(across)]),
  };
}

/** Zoomed out beyond this many pixels to a metre, names would pile up and are left out. */
export const NAMES_FROM = 0.35;
