import { type ReactNode, useCallback, useMemo, useReducer, useState } from 'react';
import { message } from '#shared/message.ts';
import { InputError } from '#shared/problem.ts';
import {
  type Findings,
  MOST_ROWS,
  PLAIN_COLUMNS,
  SHEET_COLUMNS,
  type SheetColumn,
  type SheetRow,
} from '#shared/timetable-sheet.ts';
import { request } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { Problems, useAttempts } from '../ui/Problems.tsx';
import type { History } from './draft.ts';
import { type Cursor, DraftTable, pickedRows } from './DraftTable.tsx';
import { fillCells, repeated, sorted } from './edits.ts';
import { RepeatDialog } from './RepeatDialog.tsx';

const MOST_LISTED = 100;

interface Props {
  history: History;
  findings: Findings | undefined;
  cursor: Cursor;
  onCursor: (move: (cursor: Cursor) => Cursor) => void;
}

export function TrainsTab({ history, findings, cursor, onCursor }: Props): ReactNode {
  const { t, say } = useText();
  const {
    draft: { rows },
    change,
  } = history;
  const { attempt, problems } = useAttempts();
  const [everyColumn, setEveryColumn] = useState(false);
  const [repeating, setRepeating] = useState(false);
  const [actions, countAction] = useReducer((done: number) => done + 1, 0);
  const found = [...(findings?.flaws ?? []), ...(findings?.conflicts ?? [])];
  // A column that is in use stays, even while its only cell is being typed over.
  const wanted = SHEET_COLUMNS.filter(
    (column, index) =>
      everyColumn || index < PLAIN_COLUMNS + 2 || column === cursor.column || rows.some((row) => row[column]),
  )
    .toSorted((a, b) => Number(b === 'post') - Number(a === 'post'))
    .join();
  const columns = useMemo(() => wanted.split(',') as SheetColumn[], [wanted]);
  const [first, count] = pickedRows(cursor);
  const picked = rows.slice(first, first + count);

  const goTo = (row: number, column = cursor.column): void => onCursor(() => ({ row, column, anchor: row }));
  const onType = useCallback(
    (row: number, column: SheetColumn, text: string) =>
      change((draft) => ({ rows: fillCells(draft.rows, row, [column], [[text]]) }), `${row} ${column}`),
    [change],
  );
  const replace = (next: SheetRow[]): void => {
    if (next.length > MOST_ROWS)
      throw new InputError({
        cause: message('problem.table-too-large', { rows: MOST_ROWS, columns: SHEET_COLUMNS.length }),
      });
    change(() => ({ rows: next }));
  };
  const insert = (at: number, more: SheetRow[]): void =>
    replace([...rows.slice(0, at), ...more, ...rows.slice(at)]);
  const paste = async (text: string): Promise<void> => {
    const pasted = await request('sheet.paste', { text });
    if ('rows' in pasted) return insert(cursor.row, pasted.rows);
    const room = columns.slice(columns.indexOf(cursor.column));
    if (pasted.cells.some((line) => line.slice(room.length).some(Boolean)))
      throw new InputError({ cause: message('editor.paste-too-wide') });
    return replace(fillCells(rows, cursor.row, room, pasted.cells));
  };
  const action = (name: string, onClick: () => void, enabled = true): ReactNode => (
    <button
      type="button"
      disabled={!enabled}
      onClick={() => {
        countAction();
        attempt(async () => onClick());
      }}
    >
      {name}
    </button>
  );
  return (
    <>
      <div className="row wrap">
        {action(t('editor.undo'), history.undo, history.canUndo)}
        {action(t('editor.redo'), history.redo, history.canRedo)}
        {action(t('editor.insert'), () => insert(first, [{}]))}
        {action(
          t('editor.delete'),
          () => {
            replace(rows.toSpliced(first, count));
            goTo(first);
          },
          picked.length > 0,
        )}
        {action(`${t('editor.repeat')}…`, () => setRepeating(true), picked.length > 0)}
        {action(t('editor.sort'), () => replace(sorted(rows)), rows.length > 1)}
        <Checkbox label={t('editor.every-column')} checked={everyColumn} onChange={setEveryColumn} />
        <span className="grow clipped quiet hint">
          {t(`heading.${cursor.column}`)}: {t(`hint.${cursor.column}`)}
        </span>
      </div>
      <DraftTable
        rows={rows}
        columns={columns}
        cursor={cursor}
        refocus={repeating ? null : actions}
        findings={findings}
        onType={onType}
        onCursor={onCursor}
        onPaste={(text) => attempt(() => paste(text))}
      />
      <ul className="findings" aria-label={t('editor.findings')}>
        {found.slice(0, MOST_LISTED).map(({ row, column, cause }, index) => (
          <li key={index}>
            <button
              type="button"
              className={`plain ${index < (findings?.flaws.length ?? 0) ? 'bad' : 'warning'}`}
              onClick={() => goTo(row, column)}
            >
              {say(message('problem.in-cell', { row: row + 1, column: message(`heading.${column}`), cause }))}
            </button>
          </li>
        ))}
        {findings && found.length === 0 && (
          <li className="quiet">{t(rows.length > 0 ? 'editor.sound' : 'editor.empty')}</li>
        )}
      </ul>
      <Problems problems={problems} />
      {repeating && (
        <RepeatDialog
          rows={picked.length}
          onDone={(repetition) => {
            setRepeating(false);
            if (repetition) attempt(async () => insert(first + count, repeated(picked, repetition)));
          }}
        />
      )}
    </>
  );
}
