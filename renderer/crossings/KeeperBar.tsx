import { type ReactNode, useState } from 'react';
import { KeeperPhrase } from '#shared/commands.ts';
import { message } from '#shared/message.ts';
import { translate } from '#shared/translate.ts';
import type { CrossingRow } from '#shared/views/crossings.ts';
import { useText } from '../link/text.ts';
import { useSender } from './keys.ts';
import { Refused } from './Refused.tsx';

/** The keepers' line. The number offered is that of a train on its way, of which he has not been told. */
export function KeeperBar({ row: { post, address, keeper } }: { row: CrossingRow }): ReactNode {
  const { t, say } = useText();
  const [send, refusal] = useSender(post);
  const [typed, setTyped] = useState<string>();
  if (!keeper) return null;
  const train = typed ?? keeper.untold[0] ?? keeper.told[0] ?? '';
  const speak = (phrase: KeeperPhrase): void => {
    send({ type: 'tell-keeper', line: keeper.line, phrase, ...(train && { train }) });
    setTyped(undefined);
  };
  return (
    <div className="keeper" role="group" aria-label={t('keeper.title', { crossing: address })}>
      <div className="bar row wrap">
        <span className="grow">
          <b>{t('keeper.title', { crossing: address })}</b> <span className="quiet">{say(keeper.state)}</span>
        </span>
        <input
          className="mono"
          size={6}
          maxLength={6}
          aria-label={t('timetable.train')}
          placeholder={t('timetable.train')}
          value={train}
          onChange={({ target }) => setTyped(target.value.replace(/\D/g, ''))}
        />
        {KeeperPhrase.options.map((phrase) => (
          <button
            key={phrase}
            type="button"
            className={phrase === 'departs' && keeper.untold.length > 0 ? 'attention' : undefined}
            title={translate('pl', message(`keeper.${phrase}`, { train: train || '…' }))}
            onClick={() => speak(phrase)}
          >
            {t(`keeper.button-${phrase}`)}
          </button>
        ))}
      </div>
      <Refused reason={refusal} />
    </div>
  );
}
