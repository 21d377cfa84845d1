import { isOnItsWay, trainsSentFrom } from '../comms/announcements.ts';
import { termsOf } from '../comms/terms.ts';
import type { Saying } from '../comms/wording.ts';
import { farEnd } from '../track/walk.ts';
import type { World } from '../world.ts';
import { type Breach, broken } from './findings.ts';

/** What a dispatcher tells his neighbour, against what is so. */
export function judgeWords(world: World, { end, phrase, train }: Saying): Breach[] {
  return broken(train, {
    'false-arrival':
      phrase === 'arrived' && isOnItsWay(world, end.line, { train, sender: farEnd(end).post.id }),
    'false-line-clear':
      phrase === 'grant' && trainsSentFrom(world, end).length > 0 && !termsOf(world, end.line).closed,
  });
}
