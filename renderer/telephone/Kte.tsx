import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useText } from '../link/text.ts';
import { bellMarks, type Handset } from './handset.ts';
import { LinkName } from './LinkName.tsx';

/** In real time, as a hand on a button is. A short ring should take a third of a second, and a long one a second or more. */
const LONG_FROM_MS = 650;
/** The rings of one code are about a second apart. */
const CODE_ENDS_MS = 1800;

/** PD rings for as long as it is held. On a keepers' link, the rings are read as a code once they stop. */
function RingingKey({ handset }: { handset: Handset }): ReactNode {
  const { t } = useText();
  const [bell, setBell] = useState('');
  const down = useRef<number | null>(null);
  const timer = useRef<number>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);
  const press = ({ timeStamp }: { timeStamp: number }): void => {
    clearTimeout(timer.current);
    down.current ??= timeStamp;
  };
  const letGo = ({ timeStamp }: { timeStamp: number }): void => {
    if (down.current === null) return;
    const rung = (bell + (timeStamp - down.current >= LONG_FROM_MS ? '-' : '.')).slice(-12);
    const finish = (): void => {
      setBell('');
      void handset.send({ type: 'ring', bell: rung });
    };
    down.current = null;
    setBell(rung);
    timer.current = window.setTimeout(finish, handset.link?.kind === 'keepers' ? CODE_ENDS_MS : 0);
  };
  return (
    <>
      <button
        type="button"
        className="key"
        title={t('exchange.PD')}
        onPointerDown={press}
        onPointerUp={letGo}
        onPointerLeave={letGo}
        onKeyDown={(event) => event.key === ' ' && press(event)}
        onKeyUp={letGo}
      >
        PD
      </button>
      <output className="grow mono">{bellMarks(bell)}</output>
    </>
  );
}

/** The ISDR manual's §2.4.1.1.1.1: a lamp and a latching key for each link. */
export function Kte({ handset }: { handset: Handset }): ReactNode {
  const { t } = useText();
  const [testing, setTesting] = useState(false);
  const test = (on: boolean) => (): void => setTesting(on);
  return (
    <section className="exchange kte" aria-label="KTE">
      <div className="links">
        {handset.links.map((link) => (
          <button
            key={link.id}
            type="button"
            aria-pressed={link === handset.link}
            onClick={() => handset.toggle(link)}
          >
            <i data-lamp={testing || link === handset.link ? 'lit' : link.ringing ? 'flashing' : 'dark'} />
            <LinkName link={link} />
          </button>
        ))}
      </div>
      <div className="row">
        <RingingKey handset={handset} />
        <button
          type="button"
          className="key"
          title={t('exchange.KL')}
          onPointerDown={test(true)}
          onPointerUp={test(false)}
          onPointerLeave={test(false)}
          onKeyDown={({ key }) => setTesting(key === ' ')}
          onKeyUp={test(false)}
        >
          KL
        </button>
      </div>
    </section>
  );
}
