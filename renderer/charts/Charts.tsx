import './charts.css';
import { type ReactNode, useState } from 'react';
import { DAY, HOUR, MINUTE, type Tick } from '#shared/units.ts';
import type { ChartPlan } from '#shared/views/traffic.ts';
import { useSize } from '../canvas/size.ts';
import { useText } from '../link/text.ts';
import { Picker, Switcher } from '../ui/Switcher.tsx';
import type { Plotted } from './Frame.tsx';
import { Occupation } from './Occupation.tsx';
import { TimeDistance } from './TimeDistance.tsx';

const KINDS = ['graph', 'tracks'] as const;
const HOURS = [1, 2, 4, 6, 12, 24];
const STEP = 5 * MINUTE;

interface Props {
  plan: ChartPlan;
  trains: readonly Plotted[];
  /** During a shift. The charts follow it until they are moved by hand. */
  now?: Tick;
}

/** The time–distance graph and the track-occupation chart. */
export function Charts({ plan, trains, now }: Props): ReactNode {
  const { t } = useText();
  const [ref, size] = useSize();
  const [kind, setKind] = useState<(typeof KINDS)[number]>('graph');
  const [way, setWay] = useState(0);
  const [hours, setHours] = useState(now === undefined ? 4 : 2);
  const [moved, setMoved] = useState<Tick | null>(null);

  const length = hours * HOUR;
  const rounded = (tick: Tick): Tick => Math.floor(tick / STEP) * STEP;
  const dayBegins = now === undefined ? 0 : rounded(now - DAY / 2);
  const first = trains.reduce((least, { call }) => (call.time < 0 ? least : Math.min(least, call.time)), DAY);
  const wanted = moved ?? rounded(now === undefined ? first - 3 * STEP : now - length / 3);
  const from = Math.max(dayBegins, Math.min(wanted, dayBegins + DAY - length));
  const span = size && { ...size, from, to: from + length, now };
  const shown = trains.filter(({ call, actual }) => {
    const open = actual?.track && call.to && actual.departure === null ? Infinity : call.time;
    const last = Math.max(
      call.stay.to,
      call.to?.time ?? open,
      actual?.gone ?? actual?.departure ?? actual?.arrival ?? open,
      open,
    );
    return last >= from && Math.min(call.stay.from, call.from?.time ?? Infinity) <= from + length;
  });
  const stretch = plan.stretches[way];
  return (
    <>
      <div className="bar wrap">
        <Switcher options={KINDS} value={kind} name={(one) => t(`chart.${one}`)} onChange={setKind} />
        {kind === 'graph' && plan.stretches.length > 1 && (
          <Picker
            label={t('chart.stretch')}
            options={[...plan.stretches.keys()]}
            value={way}
            onChange={setWay}
            name={(index) => `${plan.stretches[index]?.[0]?.post} – ${plan.stretches[index]?.at(-1)?.post}`}
          />
        )}
        <Picker
          label={t('chart.hours')}
          options={HOURS}
          value={hours}
          name={(one) => `${one} h`}
          onChange={setHours}
        />
        <input
          type="range"
          className="grow"
          style={{ minWidth: 120 }}
          aria-label={t('chart.from')}
          min={dayBegins}
          max={dayBegins + DAY - length}
          step={STEP}
          value={from}
          onChange={({ target }) => setMoved(Number(target.value))}
        />
        {now !== undefined && (
          <button type="button" aria-pressed={moved === null} onClick={() => setMoved(null)}>
            {t('chart.now')}
          </button>
        )}
        <span className="quiet clipped" title={t('chart.legend')}>
          {trains.some(({ actual }) => actual) && t('chart.legend')}
        </span>
      </div>
      <div ref={ref} className="fill">
        {span && kind === 'graph' && stretch && <TimeDistance stretch={stretch} trains={shown} span={span} />}
        {span && kind === 'tracks' && <Occupation tracks={plan.tracks} trains={shown} span={span} />}
      </div>
    </>
  );
}
