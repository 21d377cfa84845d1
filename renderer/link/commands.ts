import { AddressedCommand, type Outcome, SceneCommand } from '#shared/commands.ts';
import type { RequestInput } from '#shared/ipc.ts';
import { message } from '#shared/message.ts';
import { InputError } from '#shared/problem.ts';
import { request } from './link.ts';

/** Never rejects: a command that could not be delivered comes back refused, with the reason. */
async function outcomeOf(sent: Promise<Outcome>): Promise<Outcome> {
  try {
    return await sent;
  } catch (error) {
    const cause = error instanceof InputError ? error.problems[0]?.cause : undefined;
    return { accepted: false, reason: cause ?? message('window.disconnected') };
  }
}

export function sendCommand(command: AddressedCommand): Promise<Outcome> {
  return outcomeOf(request('shift.command', command));
}

export function sendFault(fault: RequestInput<'shift.fault'>): Promise<Outcome> {
  return outcomeOf(request('shift.fault', fault));
}

export function sendScene(post: string, command: SceneCommand): Promise<Outcome> {
  return outcomeOf(request('shift.scene', { post, command }));
}
