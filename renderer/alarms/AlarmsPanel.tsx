import './alarms.css';
import { type ReactNode, useState } from 'react';
import { AddressedCommand } from '#shared/commands.ts';
import type { Message } from '#shared/message.ts';
import { formatClockSeconds } from '#shared/time.ts';
import { sendCommand } from '../link/commands.ts';
import { useView, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';

/** Ie-104 §7.5: each alarm shows whether it has been acknowledged, and whether it still lasts. */
export function AlarmsPanel(): ReactNode {
  const { t, say } = useText();
  const alarms = useView('alarms') ?? [];
  const several = useViewPart('deskPlans', (plans) => plans.length > 1);
  const [refusal, setRefusal] = useState<Message | null>(null);
  const send = (command: AddressedCommand): void => {
    void sendCommand(command).then((outcome) => setRefusal(outcome.accepted ? null : outcome.reason));
  };
  return (
    <div className="panel">
      <ul className="fill alarms" tabIndex={0} aria-label={t('panel.alarms')}>
        {alarms.map(({ post, serial, tick, kind, what, ongoing, acknowledged }) => (
          <li key={`${post} ${serial}`} className="bar" data-new={!acknowledged}>
            <time className="mono quiet">{formatClockSeconds(tick)}</time>
            <span className={ongoing ? 'state bad' : 'state quiet'}>
              {t(ongoing ? 'alarms.ongoing' : 'alarms.over')}
            </span>
            <span className="kind quiet">{t(`alarms.${kind}`)}</span>
            {several && <b className="mono">{post}</b>}
            <span className="grow">{say(what)}</span>
            {acknowledged ? (
              <span className="quiet">{t('alarms.acknowledged')}</span>
            ) : (
              <button
                type="button"
                onClick={({ detail }) => detail < 2 && send({ type: 'acknowledge', alarm: serial, post })}
              >
                {t('alarms.acknowledge')}
              </button>
            )}
          </li>
        ))}
        {alarms.length === 0 && <li className="empty">{t('alarms.none')}</li>}
      </ul>
      <div className="bar">
        <button
          type="button"
          disabled={!alarms.some((alarm) => alarm.acknowledged && !alarm.ongoing)}
          onClick={() => send({ type: 'clear-alarms' })}
        >
          {t('alarms.clear')}
        </button>
        {refusal && <span className="bad">{say(refusal)}</span>}
      </div>
    </div>
  );
}
