import { type KeyboardEvent, type ReactNode, useRef, useState } from 'react';
import type { SeatCommand } from '#shared/commands.ts';
import { formatClock } from '#shared/time.ts';
import { useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { usePanelKey } from '../shell/keys.ts';
import { Refused } from '../ui/Refused.tsx';
import { Chat } from './Chat.tsx';
import { EMPTY_FIELDS, type Fields, type Formula, formulaFrom, KEYS } from './formula.ts';
import { FormulaDialog } from './FormulaDialogs.tsx';
import { departureBell, type Handset } from './handset.ts';

const NOTES = ['luzem', 'gospodarczy', 'roboczy', 'z TWR', 'z przekroczoną skrajnią'];
const WIDTHS: Record<keyof Fields, number> = { train: 84, note: 70, time: 56, track: 62, km: 52, reason: 90 };

/** What moves the call on when there is no telephonogram to give. */
function courtesyFor({ call, link }: Handset): SeatCommand | undefined {
  if (!call || !link) return undefined;
  if (call.owes) return { type: 'repeat' };
  if (call.stage === 'connected')
    return { type: 'ring', bell: link.kind === 'keepers' ? departureBell(link) : '' };
  return (
    {
      ringing: undefined,
      answered: { type: 'hello' },
      talking: { type: 'end-call' },
      ending: undefined,
      over: { type: 'hang-up' },
    } as const
  )[call.stage];
}

/** The fields and buttons of the ISDR manual's §2.4.1.1.2. */
export function Speaking({ handset, trains }: { handset: Handset; trains: readonly string[] }): ReactNode {
  const { t, say } = useText();
  const { call, link, links } = handset;
  const settings = useViewPart('workstation', (view) => view.settings);
  const inRoom = useViewPart('workstation', ({ guest }) => guest !== undefined);
  const now = useViewPart('clock', ({ tick }) => formatClock(tick)) ?? '';
  // Each link keeps its own draft. What is typed before a call goes with the link that is then taken.
  const [drafts, setDrafts] = useState<Record<string, Fields>>({});
  const typed = drafts[link?.id ?? ''] ?? drafts[''] ?? EMPTY_FIELDS;
  const setTyped = (fields: Fields): void =>
    setDrafts({ ...drafts, '': EMPTY_FIELDS, [link?.id ?? '']: fields });
  const [checking, setChecking] = useState<Formula | null>(null);
  const number = useRef<HTMLInputElement>(null);
  const fields = {
    ...typed,
    train: typed.train || (link?.hints[0]?.train ?? ''),
    time: typed.time || (settings?.fillTime ? now : ''),
  };
  const talking = call !== null && ['talking', 'ending', 'over'].includes(call.stage);
  const phrases = link?.phrases ?? [];

  const speak = (given: Formula): void => {
    const timed = settings?.timeInGrant && given.phrase === 'grant';
    const formula = timed ? { ...given, details: { ...given.details, time: fields.time || now } } : given;
    // It will be queried, and given again with the track.
    const trackless =
      formula.train === '' &&
      (link?.tracks.length ?? 0) > 0 &&
      !link?.tracks.includes(formula.details.track ?? '');
    if (settings?.confirmTelephonograms || formula.phrase === 'hold-back') setChecking(formula);
    else
      void handset
        .send({ type: 'speak', ...formula })
        .then((said) => said && !trackless && setTyped(EMPTY_FIELDS));
    // The button may be about to go, and the keyboard must not go with it.
    number.current?.focus({ preventScroll: true });
  };
  const onKey = (event: KeyboardEvent): void => {
    const { altKey, ctrlKey, code, key, target } = event;
    // AltGr, which types Polish letters, also sets Ctrl.
    const chord = altKey && !ctrlKey;
    const wanted = chord && /^Digit[1-9]$/.test(code) ? links[Number(code.at(-1)) - 1] : undefined;
    const phrase = chord ? phrases.find((one) => code === `Key${KEYS[one]}`) : undefined;
    const courtesy =
      key === 'Enter' && target instanceof HTMLInputElement && !checking && courtesyFor(handset);
    if (wanted) handset.toggle(wanted, wanted.kind === 'keepers' ? departureBell(wanted) : '');
    else if (phrase) speak(formulaFrom(phrase, fields));
    else if (courtesy) void handset.send(courtesy);
    else return;
    event.preventDefault();
  };
  usePanelKey('F3', 'telephone', () => {
    number.current?.focus();
    const ringing = !call && links.find((one) => one.ringing);
    if (ringing) handset.toggle(ringing);
  });

  const courtesy = (type: 'hello' | 'repeat' | 'end-call', enabled: boolean): ReactNode => (
    <button
      type="button"
      disabled={!enabled}
      className={type !== 'end-call' && courtesyFor(handset)?.type === type ? 'attention' : undefined}
      onClick={() => void handset.send({ type })}
    >
      {t(`telephone.${type}`)}
    </button>
  );
  const lists = { train: [...trains, 'manewr'], note: NOTES, track: link?.tracks ?? [] };
  return (
    <div className="speaking" role="presentation" onKeyDown={onKey}>
      <div className="row wrap">
        {talking ? courtesy('end-call', !call.owes) : courtesy('hello', call?.stage === 'answered')}
        {courtesy('repeat', talking)}
        {talking &&
          link?.hints.map(({ phrase, train, track }) => (
            <button
              key={phrase + train}
              type="button"
              className="primary"
              disabled={call.owes}
              // The second click of a double one would land on the reply that follows.
              onClick={({ detail }) =>
                detail < 2 &&
                speak(
                  formulaFrom(phrase, {
                    ...fields,
                    train,
                    track: track || fields.track,
                    time: fields.time || (['departed', 'arrived'].includes(phrase) ? now : ''),
                  }),
                )
              }
            >
              {t(`phrase.${phrase}`)} <span className="mono">{train}</span>
            </button>
          ))}
        {!talking && <span className="quiet">{call ? t(`call.${call.stage}`) : t('telephone.idle')}</span>}
        {link?.terms.map((term) => (
          <span key={say(term)} className="warning">
            {say(term)}
          </span>
        ))}
      </div>
      <Refused reason={handset.refusal} />
      <div className="row fields-row">
        {(Object.keys(WIDTHS) as (keyof Fields)[]).map((name) => (
          <input
            key={name}
            ref={name === 'train' ? number : undefined}
            style={{ flexBasis: WIDTHS[name] }}
            maxLength={name === 'train' ? 24 : 80}
            list={`telephone-${name}`}
            aria-label={t(`telephone.field-${name}`)}
            placeholder={fields[name] || t(`telephone.field-${name}`)}
            value={typed[name]}
            onChange={({ target }) => setTyped({ ...typed, [name]: target.value })}
            onDoubleClick={() => name === 'time' && setTyped({ ...typed, time: typed.time ? '' : now })}
          />
        ))}
        {Object.entries(lists).map(([name, options]) => (
          <datalist key={name} id={`telephone-${name}`}>
            {options.map((option) => (
              <option key={option}>{option}</option>
            ))}
          </datalist>
        ))}
      </div>
      <div className="row wrap formulas" role="group" aria-label={t('telephone.formulas')}>
        {phrases.map((phrase) => (
          <button
            key={phrase}
            type="button"
            disabled={!talking || call.owes}
            title={KEYS[phrase] && `Alt+${KEYS[phrase]}`}
            onClick={() => speak(formulaFrom(phrase, fields))}
          >
            {t(`phrase.${phrase}`)}
          </button>
        ))}
      </div>
      {inRoom && <Chat handset={handset} enabled={talking && !call.owes} />}
      {checking && link && <FormulaDialog link={link} formula={checking} onClose={() => setChecking(null)} />}
    </div>
  );
}
