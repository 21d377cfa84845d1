import { type ReactNode, useMemo } from 'react';
import { FASTEST_PACE, FASTEST_TRAINEE_PACE, SLOWEST_PACE } from '#shared/ipc.ts';
import { addDays, dayOf, formatClockSeconds } from '#shared/time.ts';
import { tell, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { formatDay } from '../ui/dates.ts';

const PACES = [SLOWEST_PACE, 1, 2, 5, 10, 25, 50, FASTEST_PACE];

/** It changes all the time, and the rest of the clock seldom. */
function Time(): ReactNode {
  return useViewPart('clock', ({ tick }) => formatClockSeconds(tick));
}

export function Clock(): ReactNode {
  const { t, language } = useText();
  const day = useViewPart('clock', ({ tick }) => dayOf(tick));
  const date = useViewPart('shift', (shift) => shift.date);
  const pace = useViewPart('shift', (shift) => shift.pace);
  const paused = useViewPart('shift', (shift) => shift.paused);
  const seat = useViewPart('workstation', ({ guest }) => guest?.seat);
  const ownTime = useViewPart(
    'training',
    ({ replays, replay }) => replays && (!seat?.held || replay !== null),
  );
  const today = useMemo(
    () => date && day !== undefined && formatDay(language, addDays(date, day)),
    [language, date, day],
  );
  if (!today) return null;
  return (
    // A click here leaves the keyboard where it was, so that Enter still reaches the command line.
    <div className="row clock" onMouseDown={(event) => event.preventDefault()}>
      <span className="quiet">{today}</span>
      <time className={paused ? 'mono warning' : 'mono'} role="timer">
        <Time />
      </time>
      <button
        type="button"
        className={paused ? 'pause primary' : 'pause'}
        title="F9"
        disabled={seat && !ownTime ? true : undefined}
        onClick={() => tell('clock.set', { paused: !paused })}
      >
        {t(paused ? 'clock.resume' : 'clock.pause')}
      </button>
      <div className="paces" role="group" aria-label={t('clock.pace')}>
        {PACES.map((one) => (
          <button
            key={one}
            type="button"
            aria-pressed={one === pace}
            disabled={seat ? !ownTime || one > FASTEST_TRAINEE_PACE : undefined}
            onClick={() => tell('clock.set', { pace: one, paused: false })}
          >
            {one.toLocaleString(language)}×
          </button>
        ))}
      </div>
    </div>
  );
}
