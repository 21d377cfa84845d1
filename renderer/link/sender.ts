import { useState } from 'react';
import type { SeatCommand } from '#shared/commands.ts';
import type { Message } from '#shared/message.ts';
import { sendCommand } from './commands.ts';

/** Sends a post's commands, and keeps the reason why the last was refused. */
export function useSender(post: string): [(command: SeatCommand) => void, Message | null] {
  const [refusal, setRefusal] = useState<Message | null>(null);
  return [
    (command) =>
      void sendCommand({ ...command, post }).then((outcome) =>
        setRefusal(outcome.accepted ? null : outcome.reason),
      ),
    refusal,
  ];
}
