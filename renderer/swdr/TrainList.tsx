import { memo, type MouseEvent, type ReactNode } from 'react';
import { must } from '#shared/must.ts';
import { MINUTE, type Tick } from '#shared/units.ts';
import { carriesPassengers, isEven, type SwdrRow } from '#shared/views/traffic.ts';
import { useText } from '../link/text.ts';
import { VirtualTable } from '../ui/VirtualTable.tsx';
import { leavesAt, platformOf, signed, stampOf, StopCells } from './cells.tsx';
import { lateness, type Listed, type Ribbon } from './listing.ts';

const WIDTHS = {
  runs: 24,
  cancelled: 30,
  'arrival-planned': 86,
  'arrival-delay': 40,
  'arrival-real': 86,
  category: 46,
  odd: 62,
  even: 62,
  from: 120,
  to: 120,
  left: 34,
  line: 42,
  ordered: 56,
  computed: 50,
  stop: 48,
  platform: 44,
  'departure-planned': 86,
  'departure-delay': 40,
  'departure-real': 86,
  origin: 130,
  destination: 130,
  operator: 130,
};

interface RowProps {
  id: string;
  row: SwdrRow;
  date: string;
  mark: string | undefined;
  /** With an event, it asks for the train's menu there. */
  onPick: (id: string, event?: MouseEvent) => void;
}

function classes(marks: Record<string, unknown>): string {
  return Object.keys(marks)
    .filter((name) => marks[name])
    .join(' ');
}

const Row = memo(function Row({ id, row, date, mark, onPick }: RowProps): ReactNode {
  const { call, runs, arrived, departed, delay } = row;
  const cancelled = runs !== 'yes' && runs !== 'unknown';
  const leaves = leavesAt(row);
  const numberCell = (here: boolean): ReactNode => (
    <td
      className={classes({
        special: here && call.marks.length > 0,
        individual: here && call.kind === 'individual',
      })}
    >
      {here && call.number}
    </td>
  );
  const realCell = (planned: Tick | null, real: { time: Tick } | null, stopped = false): ReactNode => (
    <td className={classes({ stopped, expected: !real })}>
      {stampOf(date, real?.time ?? (planned !== null && delay > 0 ? planned + delay * MINUTE : null))}
    </td>
  );
  return (
    <tr
      className={mark}
      aria-selected={mark === 'picked'}
      onClick={(event) => onPick(id, mark === 'picked' ? event : undefined)}
      onContextMenu={(event) => onPick(id, event)}
    >
      <td className={classes({ remarks: call.notes || call.becomes })}>{runs === 'yes' && '✓'}</td>
      <td className={cancelled ? runs : undefined}>{cancelled && '✓'}</td>
      <td>{stampOf(date, call.arrival)}</td>
      <td className={classes({ quality: call.kind !== 'individual' && carriesPassengers(call) })}>
        {signed(lateness(call.arrival, arrived, delay))}
      </td>
      {realCell(call.arrival, arrived)}
      <td className={(departed ?? arrived)?.by}>{call.category}</td>
      {numberCell(!isEven(call.number))}
      {numberCell(isEven(call.number))}
      <td className={classes({ dangerous: call.marks.some((one) => one !== 'PS') })}>{call.from?.post}</td>
      <td>{call.to?.post}</td>
      <td>{call.left && 'L'}</td>
      <td>{call.to?.line}</td>
      <StopCells call={call} />
      <td>{platformOf(call)}</td>
      <td>{stampOf(date, call.departure)}</td>
      <td>{signed(lateness(call.departure, leaves, delay))}</td>
      {realCell(call.departure, leaves, row.forecast !== null)}
      <td>{call.origin}</td>
      <td>{call.destination}</td>
      <td>{call.operator}</td>
    </tr>
  );
});

interface Props extends Pick<RowProps, 'date' | 'onPick'> {
  rows: readonly Listed[];
  ribbon: Ribbon | undefined;
  picked: string | null;
}

export function TrainList({ rows, ribbon, picked, date, onPick }: Props): ReactNode {
  const { t } = useText();
  const at = rows.findIndex(([id]) => id === picked);
  const current = at < 0 ? ribbon?.index : at;
  return (
    <VirtualTable
      className="swdr-paper"
      label={t('swdr.list')}
      columns={Object.entries(WIDTHS).map(([column, width]) => ({
        width,
        heading: t(`swdr.${column as keyof typeof WIDTHS}`),
      }))}
      count={rows.length}
      show={current}
      centred={at < 0}
      onKeyDown={(event) => {
        const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
        const next = step && rows[(current ?? -1) + step];
        if (!next) return;
        event.preventDefault();
        onPick(next[0]);
      }}
      row={(index) => {
        const [id, row] = must(rows[index]);
        const mark = index === at ? 'picked' : index === ribbon?.index ? `ribbon-${ribbon.kind}` : undefined;
        return <Row key={id} id={id} row={row} date={date} mark={mark} onPick={onPick} />;
      }}
    />
  );
}
