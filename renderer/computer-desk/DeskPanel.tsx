import './desk.css';
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { formatOrder, parseOrder, type SeatCommand } from '#shared/commands.ts';
import { type Message, message } from '#shared/message.ts';
import type { DeskView } from '#shared/views/desk.ts';
import type { DeskPlan } from '#shared/views/plan.ts';
import { useSize } from '../canvas/size.ts';
import { sendCommand } from '../link/commands.ts';
import { useView, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { CommandMenu } from './CommandMenu.tsx';
import { SpecialPrompt, TimedRelease } from './Countdowns.tsx';
import { DeskCanvas } from './DeskCanvas.tsx';
import { afterClick, type Choice, endsAfter, selectedBy, wordsOf } from './selection.ts';
import { useStale } from './stale.ts';
import type { Target } from './targets.ts';

/** Ie-104 §11.12: what has been entered and not accepted is cleared after a minute. */
const CLEAR_AFTER_MS = 60_000;

function describe({ kind, address }: Target, view: DeskView): Message {
  const name = message(`element.${kind}`, { address });
  const state =
    kind === 'line'
      ? view.lines[address]?.state
      : view.devices[address]?.stopped
        ? message('desk.stopped')
        : undefined;
  return state ? message('problem.at-key', { key: name, cause: state }) : name;
}

function Desk({ plan, view }: { plan: DeskPlan; view: DeskView }): ReactNode {
  const { t, say } = useText();
  const [frame, size] = useSize();
  const input = useRef<HTMLInputElement>(null);
  const stale = useStale();
  const inControl = useViewPart('shift', ({ operator }) => operator === 'person') ?? true;
  const [line, setLine] = useState('');
  const [menu, setMenu] = useState<{ choice: Choice; at: { x: number; y: number } } | null>(null);
  const [hovered, setHovered] = useState<Target | null>(null);
  const [labels, setLabels] = useState(true);
  const [answer, setAnswer] = useState<{ order: string; refusal: Message | null } | null>(null);

  const reset = (): void => {
    setLine('');
    setMenu(null);
  };
  useEffect(() => {
    const timer = line === '' ? undefined : setTimeout(reset, CLEAR_AFTER_MS);
    return () => clearTimeout(timer);
  }, [line]);
  useEffect(() => {
    const focus = ({ key }: globalThis.KeyboardEvent): void => void (key === 'F2' && input.current?.focus());
    addEventListener('keydown', focus);
    return () => removeEventListener('keydown', focus);
  }, []);

  const send = (command: SeatCommand, order: string): void => {
    reset();
    input.current?.focus();
    void sendCommand(command).then((outcome) => {
      setAnswer(
        command.type === 'cancel' && outcome.accepted
          ? null
          : { order, refusal: outcome.accepted ? null : outcome.reason },
      );
    });
  };
  const sendOrder = (typed: string): void => send({ type: 'desk', order: parseOrder(typed) }, typed.trim());
  const step = (type: 'confirm' | 'cancel'): void => send({ type }, view.special?.text ?? '');

  const onKey = ({ key }: KeyboardEvent): void => {
    const typed = line.trim() !== '';
    if (key === 'Enter' && typed) sendOrder(line);
    else if (key === 'Escape' && typed) reset();
    else if (view.special && (key === 'Enter' || key === 'Escape'))
      step(key === 'Enter' ? 'confirm' : 'cancel');
  };
  const words = wordsOf(line);
  const onPick = (target: Target | null, click: MouseEvent): void => {
    const choice = target && afterClick(plan, words, target.address, click.button !== 0);
    const offersCommands = choice !== null && choice.codes.length > 0;
    setLine(choice ? `${choice.addresses.join(' ')} ` : '');
    setMenu(offersCommands ? { choice, at: { x: click.offsetX, y: click.offsetY } } : null);
    if (!offersCommands) input.current?.focus();
  };

  const ends = endsAfter(plan, words);
  return (
    <div className="panel desk">
      <div
        ref={frame}
        className={hovered && hovered.kind !== 'section' ? 'fill canvas pointing' : 'fill canvas'}
      >
        <div role="img" aria-label={t('panel.desk')}>
          {size && (
            <DeskCanvas
              {...{ size, plan, view, stale, labels, inControl, onPick }}
              selected={selectedBy(plan, words)}
              onHover={setHovered}
            />
          )}
        </div>
        {menu && (
          <CommandMenu
            {...menu}
            onDismiss={reset}
            onChoose={(code) => sendOrder(formatOrder({ addresses: menu.choice.addresses, code }))}
          />
        )}
        <div className="desk-notes row">
          {Object.entries(view.timedReleases).map(([signal, endsAt]) => (
            <TimedRelease key={signal} signal={signal} endsAt={endsAt} />
          ))}
          {hovered && <span className="quiet">{say(describe(hovered, view))}</span>}
        </div>
        {view.special && inControl && <SpecialPrompt special={view.special} onStep={step} />}
      </div>
      <div className="bar">
        <input
          ref={input}
          className="command-line mono"
          aria-label={t('desk.command-line')}
          placeholder={t('desk.placeholder')}
          maxLength={200}
          autoComplete="off"
          spellCheck={false}
          value={line}
          onChange={({ target }) => setLine(target.value)}
          onKeyDown={onKey}
        />
        <output className="grow">
          {ends.length > 0 && !menu ? (
            <span className="quiet">{t('desk.pick-end', { ends: ends.join(', ') })}</span>
          ) : answer?.refusal ? (
            <span className="bad">{t('event.refused', { order: answer.order, reason: answer.refusal })}</span>
          ) : (
            answer &&
            !view.special && <span className="good">{t('desk.accepted', { order: answer.order })}</span>
          )}
        </output>
        <Checkbox label={t('desk.labels')} checked={labels} onChange={setLabels} />
      </div>
    </div>
  );
}

export function DeskPanel(): ReactNode {
  const plan = useView('deskPlan');
  const view = useView('desk');
  return plan && view && <Desk plan={plan} view={view} />;
}
