import { Fragment, type ReactNode } from 'react';
import { ACROSS, type Column, Sheet, SHEETS } from '#shared/registers.ts';
import type { RegisterRow } from '#shared/state/registers.ts';
import { useText } from '../link/text.ts';

/** All that was ever written in a cell, with only the last left standing. */
export function Written({ row: { cells, struck }, column }: { row: RegisterRow; column: Column }): ReactNode {
  const { say } = useText();
  return cells[column]?.map((writing, index, all) => {
    const text = typeof writing === 'string' ? writing : say(writing);
    return <Fragment key={index}>{struck || index < all.length - 1 ? <s>{text}</s> : text} </Fragment>;
  });
}

interface Props {
  sheet: Sheet;
  rows: readonly RegisterRow[];
  /** On the screen: what stands in a cell and at the end of a row, and the rows for writing in. */
  cell?: (row: RegisterRow, column: Column) => ReactNode;
  end?: (row: RegisterRow) => ReactNode;
  children?: ReactNode;
}

/** One page of a register, for the screen or for paper. */
export function Page({ sheet, rows, cell, end, children }: Props): ReactNode {
  const { t } = useText();
  const columns = SHEETS[sheet];
  return (
    <table className="ruled register">
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column}>{t(`column.${column}`)}</th>
          ))}
          {end && <td />}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.serial}>
            {(ACROSS in row.cells ? [ACROSS] : columns).map((column) => (
              <td key={column} colSpan={column === ACROSS ? columns.length : 1}>
                {cell?.(row, column) ?? <Written row={row} column={column} />}
              </td>
            ))}
            {end && <td className="ends">{end(row)}</td>}
          </tr>
        ))}
        {children}
      </tbody>
    </table>
  );
}
