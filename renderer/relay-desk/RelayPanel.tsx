import './relay.css';
import { type ReactNode, useRef, useState } from 'react';
import type { Outcome, SeatCommand } from '#shared/commands.ts';
import { type Message, message } from '#shared/message.ts';
import { Move } from '#shared/relay.ts';
import type { ButtonFace, RelayPlan, RelayView } from '#shared/views/relay.ts';
import { sendCommand, sendFault } from '../link/commands.ts';
import { useView, useViewPart } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { FuseBoard, PlateDialog } from './Dialogs.tsx';
import { moveFor, useHands } from './hands.ts';
import { RelayCanvas, type Spot } from './RelayCanvas.tsx';
import { RelayMenu } from './RelayMenu.tsx';
import { firstZoom, useRelayZoom, Viewport, ZOOMS } from './Viewport.tsx';

/** What the trainee is in the middle of, other than working buttons. */
type Errand =
  | { kind: 'menu'; spot: Spot; anchor: { x: number; y: number } }
  | { kind: 'own-plate'; spot: Spot }
  | { kind: 'cap' | 'fuse-board' };

function Meaning({ button }: { button: ButtonFace | undefined }): ReactNode {
  const { t } = useText();
  if (!button) return t('relay.hint');
  const moves = Move.options.flatMap((move) => {
    const meaning = button.meanings[move];
    return meaning ? [t(`relay.hint-${move}`, { meaning })] : [];
  });
  return [button.name, ...moves, ...(button.guard ? [t(`relay.hint-${button.guard.kind}`)] : [])].join(' · ');
}

/** The desk's answer to the last button, unless something else has been refused since. */
function Answer({ answer, refusal }: { answer: RelayView['answer']; refusal: Message | null }): ReactNode {
  const { t, say } = useText();
  const reason = refusal ?? answer?.reason;
  return (
    <output className={reason ? 'bad' : 'good'}>
      {reason ? say(reason) : answer && t('relay.done', { button: answer.button })}
    </output>
  );
}

function RelayDesk({ plan, view, posts }: { plan: RelayPlan; view: RelayView; posts: ReactNode }): ReactNode {
  const { t } = useText();
  const { post } = plan;
  const frame = useRef<HTMLDivElement>(null);
  const needsCtrl = useViewPart('workstation', ({ settings }) => settings.sealsNeedCtrl);
  const paused = useViewPart('shift', (shift) => shift.paused);
  const { zoom = firstZoom(plan.cubes) } = useRelayZoom();
  const dragging = useRef(false);
  const [hovered, setHovered] = useState<ButtonFace>();
  const [errand, setErrand] = useState<Errand | null>(null);
  const [refusal, setRefusal] = useState<Message | null>(null);
  // An answer is shown until the next button is touched.
  const [answered, setAnswered] = useState(view.answer?.serial);
  const note = (outcome: Outcome): void => setRefusal(outcome.accepted ? null : outcome.reason);
  const send = (command: SeatCommand): void =>
    void sendCommand({ ...command, post }).then((outcome) => command.type === 'let-go' || note(outcome));
  const finish = (command: SeatCommand): void => {
    setErrand(null);
    send(command);
  };
  const touch = useHands(view, send);

  const onDown = ({ button, plate }: Spot, event: MouseEvent): void => {
    dragging.current = !button && plate === undefined;
    if (errand?.kind === 'cap')
      return button ? finish({ type: 'cap', button: button.name, on: true }) : setErrand(null);
    if (!button || event.button === 1 || (event.button === 2 && view.caps.includes(button.name))) return;
    const move = moveFor(button, view, event.button);
    const breaksSeal =
      button.guard?.kind === 'seal' && button.guard.move === move && !view.brokenSeals.includes(button.name);
    setAnswered(view.answer?.serial);
    if (breaksSeal && needsCtrl && !event.ctrlKey) setRefusal(message('relay.needs-ctrl'));
    else touch(button, move);
  };
  const onMenu = (spot: Spot, { clientX, clientY }: MouseEvent): void => {
    const { left, top } = frame.current?.getBoundingClientRect() ?? { left: 0, top: 0 };
    if (!spot.button || view.caps.includes(spot.button.name))
      setErrand({ kind: 'menu', spot, anchor: { x: clientX - left, y: clientY - top } });
  };
  const onClose = (): void => setErrand(null);

  return (
    <div className="panel relay">
      <div
        ref={frame}
        className={hovered ? 'fill pointing' : 'fill'}
        role="group"
        aria-label={t('relay.title')}
      >
        <Viewport cubes={plan.cubes} zoom={zoom} dragging={dragging}>
          {(size, placing) => (
            <RelayCanvas
              {...{ size, placing, plan, view, onDown, onMenu }}
              onHover={setHovered}
              onMovePlate={(serial, plate) => send({ type: 'plate', serial, plate })}
            />
          )}
        </Viewport>
        {errand?.kind === 'menu' && (
          <RelayMenu
            plan={plan}
            spot={errand.spot}
            anchor={errand.anchor}
            onCommand={finish}
            onFault={(address, kind) => {
              onClose();
              void sendFault({ post, address, kind }).then(note);
            }}
            onChoose={(kind) => setErrand({ kind, spot: errand.spot })}
            onDismiss={onClose}
          />
        )}
      </div>
      <div className="bar">
        <div className="grow relay-words">
          <p className="quiet clipped">
            {errand?.kind === 'cap' ? t('relay.choose-cap') : <Meaning button={hovered} />}
          </p>
          <p className="clipped">
            {paused && <span className="warning">{t('relay.paused')} </span>}
            <Answer answer={view.answer?.serial === answered ? null : view.answer} refusal={refusal} />
          </p>
        </div>
        {view.bells.map((bell) => (
          <span key={bell} className="button attention">
            {t(`relay.bell-${bell}`)}
          </span>
        ))}
        {posts}
        <select
          aria-label={t('relay.zoom')}
          value={zoom ?? ''}
          onChange={({ target }) => useRelayZoom.setState({ zoom: ZOOMS[target.selectedIndex] ?? null })}
        >
          {ZOOMS.map((size) => (
            <option key={size} value={size ?? ''}>
              {size ? `${size} px` : t('relay.zoom-fit')}
            </option>
          ))}
        </select>
        <button type="button" onClick={() => setErrand({ kind: 'fuse-board' })}>
          {t('relay.fuse-board')}
        </button>
      </div>
      {errand?.kind === 'fuse-board' && (
        <FuseBoard
          {...{ plan, view, onClose }}
          onWork={(button, move) => send({ type: 'button', button, move })}
        />
      )}
      {errand?.kind === 'own-plate' && (
        <PlateDialog
          onClose={onClose}
          onDone={(text) => finish({ type: 'plate', plate: { text, at: errand.spot.at } })}
        />
      )}
    </div>
  );
}

export function RelayPanel(): ReactNode {
  const plans = useView('relayPlans') ?? [];
  const views = useView('relays');
  const [chosen, setChosen] = useState<string>();
  const plan = plans.find(({ post }) => post === chosen) ?? plans[0];
  const view = plan && views?.[plan.post];
  const posts =
    plans.length > 1 &&
    plans.map(({ post, name }) => (
      <button
        key={post}
        type="button"
        className={views?.[post]?.bells.length ? 'attention' : undefined}
        aria-pressed={post === plan?.post}
        onClick={() => setChosen(post)}
      >
        {name}
      </button>
    ));
  return plan && view && <RelayDesk key={plan.post} plan={plan} view={view} posts={posts} />;
}
