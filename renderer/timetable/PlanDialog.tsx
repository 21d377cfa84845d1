import { type ReactNode, useEffect, useState } from 'react';
import type { TimetablePlan } from '#shared/views/traffic.ts';
import { request } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { CloseButton } from '../ui/CloseButton.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Problems, useAttempts } from '../ui/Problems.tsx';
import { Extract } from './Extract.tsx';

/** The running shift's extract, or only the notes that came with its timetable. */
export function PlanDialog({ notesOnly, onClose }: { notesOnly: boolean; onClose: () => void }): ReactNode {
  const { t } = useText();
  const [plan, setPlan] = useState<TimetablePlan>();
  const { attempt, problems } = useAttempts();
  useEffect(() => attempt(() => request('shift.plan', {}).then(setPlan)), [attempt]);
  return (
    <Dialog
      title={t(notesOnly ? 'extract.own-notes' : 'extract.title')}
      full={!notesOnly && plan?.calls.length !== 0}
      onClose={onClose}
    >
      {plan &&
        (notesOnly ? (
          <div className="extract">
            <p>{plan.notes || t('extract.no-notes')}</p>
          </div>
        ) : plan.calls.length > 0 ? (
          <Extract plan={plan} />
        ) : (
          <p className="empty">{t('extract.no-trains')}</p>
        ))}
      <Problems problems={problems} />
      <div className="actions">
        <CloseButton onClick={onClose} />
      </div>
    </Dialog>
  );
}
