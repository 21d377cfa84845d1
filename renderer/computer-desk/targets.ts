import type { Xy } from '#shared/files/station.ts';
import type { DeskPlan } from '#shared/views/plan.ts';
import { px, sign } from './grid.ts';
import { ARROW } from './LineSymbol.tsx';
import { lengthOf } from './SignalSymbol.tsx';

/** The box, in pixels, that answers to the mouse for an address and shows its selection. */
export interface Target {
  address: string;
  kind: 'main' | 'shunt' | 'distant' | 'point' | 'derailer' | 'line' | 'buffer' | 'shunt-limit' | 'section';
  box: { x: number; y: number; width: number; height: number };
}

function around(at: Xy, width: number, height: number, shift = 0): Target['box'] {
  const { x, y } = px(at);
  return { x: x + shift - width / 2, y: y - height / 2, width, height };
}

/** Later ones lie on top. */
export function targetsOf(plan: DeskPlan): Target[] {
  const level = plan.edges.flatMap(({ section, points }) =>
    points.slice(1).flatMap(([x, y], index): Target[] => {
      const [fromX, fromY] = points[index] ?? [x, y];
      const box = around([(x + fromX) / 2, y], Math.abs(px([x - fromX, 0]).x), 18);
      return y === fromY ? [{ address: section, kind: 'section', box }] : [];
    }),
  );
  return [
    ...level,
    ...plan.buffers.map(({ address, at }): Target => ({ address, kind: 'buffer', box: around(at, 26, 28) })),
    ...plan.shuntLimits.map(({ address, at }): Target => ({
      address,
      kind: 'shunt-limit',
      box: around(at, 22, 28),
    })),
    ...plan.points.map(({ address, at }): Target => ({ address, kind: 'point', box: around(at, 40, 38) })),
    ...plan.derailers.map(({ address, at }): Target => ({
      address,
      kind: 'derailer',
      box: around(at, 24, 32),
    })),
    ...plan.signals.map((signal): Target => {
      const length = lengthOf(signal);
      return {
        address: signal.address,
        kind: signal.kind,
        box: around(signal.at, length + 6, 30, (-sign(signal.facing) * length) / 2),
      };
    }),
    ...plan.lines.map(({ address, at: [x, y], side }): Target => ({
      address,
      kind: 'line',
      box: around([x + sign(side) * ARROW.centre, y], 2 * ARROW.half + 10, 34),
    })),
  ];
}
