import { z } from 'zod';
import { StoredMessage } from './alarms.ts';
import { Moment } from './equipment.ts';

/** What a person typed, or what was filled in for them. */
const Writing = z.union([z.string(), StoredMessage]);
export type Writing = z.infer<typeof Writing>;

const RegisterRow = z.object({
  serial: z.int(),
  page: z.string(),
  tick: Moment,
  /** For a row that is being filled in, the train or the signal that it follows. */
  about: z.string().nullable(),
  struck: z.boolean(),
  /** All that was ever written in each column. Only the last stands; the rest is struck through. */
  cells: z.record(z.string(), z.array(Writing)),
});
export type RegisterRow = z.infer<typeof RegisterRow>;

export const RegistersState = z.object({
  /** They are filled in for the person. Simulated dispatchers always keep theirs. */
  automatic: z.boolean().default(true),
  rows: z.array(RegisterRow).default([]),
  /** Rises with everything that is written. */
  revision: z.int().default(0),
});
