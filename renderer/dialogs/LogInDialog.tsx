import { type ReactNode, useState } from 'react';
import type { Message } from '#shared/message.ts';
import { sendCommand } from '../link/commands.ts';
import { useText } from '../link/text.ts';
import { CloseButton } from '../ui/CloseButton.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Form } from '../ui/Form.tsx';

export function LogInDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t, say } = useText();
  const [name, setName] = useState('');
  const [refusal, setRefusal] = useState<Message | null>(null);
  const logIn = (): void => {
    void sendCommand({ type: 'log-in', name: name.trim() }).then((outcome) =>
      outcome.accepted ? onClose() : setRefusal(outcome.reason),
    );
  };
  return (
    <Dialog title={t('seat.log-in')} onClose={onClose}>
      <Form onSubmit={logIn}>
        <div className="fields">
          <label>
            {t('seat.name')}
            <input
              required
              pattern=".*\S.*"
              maxLength={60}
              value={name}
              onChange={({ target }) => setName(target.value)}
            />
          </label>
        </div>
        <p className="quiet">{t('seat.log-in-hint')}</p>
        {refusal && (
          <p className="bad" role="alert">
            {say(refusal)}
          </p>
        )}
        <div className="actions">
          <CloseButton onClick={onClose} />
          <button type="submit" className="primary">
            {t('seat.log-in')}
          </button>
        </div>
      </Form>
    </Dialog>
  );
}
