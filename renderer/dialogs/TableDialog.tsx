import { type ReactNode, useEffect, useState } from 'react';
import { fold } from '#shared/ids.ts';
import { cellsOf, type ExclusionTable, TABLE_COLUMNS, type TableRow } from '#shared/views/table.ts';
import { request, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { CloseButton } from '../ui/CloseButton.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { PrintButton } from '../ui/PrintButton.tsx';
import { Problems, useAttempts } from '../ui/Problems.tsx';
import { Switcher } from '../ui/Switcher.tsx';
import { Exclusions } from './Exclusions.tsx';

/** A list breaks only between its items, so that no route's name is split. */
function unbroken(list: string): ReactNode {
  return list.split(/(?<=,) /).flatMap((item, index) => [
    <span key={index} className="clipped">
      {item}
    </span>,
    ' ',
  ]);
}

function Table({ rows }: { rows: readonly TableRow[] }): ReactNode {
  const { t } = useText();
  const several = rows.some(({ post }) => post !== rows[0]?.post);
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
          <tr key={`${row.post} ${row.name}`}>
            {' '}
            <th scope="row">
              {several && `${row.post}: `}
              {row.name}
              {row.via.length > 0 && (
                <div className="quiet">{t('desk.by-way-of', { via: row.via.join(', ') })}</div>
              )}
            </th>
            <td>{row.kind === 'train' ? row.speed : 'Ms2'}</td>
            {TABLE_COLUMNS.map((column) => (
              <td key={column}>{unbroken(cellsOf(row)[column])}</td>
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
  const [all, setRows] = useState<TableRow[]>([]);
  const [search, setSearch] = useState('');
  const [exclusions, setExclusions] = useState<ExclusionTable[]>([]);
  const [tab, setTab] = useState<'table' | 'exclusions'>('table');
  const plain = (text: string): string =>
    fold(text)
      .replace(/[\s:–-]+/g, ' ')
      .trim();
  const rows = all.filter(({ post, name }) => plain(`${post} ${name}`).includes(plain(search)));
  const { attempt, problems } = useAttempts();
  useEffect(() => attempt(() => request('interlocking.table', {}).then(setRows)), [attempt]);
  useEffect(() => attempt(() => request('interlocking.exclusions', {}).then(setExclusions)), [attempt]);
  const title = `${t(`${tab}.title`)}: ${station}`;
  const shown = tab === 'table' ? <Table rows={rows} /> : <Exclusions tables={exclusions} />;
  return (
    <Dialog title={title} onClose={onClose} wide>
      <div className="row">
        {tab === 'table' && (
          <input
            type="search"
            className="grow"
            aria-label={t('table.search')}
            placeholder={t('table.search')}
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
        )}
        {exclusions.length > 0 && (
          <Switcher
            options={['table', 'exclusions'] as const}
            value={tab}
            name={(one) => t(`${one}.title`)}
            onChange={setTab}
          />
        )}
      </div>
      <div className="scrolled" tabIndex={0}>
        {shown}
      </div>
      <Problems problems={problems} />
      <div className="actions">
        <p className="grow quiet">{t(`${tab}.note`)}</p>
        <PrintButton
          sheet={() => (
            <>
              <h2>{title}</h2>
              {shown}
            </>
          )}
        />
        <CloseButton onClick={onClose} />
      </div>
    </Dialog>
  );
}
