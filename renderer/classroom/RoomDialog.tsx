import './classroom.css';
import { type ReactNode, useState } from 'react';
import type { RoomView } from '#shared/views/room.ts';
import { request, tell, useNoShift, useView, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { CloseButton } from '../ui/CloseButton.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Problems, useAttempts } from '../ui/Problems.tsx';
import { type ControlProps, Dealing, Intervening, Running } from './Controls.tsx';
import { SeatCard } from './SeatCard.tsx';

function OpenRoom({ room, onClose }: { room: RoomView; onClose: () => void }): ReactNode {
  const { t, word } = useText();
  const { attempt, problems } = useAttempts();
  const [done, setDone] = useState<string>();
  const [question, setQuestion] = useState<{ warning: string; proceed: () => void }>();
  const act: ControlProps['act'] = (work, { done: report, warning } = {}) => {
    setDone(undefined);
    setQuestion(warning ? { warning, proceed: () => act(work, { done: report }) } : undefined);
    if (!warning) attempt(() => work().then(() => setDone(report)));
  };
  const { work, seats } = room;
  return (
    <Dialog full title={t('room.title')} onClose={onClose}>
      <div className="row wrap door">
        <span className="quiet">{t('join.address')}</span>
        <b className="mono" data-room="address">
          {room.addresses.join('  ')}
        </b>
        <span className="quiet">{t('join.code')}</span>
        <b className="mono" data-room="code">
          {room.code}
        </b>
        <span className="grow clipped quiet">
          {work &&
            [work.title && word(work.title), work.station, work.exam && t('training.exam')]
              .filter(Boolean)
              .join(' · ')}
        </span>
      </div>
      <Dealing room={room} act={act} />
      {work && <Running room={room} act={act} />}
      {work && <Intervening room={room} act={act} />}
      {question && (
        <div className="row notice" role="alert">
          <span className="grow">{question.warning}</span>
          <button type="button" onClick={() => setQuestion(undefined)}>
            {t('dialog.cancel')}
          </button>
          <button type="button" className="primary" onClick={question.proceed}>
            {t('room.proceed')}
          </button>
        </div>
      )}
      <Problems problems={problems} />
      <ul className="fill seats">
        {Object.entries(seats).map(([id, seat]) => (
          <SeatCard
            key={id}
            {...{ id, seat, room }}
            onWatch={() => act(() => request('room.watch', { seat: id }).then(onClose))}
            onRemove={() =>
              act(() => request('room.seat', { seat: id, action: 'remove' }), {
                warning: t('room.removes', { name: seat.name }),
              })
            }
          />
        ))}
        {Object.keys(seats).length === 0 && <li className="empty">{t('room.nobody')}</li>}
      </ul>
      <div className="actions">
        <button
          type="button"
          onClick={() =>
            act(() => request('room.close', {}), {
              warning: t(room.unsaved ? 'room.loses-work' : 'room.closes'),
            })
          }
        >
          {t('room.close')}
        </button>
        <span className="grow clipped good" role="status">
          {done}
        </span>
        <button type="button" onClick={onClose}>
          {t('room.hide')}
        </button>
      </div>
    </Dialog>
  );
}

export function RoomDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useText();
  const room = useView('room');
  const { attempt, busy, problems } = useAttempts();
  if (room) return <OpenRoom room={room} onClose={onClose} />;
  return (
    <Dialog title={t('room.title')} onClose={onClose}>
      <p>{t('room.note')}</p>
      <Problems problems={problems} />
      <div className="actions">
        <CloseButton onClick={onClose} />
        <button
          type="button"
          className="primary"
          disabled={busy}
          onClick={() => attempt(() => request('room.open', {}))}
        >
          {t('room.open')}
        </button>
      </div>
    </Dialog>
  );
}

/** Says whose desk the instructor's windows show, or tells a trainee that the room waits. */
export function RoomStrip({ onOpen }: { onOpen: () => void }): ReactNode {
  const { t } = useText();
  const open = useViewPart('room', () => true);
  const watched = useViewPart('room', (room) => room.watched && room.seats[room.watched]?.name);
  const held = useViewPart('workstation', ({ guest }) => guest?.seat?.held);
  const idle = useNoShift();
  if (held !== undefined && (held || idle))
    return (
      <p className="waiting-room" role="status">
        {t(idle ? 'room.wait' : 'refusal.room-held')}
      </p>
    );
  return (
    open && (
      <section className="bar strip">
        <span className="grow">{watched ? t('room.watching', { name: watched }) : t('room.is-open')}</span>
        {watched && (
          <button type="button" onClick={() => tell('room.watch', { seat: null })}>
            {t('room.own-desk')}
          </button>
        )}
        <button type="button" className="primary" onClick={onOpen}>
          {t('room.back')}
        </button>
      </section>
    )
  );
}
