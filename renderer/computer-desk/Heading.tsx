import { memo, type ReactNode } from 'react';
import { must } from '#shared/must.ts';
import type { DeskView } from '#shared/views/desk.ts';
import type { DeskPlan } from '#shared/views/plan.ts';
import type { Box } from './grid.ts';
import { Lamp } from './symbols/Line.tsx';
import { MeterSymbol, PostName } from './symbols/Status.tsx';
import type { Target } from './targets.ts';

/** The strip above a picture, which is not scaled with it. */
export const HEADING_HEIGHT = 30;

const NAME_FROM = 116;
const MIDDLE = 15;
const LAMP_PITCH = 47;

function nameWidth({ name }: DeskPlan): number {
  return 11 * name.length + 16;
}

/** The post's name and its lamps take the post's own commands, and the last lamp the generator's. */
export function headingTargets(plan: DeskPlan, lamps: number): Target[] {
  const [self, generator] = plan.plant;
  const generatorAt = NAME_FROM + nameWidth(plan) + 52 + (lamps - 1) * LAMP_PITCH;
  const end = generatorAt + (generator ? 0 : LAMP_PITCH);
  const box = (from: number, to: number): Box => ({
    x: from,
    y: 2,
    width: to - from,
    height: HEADING_HEIGHT - 4,
  });
  return [
    { address: must(self).address, kind: 'post', box: box(NAME_FROM - 5, end) },
    ...(generator
      ? [{ address: generator.address, kind: 'generator', box: box(end, end + LAMP_PITCH) } as const]
      : []),
  ];
}

const SHOWN = ['control', 'pointPower', 'pointCurrent', 'lamps'] as const;

export const Heading = memo(
  function Heading({
    plan,
    view,
  }: {
    plan: DeskPlan;
    view: Pick<DeskView, (typeof SHOWN)[number]>;
  }): ReactNode {
    const left = NAME_FROM + nameWidth(plan);
    return (
      <>
        <PostName
          x={NAME_FROM}
          y={MIDDLE}
          name={plan.name}
          paint={view.control.paint}
          size={19}
          align="left"
        />
        <MeterSymbol x={left + 10} y={MIDDLE} letter="V" on={view.pointPower} />
        <MeterSymbol x={left + 34} y={MIDDLE} letter="A" on={view.pointCurrent} />
        {view.lamps.map((lamp, index) => (
          <Lamp key={lamp.name} x={left + 52 + (index + 0.5) * LAMP_PITCH} y={MIDDLE} lamp={lamp} />
        ))}
      </>
    );
  },
  (before, now) => before.plan === now.plan && SHOWN.every((part) => before.view[part] === now.view[part]),
);
