import type { ReactNode } from 'react';
import type { FieldPlan, FieldView } from '#shared/views/field.ts';
import { useText } from '../link/text.ts';
import { openAnotherField } from '../shell/windows.ts';
import type { Asking } from './FieldMenu.tsx';
import { spanning, type Viewport } from './viewport.ts';

/** How much is shown round a place that has no length of its own, in metres each way. */
const AROUND = 150;

function placesOf({ posts, crossings, landmarks, signals }: FieldPlan): [string, Viewport][] {
  const several = posts.filter(({ own }) => own).length > 1;
  const own = signals
    .filter(({ id, post, name }) => id === `${post}/${name}`)
    .map((one) => ({ ...one, name: several ? one.id : one.name }));
  return [
    ...new Map([
      ...posts.map(({ name, from, to }) => [name, spanning(from, to)] as const),
      ...[...crossings, ...landmarks, ...own].map(
        ({ name, at: [along, row] }) => [name, spanning(along - AROUND, along + AROUND, row)] as const,
      ),
    ]),
  ];
}

interface Props {
  plan: FieldPlan;
  trains: FieldView['trains'];
  followed: string | null;
  /** The post nearest to the middle of the view. */
  post: string;
  onLook: (viewport: Viewport) => void;
  onZoom: (way: 1 | -1) => void;
  onFollow: (train: string | null) => void;
  /** Opens the menu of the consist that is followed. */
  onMenu: () => void;
  onAsk: (asking: Asking) => void;
}

export function FieldBar({
  plan,
  trains,
  followed,
  post,
  onLook,
  onZoom,
  onFollow,
  onMenu,
  onAsk,
}: Props): ReactNode {
  const { t } = useText();
  const places = placesOf(plan);
  const own = plan.posts.filter((one) => one.own);
  const wholeLine = spanning(
    Math.min(...plan.posts.map(({ from }) => from)),
    Math.max(...plan.posts.map(({ to }) => to)),
  );
  const button = (name: string, act: () => void, label?: string): ReactNode => (
    <button key={name} type="button" aria-label={label} title={label} onClick={act}>
      {name}
    </button>
  );
  return (
    <div className="bar field-bar">
      {own.length === 1 &&
        own.map(({ from, to }) => button(t('field.station'), () => onLook(spanning(from, to))))}
      {button(t('field.whole-line'), () => onLook(wholeLine))}
      <select
        aria-label={t('field.show')}
        value=""
        onChange={({ target }) =>
          places.forEach(([name, viewport]) => name === target.value && onLook(viewport))
        }
      >
        <option value="">{t('field.show')}</option>
        {places.map(([name]) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      {button('−', () => onZoom(-1), t('field.zoom-out'))}
      {button('+', () => onZoom(1), t('field.zoom-in'))}
      <select
        aria-label={t('field.follow')}
        value={followed ?? ''}
        onChange={({ target }) => onFollow(target.value || null)}
      >
        <option value="">{t('field.follow')}</option>
        {Object.entries(trains).map(([id, { number }]) => (
          <option key={id} value={id}>
            {number}
          </option>
        ))}
      </select>
      {followed && button('…', onMenu, t('field.consist-menu'))}
      <span className="grow quiet clipped" title={t('field.hint')}>
        {t('field.hint')}
      </span>
      {button(t('set-up.open'), () => onAsk({ kind: 'set-up', post }))}
      {button(t('field.legend'), () => onAsk({ kind: 'legend' }))}
      {button(t('desk.another-window'), openAnotherField)}
    </div>
  );
}
