import { type ReactNode, useState } from 'react';
import { formatMoment } from '#shared/time.ts';
import { request, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Form } from '../ui/Form.tsx';
import { Problems, useAttempts } from '../ui/Problems.tsx';
import { useLibrary } from './library.ts';

export function SaveDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useText();
  const [library] = useLibrary();
  const { attempt, busy, problems } = useAttempts();
  const station = useViewPart('shift', (shift) => shift.station.replace(/[^\p{L}\d]+/gu, ' ').slice(0, 60));
  const date = useViewPart('shift', (shift) => shift.date);
  const moment = useViewPart(
    'clock',
    ({ tick }) => date && formatMoment(date, tick).slice(0, 16).replace(':', '.'),
  );
  const [name, setName] = useState(`${station ?? ''} ${moment ?? ''}`.trim());
  const [exists, setExists] = useState(false);

  const save = async (): Promise<void> => {
    const { status } = await request('shift.save', { name: name.trim(), overwrite: exists });
    if (status === 'saved') onClose();
    else setExists(true);
  };
  return (
    <Dialog title={t('save.title')} onClose={onClose}>
      <Form onSubmit={() => attempt(save)}>
        <div className="fields">
          <label>
            {t('save.name')}
            <input
              required
              maxLength={100}
              value={name}
              onChange={({ target }) => {
                setName(target.value);
                setExists(false);
              }}
            />
          </label>
        </div>
        <p className="quiet">
          {t('save.about')} {library && t('save.folder', { folder: library.savesFolder })}
        </p>
        {exists && <p className="warning">{t('save.exists')}</p>}
        <Problems problems={problems} />
        <div className="actions">
          <button type="button" onClick={onClose}>
            {t('dialog.cancel')}
          </button>
          <button type="submit" className="primary" disabled={busy}>
            {t(exists ? 'save.overwrite' : 'save.save')}
          </button>
        </div>
      </Form>
    </Dialog>
  );
}
