import type { ReactNode } from 'react';
import { type Aspect, ASPECTS } from '#shared/aspects.ts';
import { HUMP_BUTTONS, type HumpCommand, type HumpPosition } from '#shared/hump.ts';
import type { HumpView } from '#shared/views/hump.ts';
import { useLit } from '../canvas/blink.ts';
import { Pilot } from '../crossings/Pilot.tsx';
import { useText } from '../link/text.ts';
import { Checkbox } from '../ui/Checkbox.tsx';

export interface ConsoleProps {
  view: HumpView;
  send: (command: HumpCommand) => void;
}

/** The signal as the driver sees it. */
function Repeater({ name, aspect }: { name: string; aspect: Aspect }): ReactNode {
  const { figure = [], flashes } = ASPECTS[aspect];
  const lit = useLit(flashes === true);
  return (
    <svg className="repeater" viewBox="-2 -2 4 4" role="img" aria-label={`${name}: ${aspect}`}>
      {lit && figure.map(([x, y], index) => <circle key={index} cx={x * 1.15} cy={y * 1.15} r={0.42} />)}
    </svg>
  );
}

function Lamps({
  position,
  signal: { name, lamps, aspect, from },
}: {
  position: HumpPosition;
  signal: HumpView['signals'][number];
}): ReactNode {
  const { t } = useText();
  const { dispatcher, operator, shunter } = lamps;
  if (position === 'local') return null;
  if (position === 'dispatcher')
    return <Pilot name={`DzTr ${from}`} light={dispatcher.DzTr} hint={t('hump.tracks', { tracks: from })} />;
  if (position === 'shunter')
    return (
      <>
        <Pilot name="OzTr" light={shunter.OzTr} />
        <Repeater name={name} aspect={aspect} />
      </>
    );
  return (
    <>
      <Pilot name="OzTr" light={operator.OzTr} />
      <Pilot name="DzTrSU" light={operator.DzTrSU} />
      <span className="chambers">
        <Pilot name="Rt1" light={operator['Tr-red']} />
        <Pilot name="Rt2–5" light={operator['Tr-white']} />
      </span>
      <Pilot name={t('hump.zone')} light={operator.zone} />
    </>
  );
}

function OperatorsOwn({ view: { points, automatic, failed }, send }: ConsoleProps): ReactNode {
  const { t } = useText();
  return (
    <div className="row wrap">
      {points.map(({ address, position, locked }) => (
        <span key={address} className="row">
          {t('hump.point', { device: address })}
          {(['plus', 'minus'] as const).map((to) => (
            <button
              key={to}
              type="button"
              aria-pressed={position === to}
              onClick={() => send({ type: 'hump-point', point: address, to })}
            >
              {to === 'plus' ? '+' : '−'}
            </button>
          ))}
          {locked && t('hump.locked')}
        </span>
      ))}
      <Checkbox
        label={t('hump.automatic')}
        checked={automatic}
        onChange={(on) => send({ type: 'hump-automatic', on })}
      />
      <Pilot name="asr" light={failed ? 'flashing-red' : 'off'} hint={t('fault.asr')} />
    </div>
  );
}

/** One position's buttons and lamps, with a row for each hump signal. */
export function Console({ position, ...props }: ConsoleProps & { position: HumpPosition }): ReactNode {
  const { t } = useText();
  const { view, send } = props;
  return (
    <section className="console" aria-label={t(`hump.${position}`)}>
      <header className="row">
        <b className="grow">{t(`hump.${position}`)}</b>
        {(position === 'operator' || position === 'shunter') && (
          <Checkbox
            label={t('hump.mine')}
            checked={view.staff[position] === 'person'}
            onChange={(on) => send({ type: 'hump-staff', position, to: on ? 'person' : 'simulated' })}
          />
        )}
      </header>
      {view.signals.map((signal) => (
        <div key={signal.name} className="row" role="group" aria-label={signal.name}>
          <b className="mono">{signal.name}</b>
          <Lamps position={position} signal={signal} />
          {HUMP_BUTTONS[position].map((button) => (
            <button
              key={button}
              type="button"
              className={button === 'AwTr' ? 'emergency' : undefined}
              title={t(`hump.${button}`)}
              onClick={() => send({ type: 'hump-button', position, button, signal: signal.name })}
            >
              {button}
            </button>
          ))}
        </div>
      ))}
      {position === 'operator' && <OperatorsOwn {...props} />}
    </section>
  );
}
