import './hump.css';
import type { ReactNode } from 'react';
import { HumpPosition } from '#shared/hump.ts';
import type { HumpView } from '#shared/views/hump.ts';
import { useView } from '../link/link.ts';
import { useSender } from '../link/sender.ts';
import { useText } from '../link/text.ts';
import { Refused } from '../ui/Refused.tsx';
import { Picker } from '../ui/Switcher.tsx';
import { Console, type ConsoleProps } from './Consoles.tsx';

function CutLists({ view: { lists, sorting, signals }, send }: ConsoleProps): ReactNode {
  const { t, say } = useText();
  return (
    <section className="cuts" aria-label={t('hump.list')}>
      <b>{t('hump.list')}</b>
      {lists.length === 0 && <p className="quiet">{t('hump.no-lists')}</p>}
      {signals.map(
        ({ name, waits }) =>
          waits &&
          lists.length > 0 && (
            <p key={name} className="warning">
              {name}: {say(waits)}
            </p>
          ),
      )}
      {lists.map(({ train, cuts }) => (
        <div key={train} className="row wrap">
          <span className="mono">{train}</span>
          {cuts.map(({ first, count, bound, track }) => (
            <span key={first} className="cut" title={bound}>
              {count} →
              <Picker
                label={t('hump.cut', { first })}
                options={sorting.map((one) => one.track)}
                value={track}
                name={String}
                onChange={(to) => send({ type: 'hump-cut', train, first, count, track: to })}
              />
            </span>
          ))}
        </div>
      ))}
    </section>
  );
}

function Hump({ view }: { view: HumpView }): ReactNode {
  const { t } = useText();
  const [send, refusal] = useSender(view.post);
  return (
    <div className="panel">
      <Refused reason={refusal} />
      <div className="hump" tabIndex={0}>
        {HumpPosition.options.map((position) => (
          <Console key={position} position={position} view={view} send={send} />
        ))}
        <CutLists view={view} send={send} />
        <section className="sorting" aria-label={t('hump.sorting')}>
          {view.sorting.map(({ track, destination, wagons, share }) => (
            <label key={track}>
              <b className="mono">{track}</b>
              <span className="clipped">{destination ?? t('hump.other')}</span>
              <meter value={share} />
              <span className="mono">{wagons}</span>
            </label>
          ))}
        </section>
      </div>
    </div>
  );
}

export function HumpPanel(): ReactNode {
  return useView('humps')?.map((view) => <Hump key={view.post} view={view} />);
}
