import type { Xy } from '#shared/files/station.ts';
import type { DeskPlan } from '#shared/views/plan.ts';

/** Pixels to a square of the station file's grid, before the picture is scaled to its window. */
export const UNIT = 16;
export const TRACK_WIDTH = 5;
export const CLOSED_WIDTH = 10;
export const LABEL_SIZE = 14;
/** How far the symbols of a line reach beyond its entry signal, in squares. */
const LINE_REACH = 12.5;

export function px([x, y]: Xy): { x: number; y: number } {
  return { x: x * UNIT, y: y * UNIT };
}

export function flat(points: readonly Xy[]): number[] {
  return points.flatMap(([x, y]) => [x * UNIT, y * UNIT]);
}

export function sign(side: 'left' | 'right'): 1 | -1 {
  return side === 'right' ? 1 : -1;
}

/** In pixels, with room for labels and for the post's name above. */
export function boundsOf(plan: DeskPlan): { left: number; top: number; width: number; height: number } {
  const points: Xy[] = [
    ...plan.edges.flatMap((edge) => edge.points),
    ...plan.lines.map(({ at: [x, y], side }): Xy => [x + sign(side) * LINE_REACH, y]),
    ...(plan.signalBox ? [plan.signalBox] : []),
  ];
  const range = (axis: 0 | 1, before: number, after: number): [number, number] => {
    const values = points.map((point) => point[axis]);
    const least = Math.min(...values) - before;
    return [least * UNIT, (Math.max(...values) + after - least) * UNIT];
  };
  const [[left, width], [top, height]] = [range(0, 1, 1), range(1, 4.2, 2.2)];
  return { left, top, width, height };
}
