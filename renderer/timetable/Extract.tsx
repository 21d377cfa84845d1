import './timetable.css';
import { type ReactNode, useRef } from 'react';
import { must } from '#shared/must.ts';
import { formatClock } from '#shared/time.ts';
import { formatDays } from '#shared/timetable-sheet.ts';
import { DAY, type Tick } from '#shared/units.ts';
import { type Beyond, type Call, isEven, type TimetablePlan } from '#shared/views/traffic.ts';
import { download } from '../link/download.ts';
import { useText } from '../link/text.ts';
import { minutesOf } from '../ui/dates.ts';
import { PrintButton } from '../ui/PrintButton.tsx';
import { remarksOn } from './remarks.ts';

// The extract of the ISDR manual's §2.5.1.

const COLUMNS = [
  'odd',
  'even',
  'onto',
  'between',
  'from',
  'arrival',
  'dwell',
  'departure',
  'off',
  'to',
  'days',
  'notes',
] as const;
const PAGE_STYLE =
  'body{font:10pt sans-serif}table{border-collapse:collapse;width:100%}th,td{border:1px solid #777;padding:2px 5px}tr{break-inside:avoid}p{white-space:pre-wrap}';

function PostTable({ calls }: { calls: readonly Call[] }): ReactNode {
  const { t } = useText();
  const noteOf = (call: Call): string => remarksOn(call, t);
  const notes = new Map(
    [...new Set(calls.map(noteOf).filter(Boolean))].map((note, index) => [note, index + 1]),
  );
  const leg = (beyond: Beyond | null, time: Tick | null): string =>
    beyond && time !== null ? `${beyond.post} ${minutesOf(Math.abs(time - beyond.time))}` : '';
  return (
    <>
      <table className="ruled">
        <thead>
          <tr>
            {COLUMNS.map((column) => (
              <th key={column} scope="col">
                {t(`extract.${column}`)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {calls.map((call, index) => {
            const { number, category, from, to, arrival, departure, track, origin, destination } = call;
            const name = `${category} ${number}`;
            const through = call.stop === 'none';
            const cells = [
              isEven(number) ? '' : name,
              isEven(number) ? name : '',
              from && track,
              [origin, destination].filter(Boolean).join(' – '),
              leg(from, arrival),
              through ? '|' : arrival !== null && formatClock(arrival),
              !through && arrival !== null && departure !== null && minutesOf(departure - arrival),
              departure !== null && formatClock(departure),
              to && track,
              leg(to, departure),
              formatDays(call.days) + (call.kind === 'optional' ? `, ${t('extract.optional')}` : ''),
              notes.has(noteOf(call)) && `${notes.get(noteOf(call))})`,
            ];
            return (
              <tr key={index}>
                {cells.map((cell, column) => (
                  <td key={column}>{cell}</td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
      {[...notes].map(([note, number]) => (
        <p key={number}>{`${number}) ${note}`}</p>
      ))}
    </>
  );
}

/** With its buttons for printing and for saving as a page that needs nothing else. */
export function Extract({ plan }: { plan: TimetablePlan }): ReactNode {
  const { t, language } = useText();
  const shown = useRef<HTMLDivElement>(null);
  const inOrder = plan.calls.toSorted((a, b) => (a.time % DAY) - (b.time % DAY));
  const content = (
    <div className="extract">
      {[...Map.groupBy(inOrder, ({ post }) => post)].map(([post, calls]) => (
        <section key={post}>
          <h2>{`${t('extract.title')}: ${post}`}</h2>
          <p>{plan.name}</p>
          <PostTable calls={calls} />
        </section>
      ))}
      {plan.notes && <h3>{t('extract.own-notes')}</h3>}
      <p>{plan.notes}</p>
    </div>
  );
  // The page is built from elements, so that the browser escapes whatever a teacher has typed.
  const save = (): void => {
    const page = document.implementation.createHTMLDocument(plan.name);
    page.documentElement.lang = language;
    page.body.append(page.importNode(must(shown.current?.firstChild), true));
    const head = `<head><meta charset="utf-8"><style>${PAGE_STYLE}</style>`;
    download(
      `${plan.name}.html`,
      `<!doctype html>\n${page.documentElement.outerHTML.replace('<head>', head)}\n`,
    );
  };
  return (
    <>
      <div className="bar">
        <PrintButton sheet={() => content} />
        <button type="button" onClick={save}>
          {t('extract.save')}
        </button>
      </div>
      <div ref={shown} className="fill" tabIndex={0}>
        {content}
      </div>
    </>
  );
}
