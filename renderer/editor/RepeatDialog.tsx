import { type ReactNode, useState } from 'react';
import { useText } from '../link/text.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Form } from '../ui/Form.tsx';
import type { Repetition } from './edits.ts';

const MOST: Record<keyof Repetition, number> = { minutes: 1440, times: 500, step: 1000 };

export function RepeatDialog({
  rows,
  onDone,
}: {
  rows: number;
  onDone: (repetition?: Repetition) => void;
}): ReactNode {
  const { t } = useText();
  const [typed, setTyped] = useState({ minutes: '60', times: '3', step: '2' });
  return (
    <Dialog title={t('editor.repeat')} onClose={() => onDone()}>
      <Form
        onSubmit={() =>
          onDone({ minutes: Number(typed.minutes), times: Number(typed.times), step: Number(typed.step) })
        }
      >
        <p className="quiet">{t('editor.repeat-about', { rows })}</p>
        <div className="fields">
          {(['minutes', 'times', 'step'] as const).map((key) => (
            <label key={key}>
              {t(`editor.repeat-${key}`)}
              <input
                type="number"
                required
                min={1}
                max={MOST[key]}
                value={typed[key]}
                onChange={({ target }) => setTyped({ ...typed, [key]: target.value })}
              />
            </label>
          ))}
        </div>
        <div className="actions">
          <button type="button" onClick={() => onDone()}>
            {t('dialog.cancel')}
          </button>
          <button type="submit" className="primary">
            OK
          </button>
        </div>
      </Form>
    </Dialog>
  );
}
