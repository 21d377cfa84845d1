import './radio.css';
import { type ReactNode, useCallback, useState } from 'react';
import type { Outcome } from '#shared/commands.ts';
import { fold } from '#shared/ids.ts';
import type { Message } from '#shared/message.ts';
import type { OrderForm } from '#shared/orders.ts';
import { RADIO_WORDS, type RadioPhrase } from '#shared/radio.ts';
import { sendCommand } from '../link/commands.ts';
import { useView, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { ArchiveDialog } from '../orders/ArchiveDialog.tsx';
import { useOrderForms } from '../orders/forms.ts';
import { OrderDialog } from '../orders/OrderDialog.tsx';
import { Transcript } from '../telephone/Transcript.tsx';
import { CommandDialog, TextField } from '../ui/CommandDialog.tsx';
import { Koliber, Radmor } from './Sets.tsx';

/** In the order of the ISDR manual's table 2.4.8. The written orders go between the two. */
const BEFORE_ORDERS = [
  'roger',
  'call',
  'loud-and-clear',
  'no-entry-yet',
  'entry-given',
  'left-track',
  'on-sz',
  'go',
] as const;
const AFTER_ORDERS = ['past-signal', 'past-w5', 'to-me', 'from-me', 'stop', 'cancel'] as const;

type Spoken = (typeof BEFORE_ORDERS | typeof AFTER_ORDERS)[number];

function WordsDialog({
  phrase,
  onSend,
  onClose,
}: {
  phrase: Spoken;
  onSend: (words: string[]) => Promise<Outcome>;
  onClose: () => void;
}): ReactNode {
  const { t } = useText();
  const names = RADIO_WORDS[phrase] ?? [];
  const [words, setWords] = useState(names.map(() => ''));
  return (
    <CommandDialog
      title={t(`radio-button.${phrase}`)}
      action={t('telephone.say')}
      onSend={() => onSend(words)}
      onClose={onClose}
    >
      <div className="fields">
        {names.map((name, index) => (
          <TextField
            key={name}
            label={t(`radio-word.${name}`)}
            value={words[index] ?? ''}
            onChange={(word) => setWords(words.with(index, word))}
          />
        ))}
      </div>
    </CommandDialog>
  );
}

export function RadioPanel(): ReactNode {
  const { t, say } = useText();
  const radio = useView('radio');
  const forms = useOrderForms();
  const RadioSet =
    useViewPart('workstation', ({ settings }) => settings.radioSet) === 'koliber' ? Koliber : Radmor;
  const [train, setTrain] = useState('');
  const [refusal, setRefusal] = useState<Message | null>(null);
  const [dialog, setDialog] = useState<{ phrase: Spoken } | { form: OrderForm } | 'archive' | null>(null);
  const note = useCallback(
    (sent: Promise<Outcome>) =>
      void sent.then((outcome) => setRefusal(outcome.accepted ? null : outcome.reason)),
    [],
  );
  const onKey = useCallback((phrase: RadioPhrase) => note(sendCommand({ type: 'radio', phrase })), [note]);
  if (!radio) return null;

  const fitting = radio.crews.filter(
    ({ name, vehicles }) =>
      train !== '' &&
      (fold(name).includes(fold(train)) || vehicles.some((type) => fold(type) === fold(train))),
  );
  const crew = fitting.find(({ name }) => name === train) ?? (fitting.length === 1 ? fitting[0] : undefined);
  const speak = (phrase: RadioPhrase, words?: string[]): Promise<Outcome> =>
    sendCommand({ type: 'radio', post: crew?.post, phrase, train, words });
  const arrow = (phrase: Spoken): string =>
    crew && (phrase === 'to-me' || phrase === 'from-me')
      ? (crew.toBox === 'up') === (phrase === 'to-me')
        ? ' →'
        : ' ←'
      : '';
  const button = (phrase: Spoken): ReactNode => (
    <button
      key={phrase}
      type="button"
      disabled={train === '' && phrase !== 'roger'}
      onClick={() => (RADIO_WORDS[phrase] ? setDialog({ phrase }) : note(speak(phrase)))}
    >
      {t(`radio-button.${phrase}`)}
      {arrow(phrase)}
    </button>
  );
  const onClose = (): void => setDialog(null);
  return (
    <div className="radio">
      <div className="panel">
        <Transcript transcript={radio.log} neighbour={t('panel.radio')} />
        <div className="bar">
          {' '}
          <button type="button" className="plain" onClick={() => setDialog('archive')}>
            {t('orders.archive')}
          </button>
          <button type="button" className="plain" onClick={() => note(sendCommand({ type: 'clear-radio' }))}>
            {t('radio.clear')}
          </button>
        </div>
        {refusal && (
          <p className="bar bad" role="alert">
            {say(refusal)}
          </p>
        )}
      </div>
      <div className="radio-controls">
        <div className="row wrap">
          <input
            className="mono"
            list="crews"
            size={12}
            maxLength={24}
            aria-label={t('radio.consist')}
            placeholder={t('radio.consist')}
            value={train}
            onChange={({ target }) => setTrain(target.value)}
          />
          <datalist id="crews">
            {radio.crews.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
          </datalist>
          {BEFORE_ORDERS.map(button)}
          {forms.map((form) => (
            <button
              key={form}
              type="button"
              className={crew?.readyForOrder ? 'attention' : undefined}
              disabled={train === ''}
              onClick={() =>
                crew?.readyForOrder
                  ? setDialog({ form })
                  : note(speak('order', [form === 'single' ? 'jednolity' : form]))
              }
            >
              {t(crew?.readyForOrder ? 'radio-button.dictate' : 'radio-button.order', {
                form: t(`order-form.${form}`),
              })}
            </button>
          ))}
          {AFTER_ORDERS.map(button)}
        </div>
        <div className="row wrap">
          <RadioSet alarm={radio.alarm} onKey={onKey} />
        </div>
      </div>
      {dialog === 'archive' ? (
        <ArchiveDialog onClose={onClose} />
      ) : dialog && 'phrase' in dialog ? (
        <WordsDialog
          phrase={dialog.phrase}
          onSend={(words) => speak(dialog.phrase, words)}
          onClose={onClose}
        />
      ) : (
        dialog &&
        crew && (
          <OrderDialog train={crew.name} post={crew.post} form={dialog.form} byRadio onClose={onClose} />
        )
      )}
    </div>
  );
}
