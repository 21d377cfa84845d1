import { type ReactNode, useState } from 'react';
import { BELL_CODES } from '#shared/telephone.ts';
import type { LinkView } from '#shared/views/telephone.ts';
import { useText } from '../link/text.ts';
import { bellMarks, type Handset } from './handset.ts';
import { LinkName } from './LinkName.tsx';

/** The ISDR manual's §2.4.1.1.1.3: it rings by itself, except on the keepers' link, where the code is chosen. */
export function Dgt({ handset }: { handset: Handset }): ReactNode {
  const { t } = useText();
  const [dark, setDark] = useState(true);
  const [rung, setRung] = useState('');
  const { call, link: held } = handset;
  const calling = call?.stage === 'ringing';
  const colour = (link: LinkView): string =>
    link === held
      ? calling && link.kind !== 'keepers'
        ? 'slow'
        : 'green'
      : link.ringing
        ? 'flashing'
        : 'grey';
  const ring = (bell: string): void => {
    setRung(bell);
    void handset.send({ type: 'ring', bell });
  };
  return (
    <section className={dark ? 'exchange dgt dark' : 'exchange dgt'} aria-label="DGT">
      <div className="links">
        {handset.links.map((link) => (
          <button
            key={link.id}
            type="button"
            data-colour={colour(link)}
            aria-pressed={link === held}
            onClick={() => handset.toggle(link, link.kind === 'keepers' ? undefined : '')}
          >
            <LinkName link={link} />
          </button>
        ))}
      </div>
      <div className="row">
        {Object.entries(BELL_CODES).map(([name, bell]) => (
          <button
            key={bell}
            type="button"
            title={t(`exchange.bell-${name as keyof typeof BELL_CODES}`)}
            disabled={held?.kind !== 'keepers'}
            data-colour={calling && held?.kind === 'keepers' && rung === bell ? 'slow' : 'grey'}
            onClick={() => ring(bell)}
          >
            {bellMarks(bell)}
          </button>
        ))}
        <span className="grow" />
        <button
          type="button"
          className="mode"
          aria-label={t('exchange.mode')}
          title={t('exchange.mode')}
          onClick={() => setDark(!dark)}
        >
          ◐
        </button>
        <button
          type="button"
          className="hook"
          aria-label={t('exchange.hang-up')}
          title={t('exchange.hang-up')}
          onClick={() => void handset.send({ type: 'hang-up' })}
        >
          <svg viewBox="0 0 16 8" aria-hidden>
            <path d="M1 6q7-7 14 0" />
          </svg>
        </button>
      </div>
    </section>
  );
}
