import type { Xy } from '#shared/files/station.ts';
import { type DeskPlan, ON_LINE, type PlanFixture, type PlanSignal } from '#shared/views/plan.ts';
import { type Box, px, sign, UNIT } from './grid.ts';
import { ARROW_HALF, sectionSpans } from './symbols/Line.tsx';
import { lengthOf } from './symbols/Signal.tsx';

/** The box, in pixels, that answers to the mouse for an address and shows its selection. */
export interface Target {
  address: string;
  kind:
    | PlanSignal['kind']
    | PlanFixture['kind']
    | 'point'
    | 'derailer'
    | 'line'
    | 'buffer'
    | 'shunt-limit'
    | 'section'
    | 'post'
    | 'generator';
  box: Box;
}

const FIXTURE_SIZES: Record<PlanFixture['kind'], [width: number, height: number]> = {
  area: [48, 26],
  automatic: [42, 18],
  consent: [72, 26],
  order: [72, 26],
  'sz-order': [72, 26],
  siding: [56, 56],
  crossing: [32, 54],
  ssp: [32, 54],
};

function around(at: Xy, width: number, height: number, shift = 0): Target['box'] {
  const { x, y } = px(at);
  return { x: x + shift - width / 2, y: y - height / 2, width, height };
}

/** Later ones lie on top. */
export function targetsOf(plan: DeskPlan): Target[] {
  const level = [...plan.edges, ...plan.lines.flatMap(sectionSpans)].flatMap(({ section, points }) =>
    points.slice(1).flatMap(([x, y], index): Target[] => {
      const [fromX, fromY] = points[index] ?? [x, y];
      const box = around([(x + fromX) / 2, y], Math.abs(px([x - fromX, 0]).x), 18);
      return y === fromY ? [{ address: section, kind: 'section', box }] : [];
    }),
  );
  // A section that is all on the slant, as a diamond's is, still needs somewhere to be picked and marked.
  const slanting = plan.sections.filter(({ address }) => !level.some((target) => target.address === address));
  return [
    ...level,
    ...plan.fixtures.map(({ address, kind, at: [x, y], tracks }): Target => {
      const [width, height] = FIXTURE_SIZES[kind];
      const reach = Math.max(0, ...tracks);
      return { address, kind, box: around([x, y + reach / 2], width, height + reach * UNIT) };
    }),
    ...slanting.map(({ address, at }): Target => ({ address, kind: 'section', box: around(at, 20, 20) })),
    ...plan.buffers.map(({ address, at }): Target => ({ address, kind: 'buffer', box: around(at, 26, 28) })),
    ...plan.shuntLimits.map(({ address, at }): Target => ({
      address,
      kind: 'shunt-limit',
      box: around(at, 22, 28),
    })),
    ...plan.points.map(({ address, at, slip, legs }): Target => ({
      address,
      kind: 'point',
      box: slip ? around(at, 22, 38, legs.plus[0] * 11) : around(at, 32, 38),
    })),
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
      box: around([x + sign(side) * ON_LINE.arrow, y], 2 * ARROW_HALF + 10, 34),
    })),
  ];
}
