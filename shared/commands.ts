import { z } from 'zod';
import { TrainNumber } from './files/fields.ts';
import type { PostId } from './ids.ts';
import type { Message } from './message.ts';
import type { FaultKind } from './state/equipment.ts';
import { type Phrase, SpokenPhrase } from './telephone.ts';

const Word = z.string().max(200);

/** Ie-104 §11.7: the addresses of devices, then a command code. */
export const DeskOrder = z.object({ addresses: z.array(Word).max(100), code: Word });
export type DeskOrder = z.infer<typeof DeskOrder>;

export function parseOrder(typed: string): DeskOrder {
  const addresses = typed.trim().split(/\s+/);
  const code = addresses.pop() ?? '';
  return { addresses, code };
}

export function formatOrder({ addresses, code }: DeskOrder): string {
  return [...addresses, code].join(' ');
}

/** What a person may do from their seat. */
export const SeatCommand = z.discriminatedUnion('type', [
  z.object({ type: z.literal('desk'), order: DeskOrder }),
  z.object({ type: z.literal('confirm') }),
  z.object({ type: z.literal('cancel') }),
  z.object({ type: z.literal('acknowledge'), alarm: z.int() }),
  z.object({ type: z.literal('clear-alarms') }),
  z.object({ type: z.literal('say'), line: Word, phrase: SpokenPhrase, train: TrainNumber }),
  z.object({ type: z.literal('pick-up'), line: Word }),
  z.object({ type: z.literal('hand-over'), to: z.enum(['person', 'simulated']) }),
  z.object({ type: z.literal('automatic-telephone'), on: z.boolean() }),
]);
export type SeatCommand = z.infer<typeof SeatCommand>;

/** What staff do: all that a person can, and their reminders. */
export type StaffCommand = SeatCommand | { type: 'say'; line: string; phrase: Phrase; train: string };

/** What whoever sets the scene does: an instructor or a drill. */
export type SceneCommand =
  | { type: 'fault'; address: string; kind: FaultKind }
  | { type: 'repair'; address: string }
  | { type: 'place-train'; number: string; consist: string; signal: string }
  | { type: 'offer-train'; number: string; consist: string; line: string };

/** What the host tells the engine about the equipment that lies outside it. */
type HostCommand = { type: 'recorder'; working: boolean };

export type Command = (StaffCommand | SceneCommand | HostCommand) & { post: PostId };

export type Outcome = { accepted: true } | { accepted: false; reason: Message };
