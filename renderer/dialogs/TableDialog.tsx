import { type ReactNode, useEffect, useState } from 'react';
import { cellsOf, TABLE_COLUMNS, type TableRow } from '#shared/views/table.ts';
import { request, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { PrintButton } from '../ui/PrintButton.tsx';
import { Problems, useAttempts } from '../ui/Problems.tsx';

function Table({ rows }: { rows: readonly TableRow[] }): ReactNode {
  const { t } = useText();
  return (
    <table className="ruled">
      <thead>
        <tr>
          {(['route', 'speed', ...TABLE_COLUMNS] as const).map((column) => (
            <th key={column} scope="col">
              {t(`table.${column}`)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.name}>
            <th scope="row">{row.name}</th>
            <td>{row.kind === 'train' ? row.speed : 'Ms2'}</td>
            {TABLE_COLUMNS.map((column) => (
              <td key={column}>{cellsOf(row)[column]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function TableDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useText();
  const station = useViewPart('shift', (shift) => shift.station) ?? '';
  const [rows, setRows] = useState<TableRow[]>([]);
  const { attempt, problems } = useAttempts();
  useEffect(() => attempt(() => request('interlocking.table', {}).then(setRows)), [attempt]);
  const title = `${t('table.title')}: ${station}`;
  return (
    <Dialog title={title} onClose={onClose} wide>
      <div className="scrolled" tabIndex={0}>
        <Table rows={rows} />
      </div>
      <Problems problems={problems} />
      <div className="actions">
        <p className="grow quiet">{t('table.note')}</p>
        <PrintButton
          sheet={() => (
            <>
              <h2>{title}</h2>
              <Table rows={rows} />
            </>
          )}
        />
        <button type="button" onClick={onClose}>
          {t('dialog.close')}
        </button>
      </div>
    </Dialog>
  );
}
