import './desk.css';
import { type ComponentProps, type ReactNode, useMemo, useState } from 'react';
import { PANEL_PARAMETER, PICTURE_PARAMETER } from '#shared/bridge.ts';
import { must } from '#shared/must.ts';
import type { DeskPlan } from '#shared/views/plan.ts';
import { useSize } from '../canvas/size.ts';
import { useView, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import type { Shown } from './DeskCanvas.tsx';
import { DetailedDesk } from './DetailedDesk.tsx';
import { OverviewCanvas } from './OverviewCanvas.tsx';
import { type Picture, picturesOf } from './pictures.ts';
import { useStale } from './stale.ts';

const OVERVIEW = 'overview';

interface TabsProps {
  pictures: readonly Picture[];
  current: string;
  onChoose: (key: string) => void;
}

/** A post that has an unacknowledged alarm calls attention to its picture. */
function PictureTabs({ pictures, current, onChoose }: TabsProps): ReactNode {
  const { t } = useText();
  const alarmed = useViewPart('alarms', (alarms) =>
    alarms.flatMap(({ post, acknowledged }) => (acknowledged ? [] : [post])).join(' '),
  )?.split(' ');
  const shownPost = pictures.find(({ key }) => key === current)?.plan.post;
  const tab = (key: string, name: string, calling = false): ReactNode => (
    <button
      key={key}
      type="button"
      className={calling ? 'attention' : undefined}
      aria-pressed={key === current}
      onClick={() => onChoose(key)}
    >
      {name}
    </button>
  );
  const another = (): void =>
    void open(
      `/?${PANEL_PARAMETER}=desk&${PICTURE_PARAMETER}=${current}`,
      `picture-${current}`,
      'popup,width=1280,height=720',
    );
  return (
    <div className="picture-tabs row" role="group" aria-label={t('desk.pictures')}>
      {pictures.map(({ key, name, plan: { post }, range }) =>
        tab(key, name, !range && post !== shownPost && alarmed?.includes(post)),
      )}
      {tab(OVERVIEW, t('desk.overview'))}
      <button type="button" title={t('desk.another-window-hint')} onClick={another}>
        {t('desk.another-window')}
      </button>
    </div>
  );
}

function Overview({
  tabs,
  options,
  ...canvas
}: {
  plans: readonly DeskPlan[];
  stale: boolean;
  shown: Shown;
  onOpen: (post: string) => void;
  tabs: ReactNode;
  options: ReactNode;
}): ReactNode {
  const { t } = useText();
  const [frame, size] = useSize();
  return (
    <div className="panel desk">
      <div ref={frame} className="fill canvas">
        <div role="img" aria-label={t('desk.overview')}>
          {size && <OverviewCanvas size={size} {...canvas} />}
        </div>
        {tabs}
      </div>
      <div className="bar">
        <span className="grow quiet">{t('desk.overview-hint')}</span>
        {options}
      </div>
    </div>
  );
}

/** It follows the picture by itself, so that the controls round it are not rendered again at every change. */
function Followed(props: Omit<ComponentProps<typeof DetailedDesk>, 'view'>): ReactNode {
  const view = useViewPart('desks', (desks) => desks[props.picture.plan.post]);
  return view && <DetailedDesk {...props} view={view} />;
}

function Desk({ plans }: { plans: readonly DeskPlan[] }): ReactNode {
  const { t } = useText();
  const stale = useStale();
  const pictures = useMemo(() => picturesOf(plans), [plans]);
  const [chosen, setChosen] = useState(new URLSearchParams(location.search).get(PICTURE_PARAMETER));
  const [shown, setShown] = useState<Shown>({ labels: true, sections: false, 'screen-test': false });
  const picture = pictures.find(({ key }) => key === chosen) ?? must(pictures[0]);

  const overview = chosen === OVERVIEW;
  const tabs = (
    <PictureTabs pictures={pictures} current={overview ? OVERVIEW : picture.key} onChoose={setChosen} />
  );
  const options = (['labels', 'sections', 'screen-test'] as const)
    .filter((key) => !overview || key !== 'sections')
    .map((key) => (
      <Checkbox
        key={key}
        label={t(`desk.${key}`)}
        hint={key === 'screen-test' ? t('desk.screen-test-hint') : undefined}
        checked={shown[key]}
        onChange={(on) => setShown({ ...shown, [key]: on })}
      />
    ));
  const onOpen = (post: string): void =>
    setChosen(pictures.find(({ plan }) => plan.post === post)?.key ?? null);
  if (overview) return <Overview {...{ plans, stale, shown, onOpen, tabs, options }} />;
  return <Followed {...{ picture, stale, shown, tabs, options }} />;
}

export function DeskPanel(): ReactNode {
  const plans = useView('deskPlans');
  return plans && <Desk plans={plans} />;
}
