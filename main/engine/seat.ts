import { AddressedCommand, formatOrder, type Outcome, SeatCommand } from '#shared/commands.ts';
import { HumpCommand, type HumpStaff, positionOf } from '#shared/hump.ts';
import { fold } from '#shared/ids.ts';
import { message } from '#shared/message.ts';
import { findMnemonic } from '#shared/mnemonics.ts';
import { CONTROL_COMMANDS, ownSpecial } from './desks/control.ts';
import { execute } from './simulation.ts';
import type { Post } from './track/layout.ts';
import { postState, type Refusal, type World } from './world.ts';

// The trainee's seat. It shows one post or a control centre's several, and commands only those that it controls.

export function seatPost({ layout }: World, name: string | undefined): Post | undefined {
  return name === undefined ? layout.home : layout.seat.find(({ id }) => fold(id) === fold(name));
}

/** The posts whose alarms and calls are the trainee's: Ie-104 §7.10. */
export function attendedPosts(world: World): Post[] {
  return world.layout.seat.filter((post) => postState(world, post).operator !== 'simulated');
}

function needsNoControl(world: World, post: Post, command: SeatCommand): boolean {
  if (command.type === 'desk') return (findMnemonic(command.order.code) ?? '') in CONTROL_COMMANDS;
  if (command.type === 'confirm' || command.type === 'cancel') return ownSpecial(world, post) !== null;
  return ['hand-over', 'call-relief', 'log-out'].includes(command.type);
}

/** The hump's positions are taken apart from the post, and anybody may use a local control. */
function unlessAtHumpPosition(world: World, post: Post, position: HumpStaff | 'local'): Refusal {
  const staffed = position !== 'local' && postState(world, post).hump?.[position] === 'simulated';
  return staffed ? message('refusal.hump-position', { position: message(`hump.${position}`) }) : undefined;
}

function seatObstacle(world: World, post: Post, command: SeatCommand): Refusal {
  const { type } = command;
  const leavesToStaff = type === 'call-relief' || (type === 'hand-over' && command.to === 'simulated');
  if (type === 'log-in' || type === 'automatic-telephone' || type === 'automatic-registers' || leavesToStaff)
    return undefined;
  if (world.state.dispatcher === null) return message('refusal.logged-out');
  if (type === 'hump-staff') return undefined;
  const position =
    HumpCommand.options.some(({ shape }) => shape.type.value === type) && positionOf(command as HumpCommand);
  if (position && position !== 'dispatcher') return unlessAtHumpPosition(world, post, position);
  // §11.16 holds for the whole desk.
  const waiting =
    type === 'desk' &&
    !world.state.classmates &&
    world.layout.seat.map((other) => other !== post && ownSpecial(world, other)).find(Boolean);
  if (waiting) return message('refusal.special-waiting', { order: formatOrder(waiting.order) });
  const { operator, transfer } = postState(world, post);
  if (needsNoControl(world, post, command)) return undefined;
  if (transfer && transfer.stage !== 'demanded')
    return message('refusal.transfer-under-way', { post: post.name });
  if (operator === 'person') return undefined;
  return operator === 'simulated'
    ? message('refusal.post-handed-over')
    : message('refusal.not-in-control', { post: post.id });
}

function postsMeant(world: World, { type, post }: AddressedCommand): readonly Post[] {
  if (post === undefined && (type === 'hand-over' || type === 'automatic-telephone'))
    return world.layout.seat;
  const attended = attendedPosts(world).filter((one) => postState(world, one).operator === 'person');
  if (post === undefined && type === 'clear-alarms' && attended.length > 0) return attended;
  return [seatPost(world, post)].filter((one) => one !== undefined);
}

export function executeAtSeat(world: World, command: AddressedCommand): Outcome {
  const outcomes = postsMeant(world, command).map((post): Outcome => {
    const reason = seatObstacle(world, post, command);
    return reason ? { accepted: false, reason } : execute(world, { ...command, post: post.id });
  });
  return (
    outcomes[0] ?? { accepted: false, reason: message('refusal.unknown-post', { post: command.post ?? '' }) }
  );
}
