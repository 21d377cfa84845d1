import { z } from 'zod';
import { ASPECT_NAMES } from '../aspects.ts';
import { DeviceId, PostId, RouteId, SectionId, SignalId } from '../ids.ts';

export const Moment = z.int();
export const Position = z.enum(['plus', 'minus']);
export type Position = z.infer<typeof Position>;

const Blades = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('lying'), position: Position }),
  z.object({ kind: z.literal('moving'), position: Position, until: Moment }),
  /** Forced over by wheels that came from the closed leg. */
  z.object({ kind: z.literal('trailed'), position: Position }),
]);
export type Blades = z.infer<typeof Blades>;

/** The truth on the ground. */
export const FieldState = z.object({
  blades: z.record(DeviceId, Blades),
  aspects: z.record(SignalId, z.enum(ASPECT_NAMES)),
  /** How many stretches of train stand in each section. */
  wheels: z.record(SectionId, z.int().min(0)),
});

export const FaultKind = z.enum(['occupied', 'no-detection']);
export type FaultKind = z.infer<typeof FaultKind>;

const RouteState = z.discriminatedUnion('phase', [
  /** Its devices are reserved and moving. */
  z.object({
    phase: z.literal('setting'),
    signalWanted: z.boolean(),
    until: Moment,
    releaseAt: Moment.nullable(),
  }),
  z.object({
    phase: z.literal('locked'),
    signalCleared: z.boolean(),
    /** How many of its detected sections a movement has entered, and how many it has released. */
    reached: z.int().min(0),
    released: z.int().min(0),
    /** When a timed release ends. */
    releaseAt: Moment.nullable(),
  }),
  /** The train is in; only the overlap is still held. */
  z.object({ phase: z.literal('overlap'), until: Moment }),
]);
export type RouteState = z.infer<typeof RouteState>;
export type LockedRoute = Extract<RouteState, { phase: 'locked' }>;

export const InterlockingState = z.object({
  routes: z.record(RouteId, RouteState),
  /** Signals and devices under the Stop command. */
  stopped: z.array(z.string()),
  /** The addresses of tracks, points and lines that Zmk has closed to traffic. */
  closed: z.array(z.string()),
  /** When each lit substitute signal goes out. */
  substitutes: z.record(SignalId, Moment),
});
export type InterlockingState = z.infer<typeof InterlockingState>;

const BlockPhase = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('neutral') }),
  z.object({ kind: z.literal('requested'), sender: PostId }),
  /** The direction is set and no exit signal has cleared. */
  z.object({ kind: z.literal('set'), sender: PostId }),
  /** The sender has asked to give up an unused direction. */
  z.object({ kind: z.literal('withdrawing'), sender: PostId }),
  /** Pwl: an exit signal has cleared, and none may clear again until the block has cycled. */
  z.object({ kind: z.literal('committed'), sender: PostId }),
  z.object({ kind: z.literal('used'), sender: PostId }),
  z.object({ kind: z.literal('releasing'), sender: PostId }),
]);
export type BlockPhase = z.infer<typeof BlockPhase>;

export const BlockState = z.object({
  phase: BlockPhase,
  since: Moment,
  /** What the receiving end has detected. `prepared` follows dKo; `arrived` enables Ko. */
  arrival: z.enum(['none', 'prepared', 'entering', 'arrived']),
});
export type BlockState = z.infer<typeof BlockState>;
