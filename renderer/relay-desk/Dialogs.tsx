import { type ReactNode, useState } from 'react';
import { LONGEST_PLATE, type Move } from '#shared/relay.ts';
import type { RelayPlan, RelayView } from '#shared/views/relay.ts';
import { useText } from '../link/text.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { CloseButton } from '../ui/CloseButton.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Form } from '../ui/Form.tsx';

interface BoardProps {
  plan: RelayPlan;
  view: RelayView;
  onWork: (button: string, move: Move) => void;
  onClose: () => void;
}

/** The ISDR manual's figure 2.3.4. */
export function FuseBoard({ plan, view: { positions }, onWork, onClose }: BoardProps): ReactNode {
  const { t, say } = useText();
  const fuses = plan.fuseBoard.filter(({ meanings }) => meanings.pull);
  return (
    <Dialog title={t('relay.fuse-board')} onClose={onClose}>
      <div className="row">
        {plan.fuseBoard
          .filter((one) => !fuses.includes(one))
          .map(({ name, meanings }) => (
            <button
              key={name}
              type="button"
              title={meanings.press && say(meanings.press)}
              aria-pressed={name in positions}
              onClick={() => name in positions || onWork(name, 'press')}
            >
              {name}
            </button>
          ))}
        <span className={positions.oN ? 'bad' : 'good'}>
          {t(positions.oN ? 'relay.supply-off' : 'relay.supply-on')}
        </span>
      </div>
      <fieldset className="fuses">
        <legend>{t('relay.fuses')}</legend>
        {fuses.map(({ name, caption }) => (
          <Checkbox
            key={name}
            label={caption[1]}
            checked={!positions[name]}
            onChange={(on) => onWork(name, on ? 'press' : 'pull')}
          />
        ))}
      </fieldset>
      <div className="actions">
        <CloseButton onClick={onClose} />
      </div>
    </Dialog>
  );
}

export function PlateDialog({
  onDone,
  onClose,
}: {
  onDone: (text: string) => void;
  onClose: () => void;
}): ReactNode {
  const { t } = useText();
  const [text, setText] = useState('');
  return (
    <Dialog title={t('relay.add-plate')} onClose={onClose}>
      <Form onSubmit={() => onDone(text)}>
        <div className="fields">
          <label>
            {t('relay.plate-text')}
            <input
              autoFocus
              required
              maxLength={LONGEST_PLATE}
              value={text}
              onChange={({ target }) => setText(target.value)}
            />
          </label>
        </div>
        <div className="actions">
          <button type="button" onClick={onClose}>
            {t('dialog.cancel')}
          </button>
          <button type="submit" className="primary" disabled={text.trim() === ''}>
            {t('relay.add-plate')}
          </button>
        </div>
      </Form>
    </Dialog>
  );
}
