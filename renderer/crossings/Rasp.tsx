import { type ComponentProps, type KeyboardEvent, type ReactNode, useState } from 'react';
import type { RemoteOrder } from '#shared/state/remotes.ts';
import { formatClockSeconds } from '#shared/time.ts';
import { SECOND } from '#shared/units.ts';
import type { RaspCrossing, RaspFace } from '#shared/views/crossings.ts';
import type { Light } from '#shared/views/lights.ts';
import { useViewPart } from '../link/link.ts';
import { useSender } from '../link/sender.ts';
import { useText } from '../link/text.ts';
import { Refused } from '../ui/Refused.tsx';
import { useLightStyle } from './Pilot.tsx';
import { RaspPlan } from './RaspPlan.tsx';

const PRIMARIES = ['red', 'lime', 'blue'];

function captionOf(order: RemoteOrder): string {
  if (order === 'LOKALNE') return 'Zezwolenie na ster. LOKALNE';
  return order === 'AUTOMATYCZNE'
    ? 'Sterowanie AUTOMATYCZNE'
    : order.replace('ZAL', ' ZAŁ').replace('WYL', ' WYŁ');
}

function Field({ name, light }: { name: string; light: Light }): ReactNode {
  return (
    <span className="field" data-light={light} style={useLightStyle(light)}>
      {name}
    </span>
  );
}

function LitButton({ light, ...rest }: { light: Light } & ComponentProps<'button'>): ReactNode {
  return <button type="button" data-light={light} style={useLightStyle(light)} {...rest} />;
}

function Detail({
  crossing,
  onChoose,
}: {
  crossing: RaspCrossing;
  onChoose: (order: RemoteOrder) => void;
}): ReactNode {
  const { t, say } = useText();
  return (
    <div className="detail">
      <div className="row wrap faults">
        {Object.entries(crossing.faults).map(([name, present]) => (
          <Field key={name} name={name} light={present ? 'red' : 'off'} />
        ))}
      </div>
      <div className="orders">
        {(Object.entries(crossing.orders) as [RemoteOrder, Light][]).map(([order, light]) => (
          <LitButton
            key={order}
            light={light}
            title={t(`remote.${order}`)}
            onMouseDown={({ ctrlKey, button }) => ctrlKey && button === 2 && onChoose(order)}
            onKeyDown={({ ctrlKey, key }) => ctrlKey && key === ' ' && onChoose(order)}
          >
            {captionOf(order)}
          </LitButton>
        ))}
      </div>
      <RaspPlan crossing={crossing} />
      <ol className="mono" tabIndex={0}>
        {crossing.log.toReversed().map(({ tick, kind, what }, index) => (
          <li key={index}>
            {kind} {formatClockSeconds(tick)} {say(what)}
          </li>
        ))}
      </ol>
    </div>
  );
}

export function Rasp({ face: { post, crossings, asking, sound } }: { face: RaspFace }): ReactNode {
  const { t } = useText();
  const [send, refusal] = useSender(post);
  const [shown, setShown] = useState<string>();
  const second = useViewPart('clock', ({ tick }) => Math.floor(tick / SECOND)) ?? 0;
  const crossing = crossings.find(({ address }) => address === shown);
  const press = (key: string): void =>
    send({ type: 'remote', crossing: (crossing ?? crossings[0])?.address ?? '', key });
  const onKeyDown = (event: KeyboardEvent): void => {
    const chosen = crossings.some(({ orders }) => Object.values(orders).includes('flashing-blue'));
    const key =
      event.key === 'Escape' ? 'ESC' : event.key === 'Enter' && (event.ctrlKey ? 'KASUJ' : chosen && 'ENTER');
    if (!key) return;
    event.preventDefault();
    press(key);
  };
  // The button that is clicked is about to go, and Enter must still reach the screen.
  const answer = (key: string, name: string): ReactNode => (
    <button
      type="button"
      onClick={({ currentTarget }) => {
        currentTarget.closest('section')?.focus();
        press(key);
      }}
    >
      {name}
    </button>
  );
  return (
    <section
      className="device rasp"
      aria-label="RASP-UZK"
      tabIndex={-1}
      onKeyDown={onKeyDown}
      onContextMenu={(event) => event.preventDefault()}
    >
      <div className="row">
        <h3 className="grow">RASP-UZK {crossing && `· ${crossing.address}`}</h3>
        <button
          type="button"
          className={sound === 'none' ? undefined : 'attention'}
          title={t('remote.rasp-silence')}
          aria-label={t('remote.rasp-silence')}
          onClick={() => press('KASUJ')}
        >
          <svg viewBox="0 0 16 16" width={14} aria-hidden>
            <path d="M2 6h3l4-3v10l-4-3H2zM11 5q3 3 0 6" stroke="black" />
          </svg>
        </button>
        <i className="activity" style={{ background: PRIMARIES[second % PRIMARIES.length] }} />
      </div>
      {crossing && <p className="hint">{t('remote.rasp-hint')}</p>}
      {crossing ? (
        <Detail crossing={crossing} onChoose={press} />
      ) : (
        <div className="row wrap general">
          {crossings.map(({ address, km, fields }) => (
            <div key={address}>
              <Field name={`${address} km ${km}`} light="off" />
              {Object.entries(fields).map(([name, light]) => (
                <Field key={name} name={name} light={light} />
              ))}
            </div>
          ))}
        </div>
      )}
      {asking && (
        <div className="row asking" role="alertdialog" aria-label={captionOf(asking.order)}>
          <span className="grow">
            {t('remote.rasp-ask', { order: `${asking.crossing} ${captionOf(asking.order)}` })}
          </span>
          {answer('TAK', 'Tak')}
          {answer('ESC', 'Nie')}
        </div>
      )}
      <div className="row">
        <LitButton light="off" onClick={() => setShown(undefined)}>
          Wszystkie
        </LitButton>
        {crossings.map(({ address, km, tab }) => (
          <LitButton key={address} light={tab} onClick={() => setShown(address)}>
            {km}
          </LitButton>
        ))}
        <time className="grow mono">{formatClockSeconds(second * SECOND)}</time>
      </div>

      <Refused reason={refusal} />
    </section>
  );
}
