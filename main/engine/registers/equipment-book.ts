import { type Message, message } from '#shared/message.ts';
import { formatMoment } from '#shared/time.ts';
import { dispatcherAt } from '../comms/classmates.ts';
import type { Post } from '../track/layout.ts';
import { postState, type World } from '../world.ts';
import { addRow, isKeptFor, pageOf } from './pages.ts';

/** An entry in E1758, as Ie-20 §21 requires. A maintainer always writes his own. */
export function enterInBook(
  world: World,
  post: Post,
  entry: Message,
  by: 'dispatcher' | 'maintainer' = 'dispatcher',
): void {
  if (by === 'dispatcher' && !isKeptFor(world, post)) return;
  const { date, tick } = world.state;
  const named =
    by === 'dispatcher' && postState(world, post).operator === 'person' && dispatcherAt(world, post);
  addRow(world, pageOf(post, 'E1758-I'), null, {
    time: formatMoment(date, tick).slice(0, 16),
    entry,
    signed: named || message(`register.${by}`),
  });
}
