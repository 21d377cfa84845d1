import type { SceneCommand } from '#shared/commands.ts';
import { message } from '#shared/message.ts';
import { logCall } from '../radio/log.ts';
import { enterInBook } from '../registers/equipment-book.ts';
import type { Post } from '../track/layout.ts';
import { lineEndAt } from '../track/walk.ts';
import { consistNamed } from '../trains/consists.ts';
import { record, type Refusal, type World } from '../world.ts';
import { hear } from './hearing.ts';
import { linkFor, noSuchLink } from './links.ts';

/** An instructor's words, which reach a post as those of somebody simulated. */
export function speakAs(
  world: World,
  post: Post,
  { role, about, text }: Extract<SceneCommand, { type: 'voice' }>,
): Refusal {
  if (role === 'maintainer') {
    const words = message('voice.maintainer', { about, text });
    enterInBook(world, post, words, 'maintainer');
    return void record(world, post, 'telephone', words, true);
  }
  if (role === 'driver') {
    const train = consistNamed(world, about);
    if ('code' in train) return train;
    const words = message('driver.typed', { train: train.number, text });
    logCall(world, train.number, 'typed', words);
    return void record(world, post, 'telephone', message('event.radio', { words }), true);
  }
  const end = lineEndAt(post, about);
  if (!end) return message('refusal.not-a-line', { address: about });
  const link = linkFor(end, role);
  if (!link) return noSuchLink(end, role);
  return void hear(world, link, {
    speaker: link.name,
    phrase: 'typed',
    words: message('formula.typed', { text }),
  });
}
