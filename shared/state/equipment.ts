import { z } from 'zod';
import { ASPECT_NAMES } from '../aspects.ts';
import { ArcId, DeviceId, PostId, RouteId, SectionId, SignalId } from '../ids.ts';

export const Moment = z.int();
export const Position = z.enum(['plus', 'minus']);
export type Position = z.infer<typeof Position>;

const Blades = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('lying'), position: Position }),
  /** `stalled`: snow or a loss of power has stopped them short. `returning`: back from there, which snow allows. */
  z.object({
    kind: z.literal('moving'),
    position: Position,
    until: Moment,
    course: z.enum(['normal', 'stalled', 'returning', 'cranked']).default('normal'),
  }),
  /** Forced over by wheels that came from the closed leg. */
  z.object({ kind: z.literal('trailed'), position: Position }),
]);
export type Blades = z.infer<typeof Blades>;

/**
 * Why an axle counter reports its section occupied, whatever stands there. `miscounted` looks like a train,
 * `disturbed` asks for ZeroLO, `reset` follows it and waits for a sweep, and `sweeping` has the train in it.
 */
const Counter = z.enum(['miscounted', 'disturbed', 'reset', 'reset-under-train', 'sweeping']);
export type Counter = z.infer<typeof Counter>;

const Barriers = z.object({
  kind: z.enum(['closing', 'closed', 'opening', 'halted']),
  until: Moment,
  /** How far down they were when this began, from 0 to 1. */
  down: z.number().default(0.5),
});
export type Barriers = z.infer<typeof Barriers>;

/** An automatic crossing. */
const Warning = z.object({
  /** The trains between a sensor and the road. */
  trains: z.array(z.string()),
  /** By line, those not in their normal state: warning until a train has passed, or with sensors off. */
  tracks: z.record(z.string(), z.enum(['activated', 'off'])),
  /** ZamkAw. */
  forced: z.boolean(),
  /** An exit route has a train in its approach. */
  tied: z.boolean().default(false),
  /** `miscounted`: a sensor has counted a train that is not there. `zeroed`: reset, and awaiting the first train. */
  count: z.enum(['true', 'miscounted', 'zeroed']).default('true'),
});
export type Warning = z.infer<typeof Warning>;

/** A crossing keeper, or the staff of an Skp post. */
export const Keeper = z.object({
  /** The numbers of the trains that he has been told of. */
  told: z.array(z.string()).default([]),
  /** When he will ask after each of them. */
  chaseAt: z.record(z.string(), Moment).default({}),
  /** The trains that are due at his crossing, whether he knows it or not. */
  near: z.array(z.string()).default([]),
  /** He has been told to close, and to stay closed. */
  ordered: z.boolean().default(false),
  /** He opens again by himself after this many movements. */
  moves: z.int().nullable().default(null),
  /** The lines that he knows to be closed. */
  closed: z.array(z.string()).default([]),
  /** At an Skp post: he telephones the tail of each train. */
  reportsTails: z.boolean().default(false),
});
export type Keeper = z.infer<typeof Keeper>;

/** How long road users have waited at a crossing. The figures leave out a closure that still lasts. */
const RoadWaits = z.object({ since: Moment.nullable(), closures: z.int(), total: Moment, longest: Moment });
export type RoadWaits = z.infer<typeof RoadWaits>;

/** The truth on the ground. Whatever is missing from a record is in its normal state. */
export const FieldState = z.object({
  blades: z.record(DeviceId, Blades),
  aspects: z.record(SignalId, z.enum(ASPECT_NAMES)),
  /** How many stretches of train stand in each section. */
  wheels: z.record(SectionId, z.int().min(0)),
  counters: z.record(SectionId, Counter).default({}),
  /** Sections that show occupied for a moment. */
  flashes: z.array(z.string()).default([]),
  keys: z.record(z.string(), z.enum(['released', 'out'])).default({}),
  /** Points that report being trailed, though no wheel has moved them. */
  seemTrailed: z.array(DeviceId).default([]),
  /** Devices whose control relay has turned ahead of the machine: under a button, or left so by one let go early. */
  controls: z.record(DeviceId, z.enum(['turning', 'adrift'])).default({}),
  /** The clamps on each device, by the blade that they hold. */
  clamps: z.record(DeviceId, z.array(z.enum(['open', 'closed']))).default({}),
  /** D1 boards and brake shoes. `arc` is the edge's arc with rising kilometres. */
  obstacles: z.array(z.object({ kind: z.enum(['D1', 'shoe']), arc: ArcId, place: z.number() })).default([]),
  /** The signals whose W24 indicator is lit. */
  w24: z.array(SignalId).default([]),
  barriers: z.record(z.string(), Barriers).default({}),
  warnings: z.record(z.string(), Warning).default({}),
  keepers: z.record(z.string(), Keeper).default({}),
  roads: z.record(z.string(), RoadWaits).default({}),
});

export const FaultKind = z.enum([
  'occupied',
  'no-detection',
  'miscount',
  'counter-failed',
  'red-lamp',
  'block-failed',
  'no-skp',
  'revoked',
  'mains',
  'snow',
  'no-start',
  'crossing-failed',
  'barrier-detection',
  'road-lamp',
  'osp-lamp',
  'crossing-mains',
  'converter',
  'no-plus',
  'no-minus',
  'dead-motor',
  'obstructed',
  'jammed',
  'false-trailing',
  'green-lamp',
  'orange-lamp',
  'white-lamp',
  'bar-lamp',
  'no-clear',
  'stays-clear',
  'stuck-clear',
  'flicker',
  'choke',
  'shunted',
  'no-release',
  'no-data',
  'bulb',
  'asr',
  'blue-lamp',
  'block-signals',
]);
export type FaultKind = z.infer<typeof FaultKind>;

/** Ie-130: what has been settled for a WSz route. States are by the address of their element. */
const Assistance = z.object({
  /** The states that have been pointed out to the dispatcher, and those of them that he has confirmed. */
  indicated: z.record(z.string(), z.string()),
  confirmed: z.array(z.string()),
  /** For an exit: the block would let the signal clear, or did until dPo `blocked` it for this train. */
  line: z.enum(['unready', 'free', 'blocked']),
});
export type Assistance = z.infer<typeof Assistance>;

const RouteState = z.discriminatedUnion('phase', [
  /** PWSZ has reserved it. `spoilt` names an element that has changed since it was confirmed. */
  z.object({
    phase: z.literal('marked'),
    until: Moment,
    assistance: Assistance,
    spoilt: z.string().nullable(),
  }),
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
    /** The sections that ZDSP or ZDSM has released out of turn. */
    freed: z.array(SectionId).default([]),
    /** When a timed release ends. */
    releaseAt: Moment.nullable(),
    /** WSZ locked it, so its signal shows nothing but Sz. */
    assistance: Assistance.optional(),
  }),
  /** The train is in; only the overlap is still held. */
  z.object({ phase: z.literal('overlap'), until: Moment }),
]);
export type RouteState = z.infer<typeof RouteState>;
export type MarkedRoute = Extract<RouteState, { phase: 'marked' }>;
export type LockedRoute = Extract<RouteState, { phase: 'locked' }>;

/** Ie-104 §8.20. `changing` and `returning` are the seconds in which the two boxes' blocks change over. */
const StationBlockState = z.object({
  phase: z.enum(['requested', 'changing', 'given', 'used', 'revoked', 'returning']),
  since: Moment,
});
export type StationBlockState = z.infer<typeof StationBlockState>;

export const InterlockingState = z.object({
  routes: z.record(RouteId, RouteState),
  /** Signals and devices under the Stop command. */
  stopped: z.array(z.string()),
  /** The addresses of tracks, points and lines that Zmk has closed to traffic. */
  closed: z.array(z.string()),
  /** When each lit substitute signal goes out. */
  substitutes: z.record(SignalId, Moment),
  /** Those among them that are lit with W24. */
  leftSubstitutes: z.array(SignalId).default([]),
  /** The addresses of lines under NO or NP. */
  wrongTrack: z.array(z.string()).default([]),
  /** The addresses of the devices, signals and areas that Lok has handed over. */
  local: z.array(z.string()).default([]),
  /** The signals that a shunter has cleared. */
  clearedLocally: z.array(SignalId).default([]),
  /** The addresses of the automatic workings that are on. */
  automatic: z.array(z.string()).default([]),
  /** By address, the consents and orders that are not at rest. */
  stationBlocks: z.record(z.string(), StationBlockState).default({}),
});
export type InterlockingState = z.infer<typeof InterlockingState>;

export const PowerState = z.object({
  /** The supply to the point machines: NN. */
  points: z.boolean().default(true),
  /** The machines whose own fuse is out. */
  fuses: z.array(DeviceId).default([]),
  /** GR. */
  heating: z.boolean().default(false),
  /** AOR. */
  automaticHeating: z.boolean().default(false),
  /** When the generator takes the load; null while it stands. */
  generatorFrom: Moment.nullable().default(null),
  /** When the batteries run out; null while something else feeds the post. */
  upsUntil: Moment.nullable().default(null),
});
export type PowerState = z.infer<typeof PowerState>;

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
  /** Ea: the permission has been given, and the sender has yet to take the direction. */
  z.object({ kind: z.literal('permitted'), sender: PostId }),
  /** The electronic block: a would-be sender asks for AZK. The old direction holds meanwhile. */
  z.object({ kind: z.literal('emergency'), sender: PostId }),
  /** AZK is turning the block round. */
  z.object({ kind: z.literal('reversing'), sender: PostId }),
  /** The line is kept for a trip to its siding, before and after the exit signal has cleared. */
  z.object({ kind: z.enum(['siding', 'siding-used']), sender: PostId }),
]);
export type BlockPhase = z.infer<typeof BlockPhase>;

export const BlockState = z.object({
  phase: BlockPhase,
  since: Moment,
  /** What the receiving end has detected. `prepared` follows dKo; `arrived` enables Ko. */
  arrival: z.enum(['none', 'prepared', 'entering', 'arrived']),
  /** The end of the arriving train: seen by the Skp post, or declared with dSKP. */
  tail: z.enum(['none', 'seen', 'declared']).default('none'),
  /** How much of the train for which `phase` stands has passed the block post. */
  passed: z.enum(['none', 'front', 'whole']).default('none'),
  /** The sender of a train that the block post has taken over. `phase` then concerns only the first sector. */
  beyond: PostId.nullable().default(null),
  /** The posts that have closed their exit with Stop. */
  stoppedBy: z.array(PostId).default([]),
  /** The electronic block's closure, on which both ends must agree. `by` asked last. */
  closure: z
    .object({ stage: z.enum(['asked', 'closed', 'reopening']), by: PostId })
    .nullable()
    .default(null),
});
export type BlockState = z.infer<typeof BlockState>;
