import { AddressedCommand, type Outcome } from '#shared/commands.ts';
import { message } from '#shared/message.ts';
import { InputError } from '#shared/problem.ts';
import { request } from './link.ts';

/** Never rejects: a command that could not be delivered comes back refused, with the reason. */
export async function sendCommand(command: AddressedCommand): Promise<Outcome> {
  try {
    return await request('shift.command', command);
  } catch (error) {
    const cause = error instanceof InputError ? error.problems[0]?.cause : undefined;
    return { accepted: false, reason: cause ?? message('window.disconnected') };
  }
}
