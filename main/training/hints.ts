import { formatOrder, type StaffCommand } from '#shared/commands.ts';
import { type Message, message } from '#shared/message.ts';
import { must } from '#shared/must.ts';
import { SpokenPhrase } from '#shared/telephone.ts';
import type { Hint } from '#shared/views/training.ts';
import { linkFor } from '../engine/comms/links.ts';
import { sayingOf } from '../engine/comms/telephone.ts';
import { wordsFor } from '../engine/comms/wording.ts';
import { nextStep } from '../engine/staff/dispatcher.ts';
import type { Post } from '../engine/track/layout.ts';
import { lineEndAt } from '../engine/track/walk.ts';
import { postState, type World } from '../engine/world.ts';

// "What now?": the simulated dispatcher's next step, put into words.

type Advice = readonly [words: Message, ...point: string[]];

function adviceOnCall(
  world: World,
  post: Post,
  { line, to = 'announcing', phrase, train, details }: Extract<StaffCommand, { type: 'say' }>,
): Advice {
  const end = must(lineEndAt(post, line));
  const name = linkFor(end, to)?.name ?? line;
  const words = wordsFor(world, sayingOf(end, phrase, train, details));
  // Reminders and queries are no formulas of the trainee's.
  return [message(phrase in SpokenPhrase.enum ? 'hint.say' : 'hint.chase', { name, words }), 'tab:telephone'];
}

function adviceFor(world: World, post: Post, step: StaffCommand): Advice {
  switch (step.type) {
    case 'desk':
      return [message('hint.desk', { order: formatOrder(step.order) }), ...step.order.addresses];
    case 'button':
      return [message(`hint.${step.move}`, { button: step.button }), step.button];
    case 'cap':
      return [message(step.on ? 'hint.cap' : 'hint.uncap', { button: step.button }), step.button];
    case 'confirm':
    case 'let-go':
      return [message(`hint.${step.type}`)];
    case 'acknowledge':
    case 'clear-alarms':
      return [message(`hint.${step.type}`), 'tab:alarms'];
    case 'say':
      return adviceOnCall(world, post, step);
    case 'call-maintainer':
      return [message('hint.maintainer', { about: step.address ?? step.train ?? post.name }), 'tab:faults'];
    case 'change-bulb':
      return [message('hint.bulb', { address: step.address }), 'tab:faults'];
    case 'ground':
      return [
        message('hint.ground', { address: step.address, action: message(`ground.${step.action}`) }),
        'tab:field',
      ];
    case 'order':
      return [
        message('hint.order', { train: step.train, boxes: step.entries.map(({ box }) => box).join(', ') }),
        'tab:field',
      ];
    case 'hand-signal':
      return [message('hint.signal', { train: step.train, signal: step.signal }), 'tab:field'];
    case 'permit':
      return [message('hint.permit', { train: step.train, past: step.past }), 'tab:field'];
    case 'cancel-orders':
      return [message('hint.cancel-orders', { train: step.train }), 'tab:field'];
    case 'radio':
      return [
        message('hint.radio', {
          phrase: { code: `radio.${step.phrase}`, params: { train: step.train ?? '', post: post.name } },
        }),
        'tab:radio',
      ];
    case 'remote':
      return [message('hint.remote', { crossing: step.crossing, key: step.key }), 'tab:crossings'];
    case 'hump-button':
      return [message('hint.hump', { button: step.button, signal: step.signal }), 'tab:hump'];
    default:
      return [message('hint.other', { command: step.type })];
  }
}

export function whatNow(world: World): Hint {
  const own = world.layout.seat.filter((post) => postState(world, post).operator === 'person');
  for (const post of own) {
    const step = nextStep(world, post);
    if (!step) continue;
    const [words, ...point] = adviceFor(world, post, step);
    return { post: post.id, words, point };
  }
  const waiting = own.some((post) => postState(world, post).special);
  return {
    post: world.layout.home.id,
    words: message(waiting ? 'hint.confirm-soon' : 'hint.wait'),
    point: [],
  };
}
