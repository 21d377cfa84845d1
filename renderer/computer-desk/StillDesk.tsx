import { type ReactNode, useMemo } from 'react';
import { Layer, Rect, Stage } from 'react-konva';
import type { DeskView } from '#shared/views/desk.ts';
import type { DeskPlan } from '#shared/views/plan.ts';
import type { Size } from '../canvas/size.ts';
import { css, ScreenContext } from './colours.ts';
import { Equipment } from './Equipment.tsx';
import { boxAround, extremesOf } from './grid.ts';
import { fit } from './pictures.ts';
import { Scenery } from './Scenery.tsx';

/** A detailed picture with every label, which takes no command. */
export function StillDesk({
  size,
  plan,
  view,
  stale,
}: {
  size: Size;
  plan: DeskPlan;
  view: DeskView;
  stale: boolean;
}): ReactNode {
  const screen = useMemo(() => ({ stale, background: css('black') }), [stale]);
  return (
    <Stage {...size} name="preview" listening={false}>
      <Layer>
        <Rect {...size} fill={screen.background} />
      </Layer>
      <Layer {...fit(boxAround(extremesOf(plan)), size)}>
        <ScreenContext value={screen}>
          <Equipment plan={plan} view={view} labels />
          <Scenery plan={plan} labels sections />
        </ScreenContext>
      </Layer>
    </Stage>
  );
}
