import type { ComponentType, ReactNode } from 'react';
import type { Panel } from '#shared/views/index.ts';
import { AlarmsPanel } from '../alarms/AlarmsPanel.tsx';
import { DeskPanel } from '../computer-desk/DeskPanel.tsx';
import { FieldPanel } from '../field/FieldPanel.tsx';
import { useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { RecorderPanel } from '../recorder/RecorderPanel.tsx';
import { TelephonePanel } from '../telephone/TelephonePanel.tsx';
import { TimetablePanel } from '../timetable/TimetablePanel.tsx';

const CONTENTS: Record<Panel, ComponentType> = {
  desk: DeskPanel,
  field: FieldPanel,
  timetable: TimetablePanel,
  telephone: TelephonePanel,
  alarms: AlarmsPanel,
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
