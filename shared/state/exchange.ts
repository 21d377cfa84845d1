import { z } from 'zod';
import { CallStage, Phrase } from '../telephone.ts';
import { StoredMessage } from './alarms.ts';
import { Moment } from './equipment.ts';

/** Something that the other end of a link has to say. With no phrase it is a courtesy, which lapses with the call. */
const Utterance = z.object({
  link: z.string(),
  speaker: z.string(),
  phrase: Phrase.nullable(),
  words: StoredMessage,
});
export type Utterance = z.infer<typeof Utterance>;

const Call = z.object({
  link: z.string(),
  stage: CallStage,
  /** The bell code that was rung. */
  bell: z.string().nullable(),
  /** When the other end next speaks. */
  dueAt: Moment.nullable(),
  /** The telephonogram that has yet to be repeated back. */
  owed: Utterance.nullable(),
});
export type Call = z.infer<typeof Call>;

/** A post's telephone exchange. */
export const ExchangeState = z.object({
  call: Call.nullable().default(null),
  /** A link rings for as long as something waits on it. */
  waiting: z.array(Utterance).default([]),
  /** All that was said. The dispatcher's own words have no speaker. */
  log: z
    .array(Utterance.extend({ serial: z.int(), tick: Moment, speaker: z.string().nullable() }))
    .default([]),
  serial: z.int().default(0),
  /** By link: a warning plate, and when its last call began and ended. */
  plates: z.record(z.string(), z.string()).default({}),
  lastCalls: z.record(z.string(), z.object({ from: Moment, to: Moment.nullable() })).default({}),
});
export type ExchangeState = z.infer<typeof ExchangeState>;

/** The user's settings that change what happens in a shift. */
export const Habits = z.object({
  repeats: z.boolean().default(true),
  closings: z.boolean().default(true),
  instantRepairs: z.boolean().default(false),
});
export type Habits = z.infer<typeof Habits>;
