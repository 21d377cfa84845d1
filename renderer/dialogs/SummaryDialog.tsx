import type { ReactNode } from 'react';
import { formatMinutes } from '#shared/time.ts';
import { tell, useView, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { CloseButton } from '../ui/CloseButton.tsx';
import { Dialog } from '../ui/Dialog.tsx';

interface Props {
  onClose: () => void;
  onOpen: (dialog: 'start' | 'load' | 'debrief') => void;
}

export function SummaryDialog({ onClose, onOpen }: Props): ReactNode {
  const { t, say } = useText();
  const shift = useView('shift');
  const delays = Object.values(useView('timetable') ?? {}).map(({ delay }) => delay);
  const waits = useView('crossings')?.map(({ longest }) => longest) ?? [];
  const guest = useViewPart('workstation', (view) => view.guest !== undefined);
  if (!shift) return null;
  const figures = [
    ['summary.due', shift.trains.due],
    ['summary.handled', shift.trains.handled],
    ['summary.late', delays.filter((delay) => delay > 0).length],
    ['summary.minutes', delays.reduce((sum, delay) => sum + delay, 0)],
    ['summary.stuck', shift.trains.stuck],
    ['summary.accidents', shift.accidents.length],
    ...(waits.length > 0 ? [['summary.road', formatMinutes(Math.max(...waits))] as const] : []),
  ] as const;
  const carryOn = (): void => {
    tell('clock.set', { paused: false });
    onClose();
  };
  return (
    <Dialog title={t(`summary.${shift.stoppedBy ?? 'so-far'}`)} onClose={onClose}>
      <dl className="terms">
        {figures.flatMap(([code, figure]) => [
          <dt key={code}>{t(code)}</dt>,
          <dd key={`${code} figure`} className="mono">
            {figure}
          </dd>,
        ])}
      </dl>
      {shift.accidents.length > 0 && (
        <ul className="problems">
          {shift.accidents.map((accident, index) => (
            <li key={index}>{say(accident)}</li>
          ))}
        </ul>
      )}
      <div className="actions">
        <CloseButton onClick={onClose} />
        <button type="button" onClick={() => onOpen('debrief')}>
          {t('training.debrief')}
        </button>
        {shift.stoppedBy && !guest && (
          <>
            <button type="button" onClick={carryOn}>
              {t('summary.carry-on')}
            </button>
            <button
              type="button"
              className="primary"
              onClick={() => onOpen(shift.stoppedBy === 'end' ? 'start' : 'load')}
            >
              {t(shift.stoppedBy === 'end' ? 'start.title' : 'load.title')}
            </button>
          </>
        )}
      </div>
    </Dialog>
  );
}
