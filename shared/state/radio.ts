import { z } from 'zod';
import { Entry, OrderForm } from '../orders.ts';
import { DriverPhrase } from '../radio.ts';
import { StoredMessage } from './alarms.ts';
import { Moment } from './equipment.ts';

export const RadioState = z.object({
  /** The latest calls, oldest first. `phrase` is null for the dispatcher's own. */
  log: z
    .array(
      z.object({
        serial: z.int(),
        tick: Moment,
        train: z.string(),
        phrase: DriverPhrase.nullable(),
        words: StoredMessage,
      }),
    )
    .default([]),
  /** ALARM is being sent. */
  alarm: z.boolean().default(false),
});
export type RadioState = z.infer<typeof RadioState>;

export const WrittenOrder = z.object({
  serial: z.int(),
  form: OrderForm,
  train: z.string(),
  /** The post's name, and the dispatcher's. */
  post: z.string(),
  issuer: z.string(),
  tick: Moment,
  byRadio: z.boolean(),
  entries: z.array(Entry),
  cancelled: z.boolean(),
});
export type WrittenOrder = z.infer<typeof WrittenOrder>;
