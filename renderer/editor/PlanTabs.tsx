import { type ReactNode, useEffect, useState } from 'react';
import { must } from '#shared/must.ts';
import type { Draft } from '#shared/timetable-sheet.ts';
import { DAY } from '#shared/units.ts';
import type { Call, TimetablePlan, Trial } from '#shared/views/traffic.ts';
import { Charts } from '../charts/Charts.tsx';
import { request, tell } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { clockOf, Compared } from '../timetable/Compared.tsx';
import { Extract } from '../timetable/Extract.tsx';
import { Problems, useAttempts } from '../ui/Problems.tsx';
import { ProgressBar } from '../ui/ProgressBar.tsx';
import { VirtualTable } from '../ui/VirtualTable.tsx';

// The editor's tabs that show what its table comes to.

interface Props {
  station: string;
  draft: Draft;
}

function Planned({
  station,
  draft,
  children,
}: Props & { children: (plan: TimetablePlan) => ReactNode }): ReactNode {
  const [plan, setPlan] = useState<TimetablePlan>();
  const { attempt, problems } = useAttempts();
  useEffect(
    () => attempt(() => request('draft.plan', { station, draft }).then(setPlan)),
    [attempt, station, draft],
  );
  return plan ? (
    children(plan)
  ) : (
    <div className="grow">
      <Problems problems={problems} />
    </div>
  );
}

export function ExtractTab(props: Props): ReactNode {
  return <Planned {...props}>{(plan) => <Extract plan={plan} />}</Planned>;
}

function dayEarlier(call: Call): Call {
  const { arrival, departure, time, stay, from, to } = call;
  return {
    ...call,
    arrival: arrival === null ? null : arrival - DAY,
    departure: departure === null ? null : departure - DAY,
    time: time - DAY,
    stay: { from: stay.from - DAY, to: stay.to - DAY },
    from: from && { ...from, time: from.time - DAY },
    to: to && { ...to, time: to.time - DAY },
  };
}

/** A day's trains, with those that run into it from the night before. */
function trainsOn(day: number, { calls }: TimetablePlan): { call: Call }[] {
  const yesterday = ((day + 5) % 7) + 1;
  const overnight = calls.filter(
    ({ days, stay, to }) => days.includes(yesterday) && (to?.time ?? stay.to) > DAY,
  );
  return [...overnight.map(dayEarlier), ...calls.filter(({ days }) => days.includes(day))].map((call) => ({
    call,
  }));
}

export function ChartsTab({
  day,
  trial,
  ...props
}: Props & { day: number; trial: Trial | undefined }): ReactNode {
  return (
    <Planned {...props}>
      {(plan) => <Charts plan={plan.charts} trains={trial?.calls ?? trainsOn(day, plan)} />}
    </Planned>
  );
}

interface TrialProps extends Props {
  day: number;
  trial: Trial | undefined;
  onResult: (trial: Trial) => void;
  onRow: (row: number) => void;
}

/** Leaving the tab gives the run up. */
export function TrialTab({ station, draft, day, trial, onResult, onRow }: TrialProps): ReactNode {
  const { t } = useText();
  const { attempt, busy, problems } = useAttempts();
  useEffect(() => () => tell('work.stop', {}), []);
  const late = (trial?.calls ?? [])
    .filter(({ delay }) => delay !== 0)
    .sort((a, b) => (b.delay ?? DAY) - (a.delay ?? DAY));
  const trains = (calls: Trial['calls']): number => new Set(calls.map(({ call }) => call.number)).size;
  const stuck = trains(late.filter(({ delay }) => delay === null));
  return (
    <>
      <div className="row">
        <button
          type="button"
          onClick={() =>
            busy
              ? tell('work.stop', {})
              : attempt(() => request('draft.trial', { station, draft, day }).then(onResult))
          }
        >
          {t(busy ? 'editor.trial-stop' : 'editor.trial-start')}
        </button>
        <ProgressBar busy={busy} />
        {!busy && (
          <span role="status" className={trial ? undefined : 'quiet'}>
            {trial
              ? t('editor.trial-result', {
                  trains: trains(trial.calls),
                  late: trains(late) - stuck,
                  stuck,
                  accidents: trial.accidents,
                })
              : t('editor.trial-about')}
          </span>
        )}
      </div>
      <Problems problems={problems} />
      <VirtualTable
        className="late"
        label={t('editor.trial')}
        columns={(
          [
            'timetable.train',
            'timetable.post',
            'timetable.arrival',
            'timetable.departure',
            'timetable.track',
            'editor.delay',
          ] as const
        ).map((code) => ({ heading: t(code), width: 140 }))}
        count={late.length}
        row={(index) => {
          const { row, call, actual, delay } = must(late[index]);
          return (
            <tr key={index}>
              <td>
                <button
                  type="button"
                  className="plain"
                  onClick={() => onRow(row)}
                >{`${call.category} ${call.number}`}</button>
              </td>
              <td>{call.post}</td>
              {(['arrival', 'departure'] as const).map((event) => (
                <td key={event}>
                  <Compared planned={clockOf(call[event])} actual={clockOf(actual[event])} />
                </td>
              ))}
              <td>
                <Compared planned={call.track} actual={actual.track} />
              </td>
              <td className="bad">{delay === null ? t('editor.never') : `+${delay} min`}</td>
            </tr>
          );
        }}
      />
    </>
  );
}
