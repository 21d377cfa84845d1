import { Fragment, type ReactNode, useMemo } from 'react';
import { Layer, Rect, Stage } from 'react-konva';
import type { DeskView } from '#shared/views/desk.ts';
import type { DeskPlan } from '#shared/views/plan.ts';
import type { Size } from '../canvas/size.ts';
import { useView } from '../link/link.ts';
import { css, type Screen, ScreenContext, SPECIAL_BACKGROUND } from './colours.ts';
import type { Shown } from './DeskCanvas.tsx';
import { Equipment } from './Equipment.tsx';
import { boxAround, px } from './grid.ts';
import { nameAt, overviewFor } from './overview-plans.ts';
import { Scenery } from './Scenery.tsx';
import { ControlSymbol } from './symbols/ControlSymbol.tsx';
import { PostName } from './symbols/Status.tsx';

interface Props {
  size: Size;
  plans: readonly DeskPlan[];
  stale: boolean;
  shown: Shown;
  /** A click on a post opens its detailed picture. */
  onOpen: (post: string) => void;
}

function OverviewPost({
  plan,
  view,
  stale,
  background,
  labels,
}: { plan: DeskPlan; view: DeskView; labels: boolean } & Screen): ReactNode {
  const noData = stale || view.dead;
  const screen = useMemo(() => ({ stale: noData, background }), [noData, background]);
  return (
    <ScreenContext value={screen}>
      <Equipment plan={plan} view={view} labels={labels} overview />
      <PostName {...px(nameAt(plan))} name={plan.name} paint={view.control.paint} size={30} />
    </ScreenContext>
  );
}

/** The overview of Ie-104 §9. It shows no selection and takes no command. */
export function OverviewCanvas(props: Props): ReactNode {
  return <OverviewPicture {...props} views={useView('overviews')} />;
}

export function OverviewPicture({
  size,
  plans,
  stale,
  shown,
  onOpen,
  views,
}: Props & { views: Record<string, DeskView> | undefined }): ReactNode {
  const { posts, placed } = useMemo(() => overviewFor(plans, size), [plans, size]);
  const background = shown['screen-test'] ? SPECIAL_BACKGROUND : css('black');
  return (
    <Stage {...size} name="overview">
      <Layer listening={false}>
        <Rect {...size} fill={background} />
        <ControlSymbol />
      </Layer>
      <Layer {...placed} listening={false}>
        {posts.map(({ plan }) => {
          const view = views?.[plan.post];
          return (
            view && (
              <OverviewPost key={plan.post} {...{ plan, view, stale, background }} labels={shown.labels} />
            )
          );
        })}
      </Layer>
      <Layer {...placed}>
        {posts.map(({ plan, joined }) => (
          <Fragment key={plan.post}>
            <Scenery plan={plan} labels={shown.labels} sections={false} overview={joined} />
            <Rect
              {...boxAround([...plan.edges.flatMap(({ points }) => points), nameAt(plan)])}
              name={`post-${plan.post}`}
              onClick={() => onOpen(plan.post)}
            />
          </Fragment>
        ))}
      </Layer>
    </Stage>
  );
}
