import { Fragment, type ReactNode } from 'react';
import type { Mark } from '#shared/files/timetable.ts';
import { toMinute } from '#shared/time.ts';
import type { Beyond, Call, SwdrRow } from '#shared/views/traffic.ts';
import { useText } from '../link/text.ts';
import { remarksOn } from '../timetable/remarks.ts';
import { leavesAt, platformOf, signed, stampOf, StopCells } from './cells.tsx';
import { lateness } from './listing.ts';

export function Description({ call }: { call: Call }): ReactNode {
  const { t } = useText();
  const marked = (mark: Mark): string => (call.marks.includes(mark) ? '✓' : '–');
  const fields = [
    [t('swdr.number'), call.number],
    [t('swdr.name'), call.name],
    [t('heading.category'), call.category],
    [t('swdr.operator'), call.operator],
    [t('swdr.type'), t(`swdr.type-${call.kind}`)],
    [t('swdr.origin'), call.origin],
    [t('swdr.destination'), call.destination],
    [t('swdr.timetable'), t(`swdr.timetable-${call.kind}`)],
    [t('swdr.more'), call.kind === 'individual' && !call.from ? '' : call.consist],
    [t('heading.load'), call.load],
    [t('swdr.remarks'), remarksOn(call, t)],
    [t('swdr.out-of-gauge'), marked('PS')],
    ['TWR', marked('TWR')],
    ['TN', marked('TN')],
  ];
  return (
    <dl className="fill swdr-paper terms" tabIndex={0}>
      {fields.map(([name, value]) => (
        <Fragment key={name}>
          <dt>{name}</dt>
          <dd>
            <b>{value}</b>
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}

const ROUTE_COLUMNS = [
  'arrival-planned',
  'arrival-real',
  'arrival-delay',
  'entered',
  'order',
  'station',
  'ordered',
  'computed',
  'stop',
  'platform',
  'departure-planned',
  'departure-real',
  'departure-delay',
  'category',
  'line',
] as const;

/** A neighbour, as a call with only the time at which the train leaves or reaches it. */
function neighbourRow(row: SwdrRow, { post, time, line }: Beyond, event: 'arrival' | 'departure'): SwdrRow {
  const real = event === 'arrival' ? row.actual.gone : row.actual.sent;
  const seen = real === null ? null : ({ time: toMinute(real), by: 'controller' } as const);
  const to = event === 'departure' ? { post, time, line } : null;
  const call: Call = {
    ...row.call,
    post,
    to,
    arrival: null,
    departure: null,
    [event]: toMinute(time),
    stop: 'none',
    platform: null,
  };
  return { ...row, call, forecast: null, arrived: to ? null : seen, departed: to ? seen : null };
}

export function TrainRoute({ journey, date }: { journey: readonly SwdrRow[]; date: string }): ReactNode {
  const { t } = useText();
  const [first, last] = [journey[0], journey.at(-1)];
  const rows = [
    ...(first?.call.from ? [neighbourRow(first, first.call.from, 'departure')] : []),
    ...journey,
    ...(last?.call.to ? [neighbourRow(last, last.call.to, 'arrival')] : []),
  ];
  return (
    <div className="fill swdr-paper" tabIndex={0}>
      <table className="ruled" aria-label={t('swdr.route')}>
        <thead>
          <tr>
            {ROUTE_COLUMNS.map((column) => (
              <th key={column} scope="col">
                {t(`swdr.${column}`)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => {
            const { call, arrived, departed, delay } = row;
            return (
              <tr key={index}>
                <td>{stampOf(date, call.arrival)}</td>
                <td>{stampOf(date, arrived?.time)}</td>
                <td>{signed(lateness(call.arrival, arrived, delay))}</td>
                <td>{(arrived ?? departed) && '✓'}</td>
                <td>{index + 1}</td>
                <td className={row.forecast === null ? undefined : 'held'}>{call.post}</td>
                <StopCells call={call} />
                <td>{platformOf(call)}</td>
                <td>{stampOf(date, call.departure)}</td>
                <td>{stampOf(date, leavesAt(row)?.time)}</td>
                <td>{signed(lateness(call.departure, leavesAt(row), delay))}</td>
                <td>{call.category}</td>
                <td>{call.to?.line}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}

const LEGEND = {
  remarks: 'runs',
  withdrawn: 'cancelled',
  closure: 'cancelled',
  quality: 'arrival-delay',
  controller: 'category',
  dispatcher: 'category',
  special: 'number',
  individual: 'number',
  dangerous: 'from',
  dwell: 'ordered',
  stopped: 'departure-real',
  'ribbon-arrival': 'ribbon',
  'ribbon-departure': 'ribbon',
  'ribbon-through': 'ribbon',
  picked: 'ribbon',
} as const;

export function Legend(): ReactNode {
  const { t } = useText();
  return (
    <dl className="fill swdr-paper terms" tabIndex={0}>
      {(Object.keys(LEGEND) as (keyof typeof LEGEND)[]).map((colour) => (
        <Fragment key={colour}>
          <dt className={colour}>{t(`swdr.${LEGEND[colour]}`)}</dt>
          <dd>{t(`swdr.means-${colour}`)}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
