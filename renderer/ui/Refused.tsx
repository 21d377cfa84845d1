import type { ReactNode } from 'react';
import type { Message } from '#shared/message.ts';
import { useText } from '../link/text.ts';

export function Refused({ reason }: { reason: Message | null }): ReactNode {
  const { say } = useText();
  return (
    reason && (
      <p className="bad refused" role="alert">
        {say(reason)}
      </p>
    )
  );
}
