import './faults.css';
import { type ReactNode, useState } from 'react';
import { type Outcome, SceneCommand } from '#shared/commands.ts';
import type { Message } from '#shared/message.ts';
import { FaultKind } from '#shared/state/equipment.ts';
import { formatClock } from '#shared/time.ts';
import { FAULT_GROUPS, type FaultGroup, type FaultRow, type FaultsView } from '#shared/views/faults.ts';
import { sendCommand, sendScene } from '../link/commands.ts';
import { useView, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { Refused } from '../ui/Refused.tsx';

const RATES = [0, 0.5, 1, 2, 4, 8];

function useStateText(): (state: FaultsView['states'][string] | undefined) => string {
  const { t } = useText();
  return (state) =>
    state
      ? [
          ...state.faults.map((kind) => t(`fault.${kind}`)),
          ...(state.trailed ? [t('faults.trailed')] : []),
          ...(state.miscounts ? [t('fault.miscount')] : []),
          ...(state.dueAt === null ? [] : [t('faults.due', { time: formatClock(state.dueAt) })]),
        ].join('; ')
      : t('faults.sound');
}

interface KindsProps {
  chosen: readonly FaultRow[];
  states: FaultsView['states'];
  each: (rows: readonly FaultRow[], send: (row: FaultRow) => Promise<Outcome>) => void;
}

/** The ISDR manual's §2.7.1: clearing a box reports the fault, and the box stays ticked until it is repaired. */
function Kinds({ chosen, states, each }: KindsProps): ReactNode {
  const { t } = useText();
  const setsScene = useViewPart('shift', (shift) => shift.setsScene);
  const cause = (kind: FaultKind): void =>
    each(
      chosen.filter(({ lasting, once }) => [...lasting, ...once].includes(kind)),
      ({ post, address }) => sendScene(post, { type: 'fault', address, kind }),
    );
  const having = (kind: FaultKind): FaultRow[] =>
    chosen.filter(({ id }) => states[id]?.faults.includes(kind));
  const report = ({ post, address }: FaultRow): Promise<Outcome> =>
    sendCommand({ type: 'call-maintainer', post, address });
  const end = (kind: FaultKind): void =>
    each(having(kind), (row) =>
      kind === 'bulb'
        ? sendCommand({ type: 'change-bulb', post: row.post, address: row.address })
        : row.own.includes(kind)
          ? sendScene(row.post, { type: 'repair', address: row.address, kind })
          : report(row),
    );
  if (chosen.length === 0) return <p className="kinds quiet">{t('faults.choose')}</p>;
  return (
    <div className="kinds">
      <button type="button" onClick={() => each(chosen, report)}>
        {t('faults.call')}
      </button>
      {[...new Set(chosen.flatMap(({ lasting }) => lasting))]
        .filter((kind) => setsScene || having(kind).length > 0)
        .map((kind) => (
          <Checkbox
            key={kind}
            label={t(`fault.${kind}`)}
            checked={having(kind).length > 0}
            onChange={(on) => (on ? cause : end)(kind)}
          />
        ))}
      {setsScene &&
        [...new Set(chosen.flatMap(({ once }) => once))].map((kind) => (
          <button key={kind} type="button" onClick={() => cause(kind)}>
            {t(`fault.${kind}`)}
          </button>
        ))}
    </div>
  );
}

export function FaultsPanel(): ReactNode {
  const { t, language } = useText();
  const stateText = useStateText();
  const rows = useView('faultRows');
  const view = useView('faults');
  const setsScene = useViewPart('shift', (shift) => shift.setsScene);
  const [group, setGroup] = useState<FaultGroup | 'present'>('present');
  const [picked, setPicked] = useState<readonly string[]>([]);
  const [refusal, setRefusal] = useState<Message | null>(null);
  if (!rows || !view) return null;
  const { states, engines, rate } = view;
  const posts = [...new Set(rows.map(({ post }) => post))];
  const listed = rows.filter((row) => (group === 'present' ? row.id in states : row.group === group));
  /** It is enough that one is accepted. */
  const each = <Item,>(items: readonly Item[], send: (item: Item) => Promise<Outcome>): void =>
    void Promise.all(items.map(send)).then((outcomes) => {
      const [first] = outcomes;
      setRefusal(
        first && !first.accepted && outcomes.every(({ accepted }) => !accepted) ? first.reason : null,
      );
    });
  const scene = (command: SceneCommand): void => each(posts.slice(0, 1), (post) => sendScene(post, command));
  return (
    <div className="panel faults-panel">
      <div className="bar">
        <select
          aria-label={t('faults.group')}
          value={group}
          onChange={({ target }) => setGroup(target.value as typeof group)}
        >
          {(['present', ...FAULT_GROUPS] as const).map((one) => (
            <option key={one} value={one}>
              {t(`faults.${one}`)}
            </option>
          ))}
        </select>
        <button
          type="button"
          onClick={() => each(posts, (post) => sendCommand({ type: 'call-maintainer', post }))}
        >
          {t('faults.call-all')}
        </button>
        <span className="grow" />
        {setsScene && (
          <>
            <button type="button" onClick={() => scene({ type: 'random-fault' })}>
              {t('faults.random')}
            </button>
            <button type="button" onClick={() => scene({ type: 'repair-all' })}>
              {t('faults.repair-all')}
            </button>
            <select
              aria-label={t('start.faults')}
              title={t('start.faults')}
              value={rate}
              onChange={({ target }) => scene({ type: 'fault-rate', rate: Number(target.value) })}
            >
              {[...new Set([...RATES, rate])].map((one) => (
                <option key={one} value={one}>
                  {one === 0 ? t('faults.never') : t('faults.rate', { rate: one.toLocaleString(language) })}
                </option>
              ))}
            </select>
          </>
        )}{' '}
      </div>{' '}
      <div className="columns">
        <ul aria-label={t(`faults.${group}`)}>
          {listed.map(({ id, post, address }) => (
            <li key={id} className="row">
              <Checkbox
                label={posts.length > 1 ? `${post} ${address}` : address}
                checked={picked.includes(id)}
                onChange={(on) => setPicked(on ? [...picked, id] : picked.filter((other) => other !== id))}
              />
              <span className={id in states ? 'bad' : 'quiet'}>{stateText(states[id])}</span>
            </li>
          ))}
          {(group === 'present' || group === 'general') &&
            engines.map(({ train, post, failed, dueAt }) => (
              <li key={train} className="row">
                {train} <span className="bad">{t(failed ? 'defect.failed' : 'defect.weak')}</span>
                {dueAt === null ? (
                  <button
                    type="button"
                    onClick={() => each([train], () => sendCommand({ type: 'call-maintainer', post, train }))}
                  >
                    {t('faults.call')}
                  </button>
                ) : (
                  t('faults.due', { time: formatClock(dueAt) })
                )}
              </li>
            ))}
          {listed.length + engines.length === 0 && <li className="empty">{t('faults.none')}</li>}
        </ul>
        <Kinds chosen={listed.filter(({ id }) => picked.includes(id))} states={states} each={each} />
      </div>
      <Refused reason={refusal} />
    </div>
  );
}
