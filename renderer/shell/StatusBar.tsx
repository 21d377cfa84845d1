import type { ReactNode } from 'react';
import { formatClock, formatClockSeconds } from '#shared/time.ts';
import { MINUTE } from '#shared/units.ts';
import { sendCommand } from '../link/commands.ts';
import { useConnected, useView, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { FindingNotice } from '../training/Findings.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';

/** After this the latest call or alarm is no longer news. It stays in the recorder. */
const NEWS_LASTS = 3 * MINUTE;

function News(): ReactNode {
  const { t, say } = useText();
  const connected = useConnected();
  const failure = useViewPart('workstation', (view) => view.recorderFailure ?? view.autosaveFailure);
  const news = useViewPart('shift', (shift) => shift.news);
  const fresh = useViewPart('clock', ({ tick }) => tick - (news?.tick ?? -Infinity) < NEWS_LASTS);
  if (!connected) return <span className="bad">{t('window.disconnected')}</span>;
  if (!news || !fresh) return failure && <span className="bad">{say(failure)}</span>;
  return (
    <span className={news.kind === 'incident' ? 'bad' : 'warning'} title={say(news.what)}>
      <span className="mono">{formatClockSeconds(news.tick)}</span> {say(news.what)}
    </span>
  );
}

export function StatusBar({ onOpen }: { onOpen: (dialog: 'summary' | 'log-in') => void }): ReactNode {
  const { t } = useText();
  const shift = useView('shift');
  const seat = useViewPart('workstation', ({ guest }) => guest?.seat);
  const watching = useViewPart('room', ({ watched }) => watched !== null);
  const helps = useViewPart('training', (training) => training.helps) ?? true;
  return (
    <footer className="bar status">
      <span className="grow clipped" role="status">
        <News />
      </span>
      {shift && (
        <>
          <FindingNotice key={shift.serial} />
          {helps && (
            <Checkbox
              label={t('shift.automatic-telephone')}
              hint={t('shift.automatic-telephone-hint')}
              checked={shift.automaticTelephone}
              onChange={(on) => void sendCommand({ type: 'automatic-telephone', on })}
            />
          )}{' '}
          {helps && !seat?.shared && (
            <Checkbox
              label={t('shift.simulated')}
              hint={t('shift.simulated-hint')}
              checked={shift.operator === 'simulated'}
              onChange={(on) => void sendCommand({ type: 'hand-over', to: on ? 'simulated' : 'person' })}
            />
          )}{' '}
          {watching ? (
            shift.dispatcher
          ) : seat ? (
            <span>
              {seat.name}
              {shift.operator === 'simulated' && <span className="warning"> · {t('room.relieved')}</span>}
            </span>
          ) : shift.dispatcher === null ? (
            <button type="button" className="attention" onClick={() => onOpen('log-in')}>
              {t('seat.log-in')}
            </button>
          ) : (
            <button type="button" className="plain" onClick={() => void sendCommand({ type: 'log-out' })}>
              {t('seat.log-out')}
              {shift.dispatcher && ` (${shift.dispatcher})`}
            </button>
          )}
          <button type="button" className="plain" onClick={() => onOpen('summary')}>
            {t('shift.handled', { handled: shift.trains.handled, due: shift.trains.due })}
            {shift.endsAt !== null && ` · ${t('shift.ends', { time: formatClock(shift.endsAt) })}`}
            {shift.accidents.length > 0 && (
              <span className="bad"> · {t('cli.accidents', { count: shift.accidents.length })}</span>
            )}
          </button>
        </>
      )}
    </footer>
  );
}
