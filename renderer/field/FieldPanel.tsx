import './field.css';
import {
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
  useMemo,
  useRef,
  useState,
  type WheelEvent,
} from 'react';
import { Layer, Stage } from 'react-konva';
import type { Outcome } from '#shared/commands.ts';
import { Direction } from '#shared/files/station.ts';
import type { Message } from '#shared/message.ts';
import { must } from '#shared/must.ts';
import type { FieldPlan, FieldView } from '#shared/views/field.ts';
import { useSize } from '../canvas/size.ts';
import { sendCommand, sendScene } from '../link/commands.ts';
import { useView } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { AnchoredMenu } from '../ui/Menus.tsx';
import { FieldBar } from './FieldBar.tsx';
import { FieldDialog } from './FieldDialogs.tsx';
import { type Asking, FieldItems, offersAnything } from './FieldMenu.tsx';
import { Ground } from './Ground.tsx';
import { useInk } from './Legend.tsx';
import { Lineside } from './Lineside.tsx';
import { Cross } from './Marks.tsx';
import { pick, type Picked } from './picking.ts';
import { Trains } from './Trains.tsx';
import { dragged, project, spanning, type Viewport, zoomed } from './viewport.ts';

const ZOOM_STEP = 1.5;
const KEY_STEP = 80;

function Field({ plan, field }: { plan: FieldPlan; field: FieldView }): ReactNode {
  const { t, say } = useText();
  const [frame, size] = useSize();
  const home = must(plan.posts[0]);
  const ink = useInk();
  const [chosen, setChosen] = useState(spanning(home.from, home.to));
  const [menu, setMenu] = useState<{ picked: Picked; at: { x: number; y: number } } | null>(null);
  const [asking, setAsking] = useState<Asking | null>(null);
  const [heading, setHeading] = useState<Direction | null>(null);
  const [refusal, setRefusal] = useState<Message | null>(null);
  const [followed, setFollowed] = useState<string | null>(null);
  const pointer = useRef({ x: 0, y: 0 });

  const front = followed === null ? undefined : field.trains[followed]?.body.at(-1);
  const viewport = useMemo(
    () => (front === undefined ? chosen : { ...chosen, centre: front[0], row: front[1] }),
    [chosen, front],
  );
  const view = useMemo(() => size && project(viewport, size, plan, ink), [viewport, size, plan, ink]);

  const look = (next: Viewport): void => {
    setFollowed(null);
    setChosen(next);
  };
  const zoom = (factor: number, share?: number): void =>
    setChosen(zoomed(chosen, factor, front === undefined ? share : undefined));
  const pan = (dx: number, dy: number): void => void (view && look(dragged(viewport, view, dx, dy)));

  const onPointer = ({
    type,
    clientX: x,
    clientY: y,
    currentTarget,
    pointerId,
    button,
  }: PointerEvent): void => {
    if (type === 'pointerdown' && button === 0) currentTarget.setPointerCapture(pointerId);
    else if (currentTarget.hasPointerCapture(pointerId)) pan(x - pointer.current.x, y - pointer.current.y);
    pointer.current = { x, y };
  };
  const onWheel = ({ deltaY, clientX, currentTarget }: WheelEvent): void => {
    const { left, width } = currentTarget.getBoundingClientRect();
    zoom(ZOOM_STEP ** (-deltaY / 200), (clientX - left) / width);
  };
  const onKey = ({ key }: KeyboardEvent): void => {
    if (key === 'ArrowLeft' || key === 'ArrowRight') pan(key === 'ArrowLeft' ? KEY_STEP : -KEY_STEP, 0);
    if (key === 'ArrowUp' || key === 'ArrowDown') pan(0, (key === 'ArrowUp' ? KEY_STEP : -KEY_STEP) / 2);
    if (key === '+' || key === '=' || key === '-') zoom(key === '-' ? 1 / ZOOM_STEP : ZOOM_STEP);
  };

  const onContextMenu = (event: MouseEvent): void => {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    const at = { x: event.clientX - left, y: event.clientY - top };
    const picked = view && pick(plan, field, view, at.x, at.y);
    event.preventDefault();
    setMenu(picked && offersAnything(picked, field) ? { picked, at } : null);
  };
  const closeMenu = (): void => {
    setMenu(null);
    setHeading(null);
  };
  const finish = (sent: Promise<Outcome>): void => {
    closeMenu();
    void sent.then((outcome) => setRefusal(outcome.accepted ? null : outcome.reason));
  };
  const onAsk = (next: Asking): void => {
    closeMenu();
    setAsking(next);
  };
  const off = ({ from, to }: FieldPlan['posts'][number]): number =>
    Math.abs((from + to) / 2 - viewport.centre);
  const nearest = must(plan.posts.filter(({ own }) => own).sort((a, b) => off(a) - off(b))[0]);
  const { trains, ...lineside } = field;
  const pointed = menu?.picked.train;

  return (
    <div className="panel field">
      <div ref={frame} className="fill canvas" style={{ background: ink.ground }}>
        <div
          role="application"
          aria-label={t('panel.field')}
          tabIndex={0}
          aria-description={t('field.hint')}
          onPointerDown={onPointer}
          onPointerMove={onPointer}
          onWheel={onWheel}
          onKeyDown={onKey}
          onContextMenu={onContextMenu}
        >
          {view && (
            <Stage name="field" width={view.width} height={view.height} listening={false}>
              <Layer>
                <Ground plan={plan} view={view} />
              </Layer>
              <Layer>
                <Lineside plan={plan} view={view} {...lineside} />
              </Layer>
              <Layer>
                <Trains
                  trains={trains}
                  view={view}
                  heading={heading && pointed ? { train: pointed, towards: heading } : null}
                />
                {/* While a consist is followed, the dispatcher stays where he stood. */}
                <Cross x={view.x(chosen.centre)} y={view.height / 2} />
              </Layer>
            </Stage>
          )}
        </div>
        {refusal && <output className="field-note bad">{say(refusal)}</output>}
        {menu && (
          <AnchoredMenu at={menu.at} beside onDismiss={closeMenu}>
            <FieldItems
              {...{ plan, field, onAsk }}
              picked={menu.picked}
              crosshair={chosen.centre}
              onCommand={(post, command) => finish(sendCommand({ ...command, post }))}
              onScene={(post, command) => finish(sendScene(post, command))}
              onHeading={setHeading}
            />
          </AnchoredMenu>
        )}
      </div>
      <FieldBar
        {...{ plan, trains, onAsk }}
        post={nearest.id}
        followed={front === undefined ? null : followed}
        onLook={look}
        onZoom={(way) => zoom(ZOOM_STEP ** way)}
        onFollow={(train) => (train ? setFollowed(train) : look(viewport))}
        onMenu={() =>
          size &&
          followed &&
          setMenu({
            picked: { along: viewport.centre, train: followed },
            at: { x: size.width / 2, y: size.height / 2 },
          })
        }
      />
      {asking && <FieldDialog asking={asking} plan={plan} onClose={() => setAsking(null)} />}
    </div>
  );
}

export function FieldPanel(): ReactNode {
  const plan = useView('fieldPlan');
  const field = useView('field');
  return plan && field && <Field plan={plan} field={field} />;
}
