import type { ReactNode } from 'react';
import { request, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Problems, useAttempts } from '../ui/Problems.tsx';

export function RecoveryDialog({
  onClose,
  onDecline,
}: {
  onClose: () => void;
  onDecline: () => void;
}): ReactNode {
  const { t } = useText();
  const name = useViewPart('workstation', ({ recovery }) => recovery) ?? '';
  const { attempt, busy, problems } = useAttempts();
  return (
    <Dialog title={t('autosave.crashed')} onClose={onClose}>
      <p>{t('autosave.offer', { name })}</p>
      <Problems problems={problems} />
      <div className="actions">
        <button type="button" onClick={onDecline}>
          {t('start.title')}
        </button>
        <button
          type="button"
          className="primary"
          disabled={busy}
          onClick={() => attempt(() => request('shift.load', { name, automatic: true }).then(onClose))}
        >
          {t('autosave.resume')}
        </button>
      </div>
    </Dialog>
  );
}
