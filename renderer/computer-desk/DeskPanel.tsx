import './desk.css';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { formatOrder, parseOrder, type SeatCommand } from '#shared/commands.ts';
import { type Message, message } from '#shared/message.ts';
import type { DeskView } from '#shared/views/desk.ts';
import type { DeskPlan } from '#shared/views/plan.ts';
import { useSize } from '../canvas/size.ts';
import { sendCommand } from '../link/commands.ts';
import { useView, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { CommandLine } from './CommandLine.tsx';
import { CommandMenu } from './CommandMenu.tsx';
import { SpecialPrompt, TimedRelease } from './Countdowns.tsx';
import { DeskCanvas } from './DeskCanvas.tsx';
import {
  afterClick,
  candidatesFor,
  type Choice,
  endsAfter,
  previewOf,
  selectedBy,
  wordsOf,
} from './selection.ts';
import { useStale } from './stale.ts';
import type { Target } from './targets.ts';

/** Ie-104 §11.12: what has been entered and not accepted is cleared after a minute. */
const CLEAR_AFTER_MS = 60_000;
const HISTORY_LENGTH = 50;

function describe({ kind, address }: Target, view: DeskView): Message[] {
  const name = message(`element.${kind}`, { address });
  const states = [
    view.lines[address]?.state,
    view.devices[address]?.stopped && message('desk.stopped'),
    view.closed.includes(address) && message('desk.closed'),
  ];
  return [name, ...states.filter((state) => typeof state === 'object')];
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
  const [history, setHistory] = useState<string[]>([]);
  const [shown, setShown] = useState({ labels: true, sections: false, 'screen-test': false });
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
    const focus = ({ key }: KeyboardEvent): void => void (key === 'F2' && input.current?.focus());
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
  const sendOrder = (typed: string): void => {
    const order = typed.trim();
    setHistory([...history.filter((earlier) => earlier !== order).slice(1 - HISTORY_LENGTH), order]);
    send({ type: 'desk', order: parseOrder(order) }, order);
  };
  const step = (type: 'confirm' | 'cancel'): void => send({ type }, view.special?.text ?? '');

  const words = wordsOf(line);
  const onEnter = (): void => (words.length > 0 ? sendOrder(line) : void (view.special && step('confirm')));
  const onEscape = (): void => (words.length > 0 ? reset() : void (view.special && step('cancel')));
  const onPick = (target: Target | null, click: MouseEvent): void => {
    const choice = target && afterClick(plan, words, target.address, click.button !== 0);
    const offersCommands = choice !== null && choice.codes.length > 0;
    setLine(choice ? `${choice.addresses.join(' ')} ` : '');
    setMenu(offersCommands ? { choice, at: { x: click.offsetX, y: click.offsetY } } : null);
    if (!offersCommands) input.current?.focus();
  };

  const candidates = candidatesFor(plan, line);
  const ends = line.endsWith(' ') ? endsAfter(plan, words) : [];
  return (
    <div className="panel desk">
      <div
        ref={frame}
        className={hovered && hovered.kind !== 'section' ? 'fill canvas pointing' : 'fill canvas'}
      >
        <div role="img" aria-label={t('panel.desk')}>
          {size && (
            <DeskCanvas
              {...{ size, plan, view, stale, shown, inControl, onPick }}
              selected={selectedBy(plan, words)}
              preview={previewOf(plan, words)}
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
          {hovered && <span className="quiet">{describe(hovered, view).map(say).join(' · ')}</span>}
        </div>
        {view.special && inControl && <SpecialPrompt special={view.special} onStep={step} />}
      </div>
      <div className="bar">
        <CommandLine ref={input} {...{ line, history, candidates, onEnter, onEscape }} onChange={setLine} />
        <output className="grow">
          {ends.length > 0 && !menu ? (
            <span className="quiet">{t('desk.pick-end', { ends: ends.join(', ') })}</span>
          ) : candidates.length > 0 && !menu ? (
            <span className="quiet mono">{candidates.join(' ')}</span>
          ) : answer?.refusal ? (
            <span className="bad">{t('event.refused', { order: answer.order, reason: answer.refusal })}</span>
          ) : (
            answer &&
            !view.special && <span className="good">{t('desk.accepted', { order: answer.order })}</span>
          )}
        </output>
        {(['labels', 'sections', 'screen-test'] as const).map((key) => (
          <Checkbox
            key={key}
            label={t(`desk.${key}`)}
            hint={key === 'screen-test' ? t('desk.screen-test-hint') : undefined}
            checked={shown[key]}
            onChange={(on) => setShown({ ...shown, [key]: on })}
          />
        ))}
      </div>
    </div>
  );
}

export function DeskPanel(): ReactNode {
  const plan = useView('deskPlan');
  const view = useView('desk');
  return plan && view && <Desk plan={plan} view={view} />;
}
