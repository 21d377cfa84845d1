import './editor.css';
import { type ReactNode, useState } from 'react';
import type { LibraryListing, RequestInput } from '#shared/ipc.ts';
import { must } from '#shared/must.ts';
import { type Draft, SHEET_COLUMNS, type SheetPreview } from '#shared/timetable-sheet.ts';
import { request } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { uploadsOf } from '../link/upload.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { FileButton } from '../ui/FileButton.tsx';
import { Problems, useAttempts } from '../ui/Problems.tsx';
import { ProgressBar } from '../ui/ProgressBar.tsx';
import { Picker } from '../ui/Switcher.tsx';
import { VirtualTable } from '../ui/VirtualTable.tsx';
import { widthOf } from './columns.ts';

type Choice = RequestInput<'sheet.preview'>;

interface Props {
  station: LibraryListing['stations'][number];
  onEdit: (draft: Draft) => void;
  /** With the new timetable, unless the import was given up. */
  onDone: (id: string | null) => void;
}

/** The file as it was read, under a list for each column that says what it is taken for. */
function Preview({
  preview: { grid, flaws },
  onColumns,
}: {
  preview: SheetPreview;
  onColumns: (columns: Choice['columns']) => void;
}): ReactNode {
  const { t, say } = useText();
  const columns = grid.headings.map((heading, index) => ({
    width: Math.max(110, widthOf(grid.columns[index] ?? null)),
    heading: (
      <Picker
        label={t('import.column', { heading: heading || `#${index + 1}` })}
        options={['', ...SHEET_COLUMNS] as const}
        value={grid.columns[index] ?? ''}
        name={(column) => (column ? t(`heading.${column}`) : t('import.skip'))}
        onChange={(column) =>
          onColumns(grid.columns.map((one) => (one === column ? null : one)).with(index, column || null))
        }
      />
    ),
  }));
  return (
    <VirtualTable
      className="preview"
      label={t('import.preview')}
      columns={[{ heading: '', width: 48 }, ...columns]}
      count={grid.rows.length + 1}
      row={(index) => {
        const { line, cells } = grid.rows[index - 1] ?? { line: grid.headerLine, cells: grid.headings };
        return (
          <tr key={index}>
            <th scope="row" className="quiet">
              {line}
            </th>
            {grid.columns.map((column, at) => {
              const flaw = flaws.find((one) => one.row === index - 1 && one.column === column);
              return (
                <td
                  key={at}
                  className={flaw ? 'flaw' : column && index > 0 ? undefined : 'quiet'}
                  title={flaw && say(flaw.cause)}
                >
                  {cells[at]}
                </td>
              );
            })}
          </tr>
        );
      }}
    />
  );
}

export function SheetDialog({ station, onEdit, onDone }: Props): ReactNode {
  const { t } = useText();
  const { attempt, busy, problems } = useAttempts();
  const [shown, setShown] = useState<{ choice: Choice; preview: SheetPreview }>();
  const look = async (choice: Choice): Promise<void> =>
    setShown({ choice, preview: await request('sheet.preview', choice) });
  const open = async (files: File[]): Promise<void> => {
    setShown(undefined);
    await look({ station: station.id, file: must((await uploadsOf(files))[0]), via: [] });
  };
  const change = (changes: Partial<Choice>): void =>
    shown && attempt(() => look({ ...shown.choice, ...changes }));
  const { choice, preview } = shown ?? {};
  const via = choice?.via ?? [];
  const strangers = [...new Set([...via.map(({ stop }) => stop), ...(preview?.strangers ?? [])])]
    .filter(
      (name) =>
        !station.lines.some(({ address }) => address === name) || via.some(({ stop }) => stop === name),
    )
    .sort();
  const targets = ['', ...(preview?.directions ?? []), ...station.lines.map(({ address }) => address)];
  return (
    <Dialog
      title={`${t('import.sheet-title')}: ${station.name}`}
      full={shown !== undefined}
      onClose={() => onDone(null)}
    >
      <div className="row wrap">
        <FileButton label={t('import.choose-sheet')} onPick={(files) => attempt(() => open(files))} />
        <span className="quiet">{choice?.file.name ?? t('import.sheet-about')}</span>
        {preview && preview.sheets.length > 1 && (
          <Picker
            label={t('import.sheet')}
            options={preview.sheets}
            value={preview.sheet}
            name={String}
            onChange={(sheet) => change({ sheet, columns: undefined })}
          />
        )}
      </div>
      {preview && <Preview preview={preview} onColumns={(columns) => change({ columns })} />}
      <div className="row wrap">
        {strangers.map((stop) => (
          <span key={stop} className="row">
            {stop} →
            <Picker
              label={t('import.towards', { stop })}
              options={targets}
              value={via.find((one) => one.stop === stop)?.line ?? ''}
              name={(line) => line || '?'}
              onChange={(line) =>
                change({ via: [...via.filter((one) => one.stop !== stop), { stop, line }] })
              }
            />
          </span>
        ))}
      </div>
      <Problems problems={[...problems, ...(preview?.problems ?? [])]} />
      <div className="actions row">
        <span className="grow quiet">
          {preview && !busy && t('import.rows', { rows: preview.draft.rows.length })}
        </span>
        <ProgressBar busy={busy} />
        <button type="button" onClick={() => onDone(null)}>
          {t('dialog.cancel')}
        </button>
        <button type="button" disabled={busy || !preview} onClick={() => preview && onEdit(preview.draft)}>
          {t('import.edit')}
        </button>
        <button
          type="button"
          className="primary"
          disabled={busy || preview?.problems.length !== 0}
          onClick={() =>
            preview &&
            attempt(async () =>
              onDone(
                (await request('draft.save', { station: station.id, draft: preview.draft, id: null })).id,
              ),
            )
          }
        >
          {t('import.import')}
        </button>
      </div>
    </Dialog>
  );
}
