import './telephone.css';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { SeatCommand } from '#shared/commands.ts';
import { type Message, message } from '#shared/message.ts';
import type { Announcement } from '#shared/state/lines.ts';
import { SpokenPhrase } from '#shared/telephone.ts';
import { translate } from '#shared/translate.ts';
import type { TelephoneLine } from '#shared/views/index.ts';
import { KeeperBar } from '../crossings/KeeperBar.tsx';
import { sendCommand } from '../link/commands.ts';
import { useView, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { Form } from '../ui/Form.tsx';
import { Transcript } from './Transcript.tsx';

/** What can sensibly be said next about a train, by whose it is and how far the conversation has got. */
const REPLIES: Record<
  'ours' | 'theirs',
  Partial<Record<Announcement['stage'] | 'none' | 'gone', SpokenPhrase[]>>
> = {
  ours: {
    none: ['ask'],
    gone: ['departed'],
    refused: ['ask'],
    granted: ['departed', 'held'],
    holding: ['held', 'departed'],
  },
  theirs: { asked: ['grant', 'refuse'], refused: ['grant'], granted: ['hold'], departed: ['arrived'] },
};

function formula(phrase: SpokenPhrase, train: string): Message {
  return message(`formula.${phrase}`, { train, time: '…' });
}

function Line({ line, name }: { line: TelephoneLine; name: string }): ReactNode {
  const { address, post } = line;
  const { t, say } = useText();
  const [refusal, setRefusal] = useState<Message | null>(null);
  const [other, setOther] = useState<{ train: string; phrase: SpokenPhrase } | null>(null);
  const section = useRef<HTMLElement>(null);
  const keepers = useViewPart('crossings', (rows) =>
    rows.find((row) => row.post === post && row.keeper?.line === address),
  );
  const send = (command: SeatCommand): void => {
    // The button is about to go, and the keyboard must not go with it.
    section.current?.querySelector('ol')?.focus();
    void sendCommand({ ...command, post }).then((outcome) => {
      setRefusal(outcome.accepted ? null : outcome.reason);
      if (outcome.accepted) setOther(null);
    });
  };
  const speak = (phrase: SpokenPhrase, train: string): void =>
    send({ type: 'say', line: address, phrase, train });

  const unmentioned = (line.asked ? line.toSend : []).filter(
    (train) => !line.announcements.some((one) => one.ours && one.train === train),
  );
  const trains = [
    ...line.announcements.filter(({ stage }) => line.arrivalsReported || stage !== 'departed'),
    ...line.unreported.map((train) => ({ train, ours: true, stage: 'gone' as const })),
    ...unmentioned.map((train) => ({ train, ours: true, stage: 'none' as const })),
  ];
  // A junction has more lines than fit in the panel.
  useEffect(() => {
    if (line.ringing) section.current?.scrollIntoView({ block: 'nearest' });
  }, [line.ringing]);
  return (
    <section
      ref={section}
      className="panel line"
      aria-label={line.neighbour}
      onKeyDown={({ key }) => key === 'Escape' && setOther(null)}
    >
      <div className="bar">
        <h3 className="grow clipped">
          {line.neighbour} <span className="quiet mono">{name}</span>
        </h3>
        {line.ringing && (
          <button
            type="button"
            className="attention"
            onClick={() => send({ type: 'pick-up', line: address })}
          >
            {t('telephone.pick-up')}
          </button>
        )}
        <button
          type="button"
          className="plain"
          aria-expanded={other !== null}
          onClick={() => setOther(other ? null : { train: '', phrase: 'ask' })}
        >
          {t('telephone.other')}
        </button>
      </div>
      <Transcript transcript={line.transcript} neighbour={line.neighbour} />
      {trains.map(({ train, ours, stage }) => (
        <div key={`${train} ${ours}`} className="bar train">
          <span className="grow clipped" title={t(`stage.${stage}`)}>
            <b className="mono">{train}</b>{' '}
            <span className="quiet">{t(ours ? 'telephone.outward' : 'telephone.inward')}</span>
          </span>
          {REPLIES[ours ? 'ours' : 'theirs'][stage]?.map((phrase) => (
            <button
              key={phrase}
              type="button"
              title={translate('pl', formula(phrase, train))}
              // The second click of a double one would land on the reply that follows.
              onClick={({ detail }) => detail < 2 && speak(phrase, train)}
            >
              {t(`phrase.${phrase}`)}
            </button>
          )) ?? <span className="quiet">{t(`stage.${stage}`)}</span>}
        </div>
      ))}
      {keepers && <KeeperBar row={keepers} />}
      {other && (
        <Form className="bar" onSubmit={() => speak(other.phrase, other.train)}>
          <input
            className="mono number"
            aria-label={t('timetable.train')}
            placeholder={t('timetable.train')}
            autoFocus
            required
            pattern="\d{1,6}"
            value={other.train}
            onChange={({ target }) => setOther({ ...other, train: target.value.trim() })}
          />
          <select
            className="grow"
            aria-label={t('telephone.formula')}
            value={other.phrase}
            onChange={({ target }) => setOther({ ...other, phrase: SpokenPhrase.parse(target.value) })}
          >
            {SpokenPhrase.options.map((phrase) => (
              <option key={phrase} value={phrase}>
                {t(`phrase.${phrase}`)}
              </option>
            ))}
          </select>
          <button type="submit">{t('telephone.say')}</button>
        </Form>
      )}
      {refusal && (
        <p className="bar bad" role="alert">
          {say(refusal)}
        </p>
      )}
    </section>
  );
}

export function TelephonePanel(): ReactNode {
  return (
    <div className="telephone">
      {Object.entries(useView('telephone') ?? {}).map(([name, line]) => (
        <Line key={name} name={name} line={line} />
      ))}
    </div>
  );
}
