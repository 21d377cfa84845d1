import type { ReactNode } from 'react';
import type { Message } from '#shared/message.ts';
import { SECOND, type Tick } from '#shared/units.ts';
import type { DeskView } from '#shared/views/desk.ts';
import { useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';

function useSecondsTo(moment: Tick): number {
  return useViewPart('clock', ({ tick }) => Math.max(0, Math.ceil((moment - tick) / SECOND))) ?? 0;
}

interface SpecialProps {
  special: NonNullable<DeskView['special']>;
  onStep: (type: 'confirm' | 'cancel') => void;
  /** So that it does not hide what is marked. */
  atTop: boolean;
}

/** The second step of a special command. */
export function SpecialPrompt({ special, onStep, atTop }: SpecialProps): ReactNode {
  const { t, say } = useText();
  const wait = useSecondsTo(special.confirmFrom);
  const left = useSecondsTo(special.expiresAt);
  const paused = useViewPart('shift', (shift) => shift.paused);
  return (
    <div className={atTop ? 'special-prompt top' : 'special-prompt'} role="alert">
      <span>
        {t('desk.special-prompt')} <b className="mono">{special.text}</b>
      </span>
      <span className="quiet">
        {paused && wait > 0 ? t('desk.clock-stopped') : t('desk.lapses', { seconds: left })}
      </span>
      <button type="button" className="primary" disabled={wait > 0} onClick={() => onStep('confirm')}>
        {wait > 0 ? t('desk.confirm-in', { seconds: wait }) : t('desk.confirm')}
      </button>
      <button type="button" onClick={() => onStep('cancel')}>
        {t('desk.cancel')}
      </button>
      {special.obstacles && (
        <p className={special.obstacles.length > 0 ? 'grow bad' : 'grow quiet'}>
          {special.obstacles.map(say).join(' ') || t('desk.no-obstacles')}
        </p>
      )}
    </div>
  );
}

export function TimedRelease({ signal, endsAt }: { signal: string; endsAt: Tick }): ReactNode {
  return (
    <span className="timed-release mono">
      {useText().t('desk.timed-release', { signal, seconds: useSecondsTo(endsAt) })}
    </span>
  );
}

/** How long a WSz route stays marked, and what it waits for. */
export function Marking({
  route,
  until,
  obstacle,
}: {
  route: string;
  until: Tick;
  obstacle: Message | null;
}): ReactNode {
  const { t, say } = useText();
  return (
    <span className="warning">
      <span className="mono">{t('desk.marking', { route, seconds: useSecondsTo(until) })}</span>{' '}
      {obstacle ? say(obstacle) : t('desk.marking-ready')}
    </span>
  );
}
