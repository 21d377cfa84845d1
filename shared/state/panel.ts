import { z } from 'zod';
import { Move, Plate } from '../relay.ts';
import { StoredMessage } from './alarms.ts';
import { Moment } from './equipment.ts';

/** A hand on a button that springs back. */
const Hand = z.object({
  button: z.string(),
  move: Move,
  since: Moment,
  /** Null while it waits to be told to let go. */
  letGoAt: Moment.nullable(),
  /** The relays have answered. */
  done: z.boolean(),
});
export type Hand = z.infer<typeof Hand>;

/** The relay desk itself. Buttons, counters, seals and caps go by the button's name. */
export const PanelState = z.object({
  hands: z.array(Hand).max(2).default([]),
  /** What came of the last button. A real desk says nothing; this one explains. */
  answer: z
    .object({ serial: z.int(), button: z.string(), reason: StoredMessage.nullable() })
    .nullable()
    .default(null),
  counters: z.record(z.string(), z.int()).default({}),
  brokenSeals: z.array(z.string()).default([]),
  caps: z.array(z.string()).default([]),
  /** By serial number. */
  plates: z.record(z.string(), Plate).default({}),
  /** Those of the desk's own switches that are thrown. */
  switches: z.array(z.enum(['night', 'reserve-converter', 'trailing-bell-off'])).default([]),
  converterUntil: Moment.default(0),
  /** The devices whose trailing has been counted. */
  trailed: z.array(z.string()).default([]),
  /** By line end, the block's last change: bells and passing indications run from it. */
  blocks: z.record(z.string(), z.object({ now: z.string(), before: z.string(), since: Moment })).default({}),
});
export type PanelState = z.infer<typeof PanelState>;
