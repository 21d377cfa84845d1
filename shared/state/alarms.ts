import { z } from 'zod';
import type { Message } from '../message.ts';
import { Moment } from './equipment.ts';

export const StoredMessage = z.object({
  code: z.string(),
  get params(): z.ZodType {
    return z.record(z.string(), z.union([z.string(), z.number(), StoredMessage]));
  },
}) as z.ZodType as z.ZodType<Message>;

/** An entry in the alarm list of Ie-104 §7. */
export const DeskAlarm = z.object({
  serial: z.int(),
  tick: Moment,
  /** `object`: the equipment can do less than it should. `service`: the dispatcher has something to do. */
  kind: z.enum(['object', 'service']),
  /** Names the state that it follows; null for a single event. */
  about: z.string().nullable(),
  what: StoredMessage,
  ongoing: z.boolean(),
  acknowledged: z.boolean(),
});
export type DeskAlarm = z.infer<typeof DeskAlarm>;

export type ListedAlarm = DeskAlarm & { post: string };
