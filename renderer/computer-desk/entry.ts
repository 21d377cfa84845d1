import { useEffect, useEffectEvent, useState } from 'react';
import { parseOrder, SeatCommand } from '#shared/commands.ts';
import type { Message } from '#shared/message.ts';
import { FaultKind } from '#shared/state/equipment.ts';
import { sendCommand, sendFault } from '../link/commands.ts';
import { tell, useViewPart } from '../link/link.ts';

/** Ie-104 §11.12: what has been entered and not accepted is cleared after a minute. */
const CLEAR_AFTER_MS = 60_000;
const HISTORY_LENGTH = 50;

/** Tells this window's picks from those of the others. */
const THIS_WINDOW = String(Math.random());

export interface Entry {
  line: string;
  /** The orders sent so far, oldest first. */
  history: readonly string[];
  answer: { order: string; refusal: Message | null } | null;
  type(line: string): void;
  /** Like typing, and other windows that show the post follow, so that a route can end in one of them. */
  pick(line: string): void;
  send(command: SeatCommand, name: string): void;
  sendOrder(typed: string): void;
  /** With no kind, it repairs. */
  fault(address: string, kind: FaultKind | null, name: string): void;
}

/** The order being entered for a post, and what became of the last. */
export function useEntry(post: string): Entry {
  const [line, type] = useState('');
  const [history, setHistory] = useState<string[]>([]);
  const [answer, setAnswer] = useState<Entry['answer']>(null);
  const shared = useViewPart('shift', ({ selection }) => selection);
  const [seen, setSeen] = useState<{ serial?: number; post: string }>({ post });
  if (shared?.serial !== seen.serial || post !== seen.post) {
    setSeen({ serial: shared?.serial, post });
    if (post !== seen.post) {
      type('');
      setAnswer(null);
    } else if (shared?.post === post && shared.window !== THIS_WINDOW) {
      type(shared.line);
    }
  }
  const pick = (picked: string): void => {
    type(picked);
    if (picked !== '' || shared?.line) tell('desk.select', { post, line: picked, window: THIS_WINDOW });
  };
  const lapse = useEffectEvent(() => pick(''));
  useEffect(() => {
    const timer = line === '' ? undefined : setTimeout(lapse, CLEAR_AFTER_MS);
    return () => clearTimeout(timer);
  }, [line]);
  const send = (command: SeatCommand, order: string): void => {
    void sendCommand({ ...command, post }).then((outcome) => {
      setAnswer(
        command.type === 'cancel' && outcome.accepted
          ? null
          : { order, refusal: outcome.accepted ? null : outcome.reason },
      );
    });
    pick('');
  };
  const sendOrder = (typed: string): void => {
    const order = typed.trim();
    setHistory([...history.filter((earlier) => earlier !== order).slice(1 - HISTORY_LENGTH), order]);
    send({ type: 'desk', order: parseOrder(order) }, order);
  };
  const fault = (address: string, kind: FaultKind | null, order: string): void => {
    pick('');
    void sendFault({ post, address, kind }).then((outcome) =>
      setAnswer({ order, refusal: outcome.accepted ? null : outcome.reason }),
    );
  };
  return { line, history, answer, type, pick, send, sendOrder, fault };
}
