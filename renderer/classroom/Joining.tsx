import './classroom.css';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { isRoomPage } from '#shared/bridge.ts';
import { message } from '#shared/message.ts';
import { joinRoom } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Form } from '../ui/Form.tsx';
import { Problems, useAttempts } from '../ui/Problems.tsx';

interface Knock {
  code: string;
  name: string;
}

function KnockFields({ knock, onChange }: { knock: Knock; onChange: (knock: Knock) => void }): ReactNode {
  const { t } = useText();
  return (['code', 'name'] as const).map((field) => (
    <label key={field}>
      {t(`join.${field}`)}
      <input
        required
        pattern=".*\S.*"
        maxLength={40}
        autoComplete="off"
        value={knock[field]}
        onChange={({ target }) => onChange({ ...knock, [field]: target.value })}
      />
    </label>
  ));
}

/** All that a window shows that has come in by the classroom's door, until it has a seat. */
export function JoinPage(): ReactNode {
  const { t } = useText();
  // The app passes on what was typed in it.
  const [knock, setKnock] = useState<Knock>(() => {
    const passed = new URLSearchParams(location.hash.slice(1));
    return { code: passed.get('code') ?? '', name: passed.get('name') ?? '' };
  });
  const { attempt, busy, problems } = useAttempts();
  const join = (): void => attempt(() => joinRoom(knock.code, knock.name));
  const joinIfPassed = useEffectEvent(() => {
    if (location.hash === '') return;
    history.replaceState(null, '', location.pathname);
    join();
  });
  useEffect(() => joinIfPassed(), []);
  return (
    <main className="dialog">
      <h2>{t('join.title')}</h2>
      <Form onSubmit={join}>
        <div className="fields">
          <KnockFields knock={knock} onChange={setKnock} />
        </div>
        <Problems problems={problems} />
        <div className="actions">
          <button type="submit" className="primary" disabled={busy}>
            {t('join.join')}
          </button>
        </div>
      </Form>
    </main>
  );
}

/** From the app, the room opens in a window of its own. */
export function JoinDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useText();
  const [address, setAddress] = useState('');
  const [knock, setKnock] = useState<Knock>({ code: '', name: '' });
  const [wrong, setWrong] = useState(false);
  const join = (): void => {
    const page = `http://${address.trim().replace(/^http:\/\/|\/$/gi, '')}/#${new URLSearchParams({ ...knock })}`;
    if (!isRoomPage(page)) return setWrong(true);
    open(page, '_blank', 'noopener');
    return onClose();
  };
  return (
    <Dialog title={t('join.title')} onClose={onClose}>
      <Form onSubmit={join}>
        <div className="fields">
          <label>
            {t('join.address')}
            <input
              required
              placeholder="192.168.1.20:8105"
              value={address}
              onChange={({ target }) => setAddress(target.value)}
            />
          </label>
          <KnockFields knock={knock} onChange={setKnock} />
        </div>
        <Problems problems={wrong ? [{ cause: message('join.bad-address') }] : []} />
        <div className="actions">
          <button type="button" onClick={onClose}>
            {t('dialog.cancel')}
          </button>
          <button type="submit" className="primary">
            {t('join.join')}
          </button>
        </div>
      </Form>
    </Dialog>
  );
}
