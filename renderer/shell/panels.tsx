import type { ComponentType, ReactNode } from 'react';
import type { Panel } from '#shared/views/index.ts';
import { AlarmsPanel } from '../alarms/AlarmsPanel.tsx';
import { GraphPanel } from '../charts/GraphPanel.tsx';
import { DeskPanel } from '../computer-desk/DeskPanel.tsx';
import { CamerasPanel } from '../crossings/CamerasPanel.tsx';
import { CrossingsPanel } from '../crossings/CrossingsPanel.tsx';
import { FaultsPanel } from '../faults/FaultsPanel.tsx';
import { FieldPanel } from '../field/FieldPanel.tsx';
import { HumpPanel } from '../hump/HumpPanel.tsx';
import { useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { RadioPanel } from '../radio/RadioPanel.tsx';
import { RecorderPanel } from '../recorder/RecorderPanel.tsx';
import { RegistersPanel } from '../registers/RegistersPanel.tsx';
import { RelayPanel } from '../relay-desk/RelayPanel.tsx';
import { SwdrPanel } from '../swdr/SwdrPanel.tsx';
import { TelephonePanel } from '../telephone/TelephonePanel.tsx';
import { TimetablePanel } from '../timetable/TimetablePanel.tsx';

function Desk(): ReactNode {
  return useViewPart('shift', ({ desk }) => desk) === 'relay' ? <RelayPanel /> : <DeskPanel />;
}

const CONTENTS: Record<Panel, ComponentType> = {
  desk: Desk,
  field: FieldPanel,
  timetable: TimetablePanel,
  swdr: SwdrPanel,
  graph: GraphPanel,
  telephone: TelephonePanel,
  registers: RegistersPanel,
  faults: FaultsPanel,
  radio: RadioPanel,
  alarms: AlarmsPanel,
  crossings: CrossingsPanel,
  cameras: CamerasPanel,
  hump: HumpPanel,
  recorder: RecorderPanel,
};

/** A panel is the same in a tab and in a window of its own. It starts afresh with each shift. */
export function PanelContent({ panel }: { panel: Panel }): ReactNode {
  const { t } = useText();
  const serial = useViewPart('shift', (shift) => shift.serial);
  const Content = CONTENTS[panel];
  return serial === undefined && panel !== 'recorder' ? (
    <p className="panel empty">{t('problem.no-shift')}</p>
  ) : (
    <Content key={serial} />
  );
}
