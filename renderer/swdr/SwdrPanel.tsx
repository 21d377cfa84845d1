import './swdr.css';
import * as Menu from '@radix-ui/react-dropdown-menu';
import { type MouseEvent, type ReactNode, useCallback, useMemo, useRef, useState } from 'react';
import { SeatCommand } from '#shared/commands.ts';
import { formatClock } from '#shared/time.ts';
import { MINUTE, type Tick } from '#shared/units.ts';
import { useView, useViewPart } from '../link/link.ts';
import { useSender } from '../link/sender.ts';
import { useText } from '../link/text.ts';
import { remarksOn } from '../timetable/remarks.ts';
import { AnchoredMenu } from '../ui/Menus.tsx';
import { Refused } from '../ui/Refused.tsx';
import { Picker, Switcher } from '../ui/Switcher.tsx';
import { CONFIRMATIONS, type Filter, journeyOf, KINDS, type Listed, listed, ribbonAt } from './listing.ts';
import { TimesDialog } from './TimesDialog.tsx';
import { Tools } from './Tools.tsx';
import { Description, Legend, TrainRoute } from './TrainDetails.tsx';
import { TrainList } from './TrainList.tsx';

const TABS = ['list', 'description', 'route', 'legend'] as const;

/** Each takes the present time. */
function QuickItems({
  train: [run, { call }],
  now,
  send,
}: {
  train: Listed;
  now: Tick;
  send: (command: SeatCommand) => void;
}): ReactNode {
  const { t } = useText();
  const time = formatClock(now);
  const choices = [
    ['through', call.from && call.to && { arrival: time, departure: time }],
    ['arrival', call.from && { arrival: time }],
    ['departure', call.to && { departure: time }],
  ] as const;
  return choices.map(
    ([name, times]) =>
      times && (
        <Menu.Item key={name} onSelect={() => send({ type: 'enter-times', run, ...times })}>
          {t(`swdr.confirm-${name}`)}
        </Menu.Item>
      ),
  );
}

export function SwdrPanel(): ReactNode {
  const { t } = useText();
  const frame = useRef<HTMLDivElement>(null);
  const all = useView('swdr');
  const posts = useView('deskPlans') ?? [];

  const date = useViewPart('shift', (shift) => shift.date);
  const now = useViewPart('clock', ({ tick }) => tick - (tick % MINUTE)) ?? 0;
  const [tab, setTab] = useState<(typeof TABS)[number]>('list');
  const [chosen, setChosen] = useState<Filter>({ post: '', confirmation: 'all', kind: 'any', number: '' });
  const [picked, setPicked] = useState<string | null>(null);
  const [menuAt, setMenuAt] = useState<{ x: number; y: number } | null>(null);
  const [entering, setEntering] = useState<string | null>(null);
  const post = chosen.post || (posts[0]?.post ?? '');
  const [send, refusal] = useSender(post);
  const rows = useMemo(() => listed(all ?? {}, { ...chosen, post }), [all, chosen, post]);
  const onPick = useCallback((id: string, event?: MouseEvent) => {
    const box = frame.current?.getBoundingClientRect();
    event?.preventDefault();
    setPicked(id);
    setMenuAt(event && box ? { x: event.clientX - box.x, y: event.clientY - box.y } : null);
  }, []);
  if (!all || date === undefined) return null;

  const ribbon = ribbonAt(rows, now);
  const train = rows.find(([id]) => id === picked) ?? rows[ribbon?.index ?? 0];
  const filter = (changes: Partial<Filter>): void => setChosen({ ...chosen, ...changes });
  const entered = all[entering ?? ''];
  return (
    <div ref={frame} className="panel swdr">
      <div className="bar wrap">
        <Switcher options={TABS} value={tab} name={(one) => t(`swdr.${one}`)} onChange={setTab} />
        <span className="grow" />
        {posts.length > 1 && (
          <Picker
            label={t('timetable.post')}
            options={posts.map((one) => one.post)}
            value={post}
            name={(id) => posts.find((one) => one.post === id)?.name ?? id}
            onChange={(id) => filter({ post: id })}
          />
        )}
        <Picker
          label={t('swdr.confirmation')}
          options={CONFIRMATIONS}
          value={chosen.confirmation}
          name={(one) => t(`swdr.show-${one}`)}
          onChange={(confirmation) => filter({ confirmation })}
        />
        <Picker
          label={t('swdr.trains')}
          options={KINDS}
          value={chosen.kind}
          name={(one) => t(`swdr.show-${one}`)}
          onChange={(kind) => filter({ kind })}
        />
        <input
          type="search"
          aria-label={t('swdr.number')}
          placeholder={t('swdr.number')}
          onChange={({ target }) => target.value === '' && filter({ number: '' })}
          onKeyDown={({ key, currentTarget }) =>
            key === 'Enter' && filter({ number: currentTarget.value.trim() })
          }
        />
        <Tools post={post} suggested={picked === null ? '' : (train?.[1].call.number ?? '')} />
      </div>
      {tab === 'list' && train && (
        <div className="bar">
          <b className="mono">{train[1].call.number}</b>
          <span className="grow clipped" title={`${t('swdr.remarks')}: ${remarksOn(train[1].call, t)}`}>
            {remarksOn(train[1].call, t)}
          </span>
          <input
            key={train[0] + train[1].note}
            aria-label={t('swdr.own-note')}
            placeholder={t('swdr.own-note')}
            maxLength={500}
            defaultValue={train[1].note}
            onFocus={() => setPicked(train[0])}
            onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
            onBlur={({ target }) =>
              target.value !== train[1].note && send({ type: 'own-note', run: train[0], note: target.value })
            }
          />
          <button type="button" onClick={() => setEntering(train[0])}>
            {t('swdr.times')}
          </button>
          <button type="button" aria-pressed={picked === null} onClick={() => setPicked(null)}>
            {t('swdr.ribbon')}
          </button>
        </div>
      )}
      <Refused reason={refusal} />
      {tab === 'legend' ? (
        <Legend />
      ) : !train ? (
        <p className="empty" role="status">
          {chosen.number ? t('swdr.not-found', { train: chosen.number }) : t('swdr.none')}
        </p>
      ) : (
        <>
          {tab === 'list' && (
            <TrainList rows={rows} ribbon={ribbon} picked={picked} date={date} onPick={onPick} />
          )}
          {tab === 'description' && <Description call={train[1].call} />}
          {tab === 'route' && <TrainRoute journey={journeyOf(all, train[0])} date={date} />}
        </>
      )}
      {menuAt && train && (
        <AnchoredMenu at={menuAt} onDismiss={() => setMenuAt(null)}>
          <Menu.Group onClick={() => setMenuAt(null)}>
            <QuickItems train={train} now={now} send={send} />
            <Menu.Item onSelect={() => setEntering(train[0])}>{t('swdr.times')}…</Menu.Item>
          </Menu.Group>
        </AnchoredMenu>
      )}
      {entering !== null && entered && (
        <TimesDialog train={[entering, entered]} now={now} onClose={() => setEntering(null)} />
      )}
    </div>
  );
}
