import {
  type DockviewApi,
  DockviewReact,
  type IDockviewHeaderActionsProps,
  type IDockviewPanelHeaderProps,
  type IDockviewPanelProps,
  themeDark,
} from 'dockview-react';
import { type ReactNode, type UIEvent, useCallback, useEffect, useState, useSyncExternalStore } from 'react';
import { type Panel, PANELS } from '#shared/views/index.ts';
import { boxAround, extremesOf } from '../computer-desk/grid.ts';
import { InSight, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { recall, remember, useDock } from './arrangements.ts';
import { PanelContent } from './panels.tsx';
import { useRemoteSounds } from './sounds.ts';
import { undock } from './windows.ts';

/** From this height the field has a row of its own; below it, it shares the timetable's place. */
const TALL_WINDOW = 900;

/** A picture taller than this, in pixels, takes the field's row as well. */
const LARGE_PICTURE = 400;

type Placement = readonly ['within' | 'above' | 'below' | 'left' | 'right', Panel?];

/** Where each panel goes: by the first placement whose neighbour is docked, or that needs none. */
function placementsOf(panel: Panel, tall: boolean): Placement[] {
  const withTimetable: Placement[] = [['within', 'timetable'], ['left', 'telephone'], ['below']];
  const table: Record<Panel, Placement[]> = {
    desk: [['above']],
    timetable: [['within', 'recorder'], ['left', 'telephone'], ['below']],
    telephone: [['right', 'timetable'], ['right', 'recorder'], ['below']],
    field: tall ? [['below', 'desk'], ['above']] : [['within', 'timetable'], ['below']],
    registers: [['within', 'telephone'], ...withTimetable],
    faults: [['within', 'telephone'], ...withTimetable],
    swdr: withTimetable,
    graph: withTimetable,
    radio: withTimetable,
    alarms: withTimetable,
    crossings: withTimetable,
    cameras: withTimetable,
    hump: withTimetable,
    recorder: withTimetable,
  };
  return table[panel];
}

const ORDER: readonly Panel[] = [
  'desk',
  'timetable',
  'telephone',
  'field',
  'swdr',
  'graph',
  'radio',
  'alarms',
  'crossings',
  'cameras',
  'hump',
  'recorder',
  'registers',
  'faults',
];

function arrange(api: DockviewApi, undocked: readonly string[], large: boolean): void {
  const tall = innerHeight >= TALL_WINDOW && !large;
  const first = api.panels.length === 0;
  for (const id of ORDER) {
    const present = api.getPanel(id);
    if (present && undocked.includes(id)) api.removePanel(present);
    if (present || undocked.includes(id)) continue;
    const [direction, referencePanel] = placementsOf(id, tall).find(
      ([, beside]) => !beside || api.getPanel(beside),
    ) ?? ['below'];
    const position = referencePanel
      ? { direction, referencePanel }
      : { direction: direction === 'above' ? 'above' : 'below' };
    api.addPanel({ id, component: 'panel', position, inactive: first && direction === 'within' });
  }
  if (!first) return;
  api.getPanel('desk')?.api.setSize({ height: Math.round(api.height * (large ? 0.66 : tall ? 0.44 : 0.55)) });
  if (tall) api.getPanel('field')?.api.setSize({ height: Math.round(api.height * 0.27) });
  api.getPanel('telephone')?.api.setSize({ width: Math.round(Math.max(680, api.width * 0.42)) });
}

function panelOf(id: string | undefined): Panel | undefined {
  return PANELS.find((panel) => panel === id);
}

function Content({ api }: IDockviewPanelProps): ReactNode {
  const panel = panelOf(api.id);
  const follow = useCallback(
    (notify: () => void) => {
      const watching = api.onDidVisibilityChange(notify);
      return () => watching.dispose();
    },
    [api],
  );
  const visible = useSyncExternalStore(follow, () => api.isVisible);
  // A tab that is behind another is out of the document, and its lists forget where they were.
  const [scrolled] = useState(() => new Map<Element, { top: number; left: number }>());
  useEffect(() => {
    for (const [list, place] of visible ? scrolled : [])
      if (list.isConnected) list.scrollTo(place);
      else scrolled.delete(list);
  }, [visible, scrolled]);
  const note = ({ target }: UIEvent): void => {
    if (target instanceof Element && api.isVisible)
      scrolled.set(target, { top: target.scrollTop, left: target.scrollLeft });
  };
  return (
    panel && (
      <InSight value={visible}>
        <div className="tab-content" onScrollCapture={note}>
          <PanelContent panel={panel} />
        </div>
      </InSight>
    )
  );
}

function Tab({ api }: IDockviewPanelHeaderProps): ReactNode {
  const { t } = useText();
  const panel = panelOf(api.id);
  const ringing = useViewPart('shift', (shift) => shift.ringing);
  const alarmed = useViewPart('alarms', ([first]) => first?.acknowledged === false);
  const sounding = useRemoteSounds().length > 0;
  const calling =
    (panel === 'crossings' && sounding) ||
    (panel === 'telephone' && ringing) ||
    (panel === 'alarms' && alarmed);
  const title = panel ? t(`panel.${panel}`) : '';
  useEffect(() => api.setTitle(title), [api, title]);
  return (
    <span className={calling ? 'tab attention' : 'tab'} data-tab={panel}>
      {title}
    </span>
  );
}

function UndockButton({ activePanel }: IDockviewHeaderActionsProps): ReactNode {
  const { t } = useText();
  const panel = panelOf(activePanel?.id);
  if (!panel) return null;
  const label = t('window.undock', { panel: t(`panel.${panel}`) });
  return (
    <button
      type="button"
      className="plain undock"
      title={label}
      aria-label={label}
      onClick={() => undock(panel)}
    >
      <svg viewBox="0 0 16 16" aria-hidden>
        <path d="M7 3H3v10h10V9M9.5 2.5h4v4M13.5 2.5 7.5 8.5" />
      </svg>
    </button>
  );
}

function Watermark(): ReactNode {
  return <p className="empty">{useText().t('window.all-undocked')}</p>;
}

const COMPONENTS = { panel: Content };

/** The tabs of the main window: every panel that no other window holds. */
export function Dock(): ReactNode {
  const large =
    useViewPart('deskPlans', (plans) =>
      plans.some((plan) => boxAround(extremesOf(plan)).height > LARGE_PICTURE),
    ) ?? false;
  const relay = useViewPart('shift', ({ desk }) => desk === 'relay') ?? false;
  const absent = useViewPart('shift', (shift) => shift.absent.join()) ?? 'crossings,cameras,hump';
  const resets = useDock((dock) => dock.resets);
  return <Tabs key={`${large || relay} ${absent} ${resets}`} large={large || relay} absent={absent} />;
}

/** `absent` lists the panels that the station has no use for, with commas between. */
function Tabs({ large, absent }: { large: boolean; absent: string }): ReactNode {
  const [api, setApi] = useState<DockviewApi>();
  const undocked = useViewPart('workstation', (view) => view.undocked.join());
  useEffect(() => {
    if (!api || undocked === undefined) return undefined;
    const elsewhere = `${undocked},${absent}`.split(',');
    const here = PANELS.filter((panel) => !elsewhere.includes(panel));
    const key = [large, innerHeight >= TALL_WINDOW, ...here].join();
    if (!recall(api, key, here)) {
      // What is left when a tab goes keeps its places. One that comes back finds the usual ones.
      if (here.some((panel) => !api.getPanel(panel))) api.clear();
      arrange(api, elsewhere, large);
    }
    remember(api, key);
    useDock.setState({ api });
    const watching = api.onDidLayoutChange(() => api.panels.length === here.length && remember(api, key));
    return () => watching.dispose();
  }, [api, undocked, large, absent]);
  return (
    <main className="dock">
      <DockviewReact
        theme={themeDark}
        components={COMPONENTS}
        defaultTabComponent={Tab}
        rightHeaderActionsComponent={UndockButton}
        watermarkComponent={Watermark}
        disableFloatingGroups
        onReady={(event) => setApi(event.api)}
      />
    </main>
  );
}
