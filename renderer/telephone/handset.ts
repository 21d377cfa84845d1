import { useState } from 'react';
import type { SeatCommand } from '#shared/commands.ts';
import type { Message } from '#shared/message.ts';
import { BELL_CODES } from '#shared/telephone.ts';
import type { LinkView, TelephoneView } from '#shared/views/telephone.ts';
import { sendCommand } from '../link/commands.ts';

/** What every exchange lets the dispatcher do, whatever its face. */
export interface Handset {
  readonly links: readonly LinkView[];
  readonly call: TelephoneView['call'];
  /** The link of the call that is under way. */
  readonly link: LinkView | undefined;
  readonly refusal: Message | null;
  /** Sends a command about that call. Resolves to whether it was accepted. */
  send(command: SeatCommand, on?: LinkView): Promise<boolean>;
  /** Takes a link, or gives it up if it is held. Unless the link was ringing, `bell` is then rung. */
  toggle(link: LinkView, bell?: string): void;
}

export function departureBell({ outwards }: LinkView): string {
  return BELL_CODES[outwards];
}

export function bellMarks(bell: string): string {
  return Array.from(bell, (ring) => (ring === '.' ? '•' : '–')).join(bell.length > 2 ? '' : ' ');
}

export function useHandset({ links, call }: TelephoneView): Handset {
  const [refusal, setRefusal] = useState<Message | null>(null);
  const link = links.find(({ id }) => id === call?.link);
  const send: Handset['send'] = async (command, on = link) => {
    const outcome = await sendCommand({ ...command, post: on?.post });
    setRefusal(outcome.accepted ? null : outcome.reason);
    return outcome.accepted;
  };
  const take = async (wanted: LinkView, bell?: string): Promise<void> => {
    const connected = await send({ type: 'connect', line: wanted.line, to: wanted.kind }, wanted);
    if (connected && bell !== undefined && !wanted.ringing) await send({ type: 'ring', bell }, wanted);
  };
  return {
    links,
    call,
    link,
    refusal,
    send,
    toggle: (wanted, bell) => void (wanted === link ? send({ type: 'hang-up' }) : take(wanted, bell)),
  };
}
