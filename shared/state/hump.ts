import { z } from 'zod';
import { HumpAspect } from '../hump.ts';
import { RouteId } from '../ids.ts';
import { Moment } from './equipment.ts';

/** How far the movement has got over the route for which the consent was given. */
const Consent = z.object({
  route: RouteId,
  movement: z.enum(['waiting', 'entered', 'through']),
  /** The operator has passed it on to the senior shunter. */
  passed: z.boolean(),
});

export const HumpSignalState = z.object({
  consent: Consent.nullable().default(null),
  aspect: z.enum([...HumpAspect.options, 'dark']).default('Rt1'),
  /**
   * Since the shunter set Rt2 or Rt3, nobody has stepped in, so the control system may change the aspect.
   * His own choice stands while the train still has this many vehicles.
   */
  lent: z.object({ vehicles: z.int() }).nullable().default(null),
  /** AwTr has been used. */
  emergency: z.boolean().default(false),
  /** The aspect that a driver last acted on, and his train. */
  obeyed: z.string().default(''),
});
export type HumpSignalState = z.infer<typeof HumpSignalState>;

const Staff = z.enum(['person', 'simulated']).default('simulated');

export const HumpState = z.object({
  operator: Staff,
  shunter: Staff,
  /** The control system may work the signals. */
  automatic: z.boolean().default(true),
  /** By name. */
  signals: z.record(z.string(), HumpSignalState).default({}),
  /** Simulated staff do nothing before this. */
  restUntil: Moment.nullable().default(null),
  /** When the hump is next looked at; null while nothing goes on there. */
  lookAt: Moment.nullable().default(null),
});
export type HumpState = z.infer<typeof HumpState>;
