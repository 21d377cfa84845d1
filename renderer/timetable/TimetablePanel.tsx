import './timetable.css';
import { memo, type ReactNode, useEffect, useRef } from 'react';
import type { TimetableRow } from '#shared/views/index.ts';
import { useView } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { clockOf, Compared } from './Compared.tsx';

const COLUMNS = [
  'train',
  'post',
  'from',
  'arrival',
  'departure',
  'to',
  'track',
  'state',
  'notes',
  'consist',
  'journey',
] as const;

const Row = memo(function Row({ row }: { row: TimetableRow }): ReactNode {
  const { t } = useText();
  const through = row.stop === 'none';
  return (
    <tr className={row.progress}>
      <th scope="row">
        <span className="mono">{row.number}</span> <span className="quiet">{row.category}</span>
      </th>
      {row.post !== null && <td>{row.post}</td>}
      <td>{row.from}</td>
      <td className="mono">
        {through ? (
          <abbr title={t('timetable.through')}>|</abbr>
        ) : (
          <Compared planned={clockOf(row.arrival)} actual={clockOf(row.actual.arrival)} />
        )}
        {row.stop === 'technical' && <abbr title={t('timetable.technical')}> pt</abbr>}
      </td>
      <td className="mono">
        <Compared planned={clockOf(row.departure)} actual={clockOf(row.actual.departure)} />
      </td>
      <td>{row.to}</td>
      <td className="mono">
        <Compared planned={row.track} actual={row.actual.track} />
      </td>
      <td className="state">
        {row.progress !== 'planned' && t(`progress.${row.progress}`)}
        {row.delay > 0 && <span className="bad"> +{row.delay} min</span>}
      </td>
      <td>{row.notes}</td>
      <td>{row.consist}</td>
      <td>{(row.origin || row.destination) && `${row.origin} – ${row.destination}`}</td>
    </tr>
  );
});

export function TimetablePanel(): ReactNode {
  const { t } = useText();
  const frame = useRef<HTMLDivElement>(null);
  const timeOf = ({ arrival, departure }: TimetableRow): number => arrival ?? departure ?? 0;
  const rows = Object.entries(useView('timetable') ?? {}).sort(([, a], [, b]) => timeOf(a) - timeOf(b));

  // Keeps the first train that is still to be dealt with near the top, under the last one that has been.
  const next = rows.findIndex(([, { progress }]) => progress !== 'handled');
  useEffect(() => {
    const row = frame.current?.querySelector('tbody')?.rows[next];
    if (row) frame.current?.scrollTo({ top: (next - 1) * row.offsetHeight });
  }, [next]);

  return (
    <div className="panel">
      <div ref={frame} className="fill" tabIndex={0}>
        <table className="timetable">
          <thead>
            <tr>
              {COLUMNS.filter((column) => column !== 'post' || rows[0]?.[1].post).map((column) => (
                <th key={column} scope="col">
                  {t(`timetable.${column}`)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([id, row]) => (
              <Row key={id} row={row} />
            ))}
          </tbody>
        </table>
        {rows.length === 0 && <p className="empty">{t('timetable.empty')}</p>}
      </div>
    </div>
  );
}
