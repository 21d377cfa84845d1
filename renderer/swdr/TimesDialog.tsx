import { type ReactNode, useState } from 'react';
import type { Outcome } from '#shared/commands.ts';
import { formatClock, parseClock } from '#shared/time.ts';
import { MINUTE, type Tick } from '#shared/units.ts';
import { sendCommand } from '../link/commands.ts';
import { useText } from '../link/text.ts';
import { CommandDialog, TimeField } from '../ui/CommandDialog.tsx';
import { leavesAt } from './cells.tsx';
import type { Listed } from './listing.ts';

const EVENTS = [
  ['arrival', 'from'],
  ['departure', 'to'],
] as const;

export function TimesDialog({
  train: [run, row],
  now,
  onClose,
}: {
  train: Listed;
  now: Tick;
  onClose: () => void;
}): ReactNode {
  const { t } = useText();
  const { call, post } = row;
  const clock = (tick: Tick | undefined): string => (tick === undefined ? '' : formatClock(tick));
  const [times, setTimes] = useState({
    arrival: clock(row.arrived?.time),
    departure: clock(leavesAt(row)?.time),
  });
  const [stopped, setStopped] = useState(row.forecast !== null);
  const send = (): Promise<Outcome> =>
    sendCommand({
      type: 'enter-times',
      post,
      run,
      stopped,
      arrival: times.arrival || undefined,
      departure: times.departure || undefined,
    });
  return (
    <CommandDialog
      title={`${t('swdr.times')}: ${call.category} ${call.number}`}
      action={t('save.save')}
      onSend={send}
      onClose={onClose}
    >
      <div className="fields">
        {EVENTS.filter(([, side]) => call[side]).map(([event]) => {
          const set = (time: string): void => setTimes({ ...times, [event]: time });
          const typed = times[event] ? parseClock(times[event]) : now;
          const shortcuts = [
            [t('swdr.as-planned'), call[event]],
            [t('chart.now'), now],
            ['−1', typed - MINUTE],
            ['+1', typed + MINUTE],
          ] as const;
          return (
            <TimeField
              key={event}
              optional
              label={t(stopped && event === 'departure' ? 'swdr.forecast' : `timetable.${event}`)}
              value={times[event]}
              onChange={set}
            >
              {shortcuts.map(
                ([name, tick]) =>
                  tick !== null && (
                    <button key={name} type="button" onClick={() => set(formatClock(tick))}>
                      {name}
                    </button>
                  ),
              )}
            </TimeField>
          );
        })}
      </div>
      {call.to && (
        <button
          type="button"
          aria-pressed={stopped}
          onClick={() => {
            setStopped(!stopped);
            // A forecast is no time of departure.
            if (stopped) setTimes({ ...times, departure: '' });
          }}
        >
          {t(stopped ? 'swdr.unstop' : 'swdr.mark-stopped')}
        </button>
      )}
    </CommandDialog>
  );
}
