import './telephone.css';
import { type ReactNode, useEffect, useRef } from 'react';
import { formatClock } from '#shared/time.ts';
import { translate } from '#shared/translate.ts';
import type { Conversation } from '#shared/views/telephone.ts';
import { useText } from '../link/text.ts';

/** What was said, in Polish, with its gloss on hover. */
export function Transcript({
  transcript,
  neighbour,
}: {
  transcript: Conversation;
  neighbour: string;
}): ReactNode {
  const { t, say, language } = useText();
  const list = useRef<HTMLOListElement>(null);
  const entries = Object.entries(transcript);
  const latest = entries.at(-1)?.[0];
  // The list is laid out from the bottom, so 0 is its newest end.
  useEffect(() => {
    void list.current?.scrollTo({ top: 0 });
  }, [latest]);
  return (
    <ol ref={list} className="fill transcript" tabIndex={0} aria-label={neighbour}>
      {entries.reverse().map(([serial, { tick, ours, words, who }]) => (
        <li
          key={serial}
          className={ours ? 'ours' : 'theirs'}
          title={language === 'pl' ? undefined : say(words)}
        >
          <time className="mono quiet">{formatClock(tick)}</time>{' '}
          {who && <span className="quiet">{ours ? `→ ${who}` : who}: </span>}
          <span lang="pl">{translate('pl', words)}</span>
        </li>
      ))}
      {entries.length === 0 && <li className="empty">{t('telephone.silent')}</li>}
    </ol>
  );
}
