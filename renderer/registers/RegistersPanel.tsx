import './registers.css';
import { type ReactNode, useRef, useState } from 'react';
import { SeatCommand } from '#shared/commands.ts';
import type { Message } from '#shared/message.ts';
import { must } from '#shared/must.ts';
import { ACROSS, type Column, SHEETS } from '#shared/registers.ts';
import type { RegisterRow } from '#shared/state/registers.ts';
import type { RegistersView } from '#shared/views/registers.ts';
import { sendCommand } from '../link/commands.ts';
import { download } from '../link/download.ts';
import { request, useView } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { CommandDialog } from '../ui/CommandDialog.tsx';
import { PrintButton } from '../ui/PrintButton.tsx';
import { Problems, useAttempts } from '../ui/Problems.tsx';
import { Refused } from '../ui/Refused.tsx';
import { Page, Written } from './Page.tsx';

type Cells = Partial<Record<Column, string>>;
type Write = (cells: Cells, row?: number) => Promise<boolean>;

const LONGEST = 500;

/** What is typed stays until it has been accepted. */
function NewRow({
  columns,
  span,
  write,
  draft: [cells, setCells],
}: {
  columns: readonly Column[];
  span: number;
  write: Write;
  draft: [Cells, (cells: Cells) => void];
}): ReactNode {
  const { t } = useText();
  const row = useRef<HTMLTableRowElement>(null);
  const enter = async (): Promise<void> => {
    if (!(await write(cells))) return;
    setCells({});
    row.current?.querySelector('input')?.focus();
  };
  return (
    <tr ref={row}>
      {columns.map((column) => (
        <td key={column} colSpan={span}>
          <input
            size={1}
            maxLength={LONGEST}
            aria-label={t('registers.new', { column: t(`column.${column}`) })}
            placeholder={column === ACROSS ? t('column.across') : undefined}
            value={cells[column] ?? ''}
            onChange={({ target }) => setCells({ ...cells, [column]: target.value })}
            onKeyDown={({ key }) => key === 'Enter' && void enter()}
          />
        </td>
      ))}
      <td className="ends">
        <button
          type="button"
          aria-label={t('registers.enter')}
          title={t('registers.enter')}
          onClick={() => void enter()}
        >
          +
        </button>
      </td>
    </tr>
  );
}

function Cell({ row, column, write }: { row: RegisterRow; column: Column; write: Write }): ReactNode {
  const { t, say } = useText();
  const [typed, setTyped] = useState<string | null>(null);
  const [corrected, setCorrected] = useState(false);
  const last = row.cells[column]?.at(-1) ?? '';
  const standing = typeof last === 'string' ? last : say(last);
  const finish = (): void => {
    if (typed === null || typed === standing) setTyped(null);
    else void write({ [column]: typed }, row.serial).then((written) => written && setTyped(null));
  };
  if (typed !== null)
    return (
      <input
        autoFocus
        size={1}
        maxLength={LONGEST}
        aria-label={t(`column.${column}`)}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
        onBlur={finish}
        onKeyDown={({ key }) => {
          setCorrected(key === 'Enter' || key === 'Escape');
          if (key === 'Enter') finish();
          if (key === 'Escape') setTyped(null);
        }}
      />
    );
  return (
    <button
      type="button"
      className="cell"
      autoFocus={corrected}
      title={t('registers.correct', { column: t(`column.${column}`) })}
      onClick={() => setTyped(standing)}
    >
      <Written row={row} column={column} />
    </button>
  );
}

function Registers({ view: { pages, rows: all, automatic } }: { view: RegistersView }): ReactNode {
  const { t, say } = useText();
  const [chosen, setChosen] = useState('');
  const [drafts, setDrafts] = useState<Record<string, Cells>>({});
  const [striking, setStriking] = useState<number | null>(null);
  const [refusal, setRefusal] = useState<Message | null>(null);
  const { attempt, problems } = useAttempts();
  const { id, post, sheet, line, title } = must(pages.find((page) => page.id === chosen) ?? pages[0]);
  const rows = Object.values(all).filter(({ page }) => page === id);
  const send = async (command: SeatCommand): Promise<boolean> => {
    const outcome = await sendCommand({ ...command, post });
    setRefusal(outcome.accepted ? null : outcome.reason);
    return outcome.accepted;
  };
  const write: Write = (cells, row) => send({ type: 'write', sheet, line, row, cells });
  const draft = (key: string): [Cells, (cells: Cells) => void] => [
    drafts[key] ?? {},
    (cells) => setDrafts({ ...drafts, [key]: cells }),
  ];
  const save = async (): Promise<void> =>
    download(`${id.replaceAll('/', '-')}.csv`, await request('registers.export', { page: id }));
  const strike = ({ serial, struck }: RegisterRow): ReactNode =>
    !struck && (
      <button
        type="button"
        className="plain"
        aria-label={t('registers.strike')}
        title={t('registers.strike')}
        onClick={() => setStriking(serial)}
      >
        <s>ab</s>
      </button>
    );
  return (
    <div className="panel registers">
      <div className="bar">
        <select
          className="grow"
          aria-label={t('registers.page')}
          value={id}
          onChange={({ target }) => setChosen(target.value)}
        >
          {pages.map((page) => (
            <option key={page.id} value={page.id}>
              {say(page.title)}
            </option>
          ))}
        </select>
        <Checkbox
          label={t('registers.automatic')}
          checked={automatic}
          onChange={(on) => void send({ type: 'automatic-registers', on })}
        />
        <PrintButton
          sheet={() => (
            <>
              <h2>{say(title)}</h2>
              <Page sheet={sheet} rows={rows} />
            </>
          )}
        />
        <button type="button" onClick={() => attempt(save)}>
          CSV
        </button>
      </div>
      <div className="fill from-bottom">
        <Page
          key={id}
          sheet={sheet}
          rows={rows}
          end={strike}
          cell={(row, column) => (row.struck ? undefined : <Cell {...{ row, column, write }} />)}
        >
          <NewRow columns={SHEETS[sheet]} span={1} write={write} draft={draft(id)} />
          {sheet === 'R146' && (
            <NewRow columns={[ACROSS]} span={SHEETS.R146.length} write={write} draft={draft(id + ACROSS)} />
          )}
        </Page>
      </div>
      {striking !== null && (
        <CommandDialog
          title={t('registers.strike')}
          action={t('registers.strike')}
          onClose={() => setStriking(null)}
          onSend={() => sendCommand({ type: 'strike', row: striking, post })}
        >
          <p>{t('registers.strike-text')}</p>
        </CommandDialog>
      )}
      <Refused reason={refusal} />
      <Problems problems={problems} />
    </div>
  );
}

export function RegistersPanel(): ReactNode {
  const view = useView('registers');
  return view && <Registers view={view} />;
}
