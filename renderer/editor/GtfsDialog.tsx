import './editor.css';
import { type ReactNode, useState } from 'react';
import type { LibraryListing, Upload } from '#shared/ipc.ts';
import { SheetRow } from '#shared/timetable-sheet.ts';
import { request } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { uploadsOf } from '../link/upload.ts';
import { today } from '../ui/dates.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { FileButton } from '../ui/FileButton.tsx';
import { Form } from '../ui/Form.tsx';
import { Problems, useAttempts } from '../ui/Problems.tsx';
import { ProgressBar } from '../ui/ProgressBar.tsx';
import { VirtualTable } from '../ui/VirtualTable.tsx';
import { widthOf } from './columns.ts';
import { guessLines } from './directions.ts';

const PREVIEWED = ['number', 'from', 'arrival', 'departure', 'to', 'origin', 'destination'] as const;

interface Props {
  station: LibraryListing['stations'][number];
  /** With the new timetable and its day, unless the import was given up. */
  onDone: (made?: { id: string; date: string }) => void;
}

/** Two steps: the feed, a stop and a day; then the line that leads to each neighbouring stop. */
export function GtfsDialog({ station, onDone }: Props): ReactNode {
  const { t } = useText();
  const { attempt, busy, problems } = useAttempts();
  const [source, setSource] = useState({ files: [] as Upload[], stop: '', date: today() });
  const [via, setVia] = useState<{ stop: string; line: string }[] | null>(null);
  const [rows, setRows] = useState<SheetRow[]>([]);
  const lines = station.lines.filter(({ inner }) => !inner);
  const [consist, setConsist] = useState('EN57');
  const change = (changes: Partial<typeof source>): void => {
    setSource((earlier) => ({ ...earlier, ...changes }));
    setVia(null);
  };

  const proceed = async (): Promise<void> => {
    if (via)
      return onDone({
        ...(await request('gtfs.import', { ...source, station: station.id, via, consist })),
        date: source.date,
      });
    const preview = await request('gtfs.preview', source);
    setRows(preview.rows);
    return setVia(guessLines(preview.neighbours, preview.rows, lines));
  };

  return (
    <Dialog title={t('import.title')} wide={via !== null} onClose={() => onDone()}>
      <Form onSubmit={() => attempt(proceed)}>
        <p className="quiet">{t('import.about', { station: station.name })}</p>
        <div className="fields">
          <span>{t('import.feed')}</span>
          <div className="row">
            <FileButton
              multiple
              label={t('import.choose')}
              onPick={(files) => attempt(async () => change({ files: await uploadsOf(files) }))}
            />
            <span className="grow clipped quiet">{source.files.map(({ name }) => name).join(', ')}</span>
          </div>
          <label>
            {t('import.stop')}
            <input
              required
              maxLength={500}
              value={source.stop}
              onChange={({ target }) => change({ stop: target.value })}
            />
          </label>
          <label>
            {t('start.day')}
            <input
              type="date"
              required
              max="9998-12-31"
              value={source.date}
              onChange={({ target }) => change({ date: target.value })}
            />
          </label>
          <label>
            {t('timetable.consist')}
            <input
              required
              maxLength={120}
              value={consist}
              onChange={({ target }) => setConsist(target.value)}
            />
          </label>
          {via?.map(({ stop, line }, index) => (
            <label key={stop}>
              {t('import.towards', { stop })}
              <select
                value={line}
                onChange={({ target }) => setVia(via.with(index, { stop, line: target.value }))}
              >
                {lines.map(({ address, neighbour }) => (
                  <option key={address} value={address}>{`${address} – ${neighbour}`}</option>
                ))}
              </select>
            </label>
          ))}
        </div>
        {via && (
          <VirtualTable
            className="preview"
            label={t('import.preview')}
            columns={PREVIEWED.map((column) => ({ heading: t(`heading.${column}`), width: widthOf(column) }))}
            count={rows.length}
            row={(index) => (
              <tr key={index}>
                {PREVIEWED.map((column) => (
                  <td key={column}>{rows[index]?.[column]}</td>
                ))}
              </tr>
            )}
          />
        )}
        <Problems problems={problems} />{' '}
        <div className="actions row">
          <span className="grow quiet">{via && t('import.rows', { rows: rows.length })}</span>
          <ProgressBar busy={busy} />
          <button type="button" onClick={() => onDone()}>
            {t('dialog.cancel')}
          </button>
          <button type="submit" className="primary" disabled={busy || source.files.length === 0}>
            {t(via ? 'import.import' : 'import.next')}
          </button>
        </div>
      </Form>
    </Dialog>
  );
}
