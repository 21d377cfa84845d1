import type { ReactNode } from 'react';
import type { Erp5Face, Erp6Face } from '#shared/views/crossings.ts';
import { useSender } from '../link/sender.ts';
import { useText } from '../link/text.ts';
import { Refused } from '../ui/Refused.tsx';
import { Pilot } from './Pilot.tsx';

export function Erp5({ face }: { face: Erp5Face }): ReactNode {
  const { t } = useText();
  const { post, address, km, lamps, counters, bellOff, sound } = face;
  const [send, refusal] = useSender(post);
  return (
    <section className="device erp5" aria-label={`ERP-5 ${address}`}>
      <h3 className={sound === 'none' ? undefined : 'attention'}>
        ERP-5 · {address} · km {km}
      </h3>
      <div className="row spread">
        {(['K', 'U', 'S'] as const).map((name) => (
          <Pilot key={name} name={name} light={lamps[name]} hint={t(`remote.erp5-${name}`)} />
        ))}
      </div>
      <div className="row spread">
        {Object.entries(counters).map(([name, count]) => (
          <span key={name} className="pilot">
            <b className="drum mono">{String(count).padStart(4, '0')}</b>
            {name}
          </span>
        ))}
      </div>
      <div className="row spread">
        {(['U', 'W', 'D'] as const).map((key) => (
          <button
            key={key}
            type="button"
            className="toggle"
            title={t(`remote.erp5-${key}`)}
            aria-pressed={key === 'D' ? bellOff : undefined}
            onClick={() => send({ type: 'remote', crossing: address, key })}
          >
            {key}
          </button>
        ))}
      </div>
      <Refused reason={refusal} />
    </section>
  );
}

const ERP6_LAMPS = 8;
const ERP6_KEYS = { UP: '↑', DOWN: '↓', CMD: 'CMD', ENTER: 'ENTER' };

export function Erp6({ face }: { face: Erp6Face }): ReactNode {
  const { t } = useText();
  const { post, rows, row, order, prompt, sound } = face;
  const [send, refusal] = useSender(post);
  const crossing = rows[0]?.address ?? '';
  return (
    <section className="device erp6" aria-label="ERP-6">
      <h3 className={sound === 'none' ? undefined : 'attention'}>ERP-6</h3>
      <div className="row spread">
        {Array.from({ length: ERP6_LAMPS }, (_, index) => (
          <Pilot key={index} name={String(index + 1)} light={rows[index]?.lamp ?? 'off'} />
        ))}
      </div>
      <div className="lcd mono" lang="pl">
        {rows.map(({ address, km, sensors, health, state }, index) => (
          <p key={address}>
            <span className={index === row ? 'chosen' : undefined}>{index + 1}</span> {km} {sensors.join(' ')}{' '}
            {health} {state}
          </p>
        ))}
        <p className="foot">
          <span title={order ? t(`remote.${order}`) : undefined}>{order}</span>
          <span>{prompt}</span>
        </p>
      </div>
      <div className="row spread">
        {Object.entries(ERP6_KEYS).map(([key, name]) => (
          <button key={key} type="button" onClick={() => send({ type: 'remote', crossing, key })}>
            {name}{' '}
          </button>
        ))}{' '}
      </div>
      <p className="hint">{t('remote.erp6-hint')}</p>
      <Refused reason={refusal} />
    </section>
  );
}
