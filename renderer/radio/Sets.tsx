import { type ReactNode, useEffect, useState } from 'react';
import type { RadioPhrase } from '#shared/radio.ts';

// The two radio sets: the ISDR manual's §2.4.2.2. Their lettering is Polish.

/** A Koliber sends ALARM once its button has been down this long. */
const HOLD_MS = 1500;

interface Props {
  alarm: boolean;
  onKey: (phrase: RadioPhrase) => void;
}

export function Radmor({ alarm, onKey }: Props): ReactNode {
  const [sealed, setSealed] = useState(!alarm);
  const toggle = (): void => {
    setSealed(false);
    onKey(alarm ? 'alarm-off' : 'alarm-on');
  };
  return (
    <div className="radio-set radmor" role="group" aria-label="Radmor 3006" lang="pl">
      <span className="grille" />
      <b>RADMOR 3006</b>
      <button type="button" onClick={() => onKey('zew-1')}>
        Wywołanie 1
      </button>
      <button type="button" onClick={() => onKey('zew-3')}>
        Wywołanie 3
      </button>
      <button
        type="button"
        className={sealed ? 'alarm sealed' : 'alarm'}
        aria-pressed={alarm}
        onClick={toggle}
      >
        ALARM
      </button>
    </div>
  );
}

export function Koliber({ alarm, onKey }: Props): ReactNode {
  const [holding, setHolding] = useState(false);
  useEffect(() => {
    if (!holding) return undefined;
    const timer = setTimeout(() => {
      setHolding(false);
      onKey('alarm-on');
    }, HOLD_MS);
    return () => clearTimeout(timer);
  }, [holding, onKey]);
  const down = (): void => (alarm ? onKey('alarm-off') : setHolding(true));
  const up = (): void => setHolding(false);
  return (
    <div className="radio-set koliber" role="group" aria-label="Koliber" lang="pl">
      <button
        type="button"
        className={alarm ? 'alarm sending' : 'alarm'}
        aria-pressed={alarm}
        onPointerDown={down}
        onPointerUp={up}
        onPointerLeave={up}
        onKeyDown={({ key, repeat }) => (key === ' ' || key === 'Enter') && !repeat && down()}
        onKeyUp={up}
      >
        ALARM
      </button>
      <span className="display mono">{alarm ? '!! ALARM !!' : 'KOLIBER  KANAŁ 1'}</span>
      <button type="button" onClick={() => onKey('zew-1')}>
        ZEW 1
      </button>
      <button type="button" onClick={() => onKey('zew-3')}>
        ZEW 3
      </button>
    </div>
  );
}
