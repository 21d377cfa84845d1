import type { Xy } from '#shared/files/station.ts';
import { type DeskPlan, ON_LINE } from '#shared/views/plan.ts';

/** Pixels to a square of the station file's grid, before the picture is scaled to its window. */
export const UNIT = 16;
export const TRACK_WIDTH = 5;
export const CLOSED_WIDTH = 10;
export const LABEL_SIZE = 14;
/** How far the symbols of a line reach beyond its entry signal, in squares. */
export const LINE_REACH = ON_LINE.arrow + 3;

export function px([x, y]: Xy): { x: number; y: number } {
  return { x: x * UNIT, y: y * UNIT };
}

export function flat(points: readonly Xy[]): number[] {
  return points.flatMap(([x, y]) => [x * UNIT, y * UNIT]);
}

export function sign(side: 'left' | 'right'): 1 | -1 {
  return side === 'right' ? 1 : -1;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** In pixels, with room for labels. */
export function boxAround(points: readonly Xy[]): Box {
  const range = (axis: 0 | 1, margin: number): [number, number] => {
    const values = points.map((point) => point[axis]);
    const least = Math.min(...values) - margin;
    return [least * UNIT, (Math.max(...values) + margin - least) * UNIT];
  };
  const [[x, width], [y, height]] = [range(0, 1), range(1, 2.2)];
  return { x, y, width, height };
}

/** The outermost places that a post's picture draws at. */
export function extremesOf(plan: DeskPlan): Xy[] {
  return [
    ...plan.edges.flatMap((edge) => edge.points),
    ...plan.lines.flatMap(({ at: [x, y], side }) =>
      [-1.6, 1.2].map((dy): Xy => [x + sign(side) * LINE_REACH, y + dy]),
    ),
    ...plan.fixtures.map(({ at: [x, y] }): Xy => [x + 2, y - 1]),
    ...plan.boxes.map(({ at }) => at),
    ...(plan.signalBox ? [plan.signalBox] : []),
  ];
}
