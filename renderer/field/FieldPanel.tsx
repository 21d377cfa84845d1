import './field.css';
import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useMemo,
  useRef,
  useState,
  type WheelEvent,
} from 'react';
import { Layer, Stage } from 'react-konva';
import { must } from '#shared/must.ts';
import type { FieldView } from '#shared/views/index.ts';
import type { FieldPlan } from '#shared/views/plan.ts';
import { useSize } from '../canvas/size.ts';
import { useView } from '../link/link.ts';
import { useText } from '../link/text.ts';
import { Ground } from './Ground.tsx';
import { Lineside } from './Lineside.tsx';
import { Trains } from './Trains.tsx';
import { dragged, project, spanning, type Viewport, zoomed } from './viewport.ts';

const ZOOM_STEP = 1.5;
const KEY_STEP = 80;

function Field({ plan, field }: { plan: FieldPlan; field: FieldView }): ReactNode {
  const { t } = useText();
  const [frame, size] = useSize();
  const home = must(plan.posts[0]);
  const station = spanning(home.from, home.to);
  const own = plan.posts.filter((post) => post.own);
  const wholeLine = spanning(
    Math.min(...plan.posts.map(({ from }) => from)),
    Math.max(...plan.posts.map(({ to }) => to)),
  );
  const [chosen, setChosen] = useState(station);
  const [followed, setFollowed] = useState<string | null>(null);
  const pointer = useRef({ x: 0, y: 0 });

  const front = followed === null ? undefined : field.trains[followed]?.body.at(-1)?.[0];
  const viewport = useMemo(
    () => (front === undefined ? chosen : { ...chosen, centre: front }),
    [chosen, front],
  );
  const view = useMemo(() => size && project(viewport, size, plan), [viewport, size, plan]);

  const look = (next: Viewport): void => {
    setFollowed(null);
    setChosen(next);
  };
  const zoom = (factor: number, share?: number): void =>
    setChosen(zoomed(viewport, factor, front === undefined ? share : undefined));
  const pan = (dx: number, dy: number): void => void (size && look(dragged(viewport, size, dx, dy)));

  const onPointer = ({ type, clientX: x, clientY: y, currentTarget, pointerId }: PointerEvent): void => {
    if (type === 'pointerdown') currentTarget.setPointerCapture(pointerId);
    else if (currentTarget.hasPointerCapture(pointerId)) pan(x - pointer.current.x, y - pointer.current.y);
    pointer.current = { x, y };
  };
  const onWheel = ({ deltaY, clientX, currentTarget }: WheelEvent): void => {
    const { left, width } = currentTarget.getBoundingClientRect();
    zoom(ZOOM_STEP ** (-deltaY / 200), (clientX - left) / width);
  };
  const onKey = ({ key }: KeyboardEvent): void => {
    if (key === 'ArrowLeft' || key === 'ArrowRight') pan(key === 'ArrowLeft' ? KEY_STEP : -KEY_STEP, 0);
    if (key === '+' || key === '=' || key === '-') zoom(key === '-' ? 1 / ZOOM_STEP : ZOOM_STEP);
  };

  return (
    <div className="panel field">
      <div ref={frame} className="fill canvas">
        <div
          role="application"
          aria-label={t('panel.field')}
          tabIndex={0}
          onPointerDown={onPointer}
          onPointerMove={onPointer}
          onWheel={onWheel}
          onKeyDown={onKey}
        >
          {view && (
            <Stage name="field" width={view.width} height={view.height} listening={false}>
              <Layer>
                <Ground plan={plan} view={view} />
              </Layer>
              <Layer>
                <Lineside
                  plan={plan}
                  view={view}
                  aspects={field.aspects}
                  blades={field.blades}
                  w24={field.w24}
                  barred={field.barred}
                />
              </Layer>
              <Layer>
                <Trains trains={field.trains} view={view} />
              </Layer>
            </Stage>
          )}
        </div>
      </div>
      <div className="bar">
        {own.map(({ name, from, to }) => (
          <button key={name} type="button" onClick={() => look(spanning(from, to))}>
            {own.length > 1 ? name : t('field.station')}
          </button>
        ))}
        <button type="button" onClick={() => look(wholeLine)}>
          {t('field.whole-line')}
        </button>
        <button type="button" aria-label={t('field.zoom-out')} onClick={() => zoom(1 / ZOOM_STEP)}>
          −
        </button>
        <button type="button" aria-label={t('field.zoom-in')} onClick={() => zoom(ZOOM_STEP)}>
          +
        </button>
        {Object.entries(field.trains).map(([id, { number }]) => (
          <button
            key={id}
            type="button"
            title={t('field.follow')}
            aria-pressed={id === followed}
            onClick={() => (id === followed ? look(viewport) : setFollowed(id))}
          >
            {number}
          </button>
        ))}
        <span className="grow clipped quiet hint">{t('field.hint')}</span>
      </div>
    </div>
  );
}

export function FieldPanel(): ReactNode {
  const plan = useView('fieldPlan');
  const field = useView('field');
  return plan && field && <Field plan={plan} field={field} />;
}
