import type { ReactNode } from 'react';
import { useText } from '../link/text.ts';
import { CloseButton } from '../ui/CloseButton.tsx';
import { Dialog } from '../ui/Dialog.tsx';

export function AboutDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useText();
  return (
    <Dialog title={`Nastawnia ${import.meta.env['VERSION']}`} onClose={onClose}>
      <p>{t('about.text')}</p>
      <p className="quiet">{t('help.disclaimer')}</p>
      <div className="actions">
        <CloseButton onClick={onClose} />
      </div>
    </Dialog>
  );
}
