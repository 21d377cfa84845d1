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
  const load = (name: string, automatic: boolean): void =>
    attempt(() => request('shift.load', { name, automatic }).then(onClose));
  const saves = library && [
    ...library.saves.map((save) => ({ ...save, automatic: false })),
    ...library.autosaves.map((save) => ({ ...save, automatic: true })),
  ];
  const open = (files: File[]): void =>
    attempt(async () => request('shift.open', must((await uploadsOf(files))[0])).then(onClose));
  return (
    <Dialog title={t('load.title')} onClose={onClose}>
      <ul className="choices">
        {saves?.map(({ name, modified, automatic }) => (
          <li key={`${automatic} ${name}`}>
            <button type="button" onClick={() => load(name, automatic)}>
              <span className="grow clipped">{name}</span>
              <span className="quiet">
                {automatic && `${t('autosave.label')} · `}
                {formatStamp(language, modified)}
              </span>
            </button>
          </li>
        ))}
        {saves?.length === 0 && <li className="empty">{t('load.none')}</li>}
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
