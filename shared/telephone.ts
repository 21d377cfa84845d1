import { z } from 'zod';

/** The formulas that a person at the desk can say. */
export const SpokenPhrase = z.enum([
  'ask',
  'grant',
  'refuse',
  'departed',
  'arrived',
  'hold',
  'held',
  'cannot-send',
]);
export type SpokenPhrase = z.infer<typeof SpokenPhrase>;

/** Those, and the reminders with which simulated dispatchers chase what was forgotten. */
export const Phrase = z.enum([
  ...SpokenPhrase.options,
  'which-number',
  'what-left',
  'what-about',
  'block-po',
  'block-ko',
  'block-against',
]);
export type Phrase = z.infer<typeof Phrase>;
