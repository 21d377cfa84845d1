import type { ReactNode } from 'react';
import { must } from '#shared/must.ts';
import { request } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { uploadsOf } from '../link/upload.ts';
import { formatStamp } from '../ui/dates.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { FileButton } from '../ui/FileButton.tsx';
import { Problems, useAttempts } from '../ui/Problems.tsx';
import { useLibrary } from './library.ts';
import { UnsavedNote } from './UnsavedNote.tsx';

export function LoadDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t, language } = useText();
  const [library] = useLibrary();
  const { attempt, problems } = useAttempts();
  const load = (name: string): void => attempt(() => request('shift.load', { name }).then(onClose));
  const open = (files: File[]): void =>
    attempt(async () => request('shift.open', must((await uploadsOf(files))[0])).then(onClose));
  return (
    <Dialog title={t('load.title')} onClose={onClose}>
      <ul className="choices">
        {library?.saves.map(({ name, modified }) => (
          <li key={name}>
            <button type="button" onClick={() => load(name)}>
              <span className="grow clipped">{name}</span>
              <span className="quiet">{formatStamp(language, modified)}</span>
            </button>
          </li>
        ))}
        {library?.saves.length === 0 && <li className="empty">{t('load.none')}</li>}
      </ul>
      {library && <p className="quiet">{t('save.folder', { folder: library.savesFolder })}</p>}
      <Problems problems={problems} />
      <UnsavedNote />
      <div className="actions">
        <FileButton label={t('load.from-file')} onPick={open} />
        <span className="grow" />
        <button type="button" onClick={onClose}>
          {t('dialog.cancel')}
        </button>
      </div>
    </Dialog>
  );
}
