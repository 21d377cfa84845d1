import { z } from 'zod';
import { StoredMessage } from './alarms.ts';
import { FaultKind, Moment } from './equipment.ts';

/** What a remote control can ask of an automatic crossing, as the devices spell it. */
export const RemoteOrder = z.enum([
  'RESET',
  'T1WYL',
  'T1ZAL',
  'T2WYL',
  'T2ZAL',
  'ZAMT1',
  'ZAMT2',
  'LOKALNE',
  'AUTOMATYCZNE',
  'ZEROWANIE',
]);
export type RemoteOrder = z.infer<typeof RemoteOrder>;

/** What a remote control remembers of one crossing. */
export const Watch = z.object({
  fault: z
    .object({
      category: z.literal([1, 2]),
      kinds: z.array(FaultKind),
      since: Moment,
      /** `noted`: it has lasted long enough unanswered for the device to count or log it. */
      stage: z.enum(['new', 'noted', 'acknowledged']),
    })
    .nullable()
    .default(null),
  /** When the last fault ended. */
  mendedAt: Moment.nullable().default(null),
  warning: z.boolean().default(false),
  /** ERP-5: its lamp U, its switch D and its two counters. */
  uDark: z.boolean().default(false),
  bellOff: z.boolean().default(false),
  faults: z.int().default(0),
  resets: z.int().default(0),
  /** RASP-UZK: when the permission for local control lapses, and the list of events, oldest first. */
  localUntil: Moment.nullable().default(null),
  log: z.array(z.object({ tick: Moment, kind: z.enum(['Z', 'P']), what: StoredMessage })).default([]),
});
export type Watch = z.infer<typeof Watch>;

export const RemotesState = z.object({
  /** By the crossing's address. */
  watches: z.record(z.string(), Watch).default({}),
  erp6: z
    .object({ row: z.int().min(0), order: RemoteOrder.nullable(), entered: z.boolean() })
    .default({ row: 0, order: null, entered: false }),
  /** The order chosen on the RASP-UZK. */
  rasp: z
    .object({ crossing: z.string(), order: RemoteOrder, since: Moment, asking: z.boolean() })
    .nullable()
    .default(null),
});
export type RemotesState = z.infer<typeof RemotesState>;
