import { z } from 'zod';
import { TrainNumber } from './files/fields.ts';
import type { PostId } from './ids.ts';
import type { Message } from './message.ts';
import { Move, Plate } from './relay.ts';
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

/** What is done beside the track or at a key lock, and not from the desk. */
export const GroundAction = z.enum(['plus', 'minus', 'take-key', 'return-key', 'clear', 'stop', 'start']);
export type GroundAction = z.infer<typeof GroundAction>;

/** The ISDR manual's table 2.4.4: what is said to a line's crossing keepers. */
export const KeeperPhrase = z.enum(['departs', 'held', 'close', 'open']);
export type KeeperPhrase = z.infer<typeof KeeperPhrase>;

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
  z.object({ type: z.literal('ground'), address: Word, action: GroundAction }),
  z.object({
    type: z.literal('tell-keeper'),
    line: Word,
    phrase: KeeperPhrase,
    train: TrainNumber.optional(),
  }),
  /** A key or a switch of the remote control that watches a crossing. */
  z.object({ type: z.literal('remote'), crossing: Word, key: Word }),
  /** With no `holdFor`, in ticks, the hand stays on the button until it is told to let go. */
  z.object({
    type: z.literal('button'),
    button: Word,
    move: Move,
    holdFor: z.int().min(1).max(6000).optional(),
  }),
  /** With no button named, both hands. */
  z.object({ type: z.literal('let-go'), button: Word.optional() }),
  z.object({ type: z.literal('cap'), button: Word, on: z.boolean() }),
  /** With no serial number it adds a plate, and with no plate it takes one away. */
  z.object({ type: z.literal('plate'), serial: z.int().optional(), plate: Plate.nullable() }),
  /** Has the simulated colleague ask for the post with ZPO. */
  z.object({ type: z.literal('call-relief') }),
  z.object({ type: z.literal('log-in'), name: z.string().trim().min(1).max(60) }),
  z.object({ type: z.literal('log-out') }),
]);
export type SeatCommand = z.infer<typeof SeatCommand>;

/** With no post named, a command is for the first, or if it is about the seat, for all. */
export const AddressedCommand = SeatCommand.and(z.object({ post: Word.optional() }));
export type AddressedCommand = z.infer<typeof AddressedCommand>;

/** What staff do: all that a person can, and more. */
export type StaffCommand =
  | SeatCommand
  | { type: 'say'; line: string; phrase: Phrase; train: string }
  /** Their answer to ZPO. */
  | { type: 'release-post' };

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
