import type { Command, Outcome } from '#shared/commands.ts';
import type { Service } from '#shared/files/timetable.ts';
import { message } from '#shared/message.ts';
import { must } from '#shared/must.ts';
import { DeskKind } from '#shared/relay.ts';
import { AssessmentState } from '#shared/state/assessment.ts';
import { PowerState } from '#shared/state/equipment.ts';
import { ExchangeState, Habits } from '#shared/state/exchange.ts';
import { HumpState } from '#shared/state/hump.ts';
import { Terms } from '#shared/state/lines.ts';
import { MaintenanceState } from '#shared/state/maintenance.ts';
import { PanelState } from '#shared/state/panel.ts';
import { RadioState } from '#shared/state/radio.ts';
import { RegistersState } from '#shared/state/registers.ts';
import { RemotesState } from '#shared/state/remotes.ts';
import type { PostState, ShiftState } from '#shared/state/shift.ts';
import { dayOf } from '#shared/time.ts';
import { HOUR, type Tick } from '#shared/units.ts';
import { keepWatch } from './assessment/omissions.ts';
import { restingBlock } from './blocks/blocks.ts';
import { lightLine } from './blocks/signals.ts';
import { applyCommand } from './commands.ts';
import { supervisePanel } from './desks/relay/panel.ts';
import { setFaultRate } from './faults/chance.ts';
import { restingAspect } from './interlocking/aspects.ts';
import { seedStreams } from './random.ts';
import { ring, settle } from './reactions.ts';
import { watchCollisions } from './safety/monitor.ts';
import type { Layout, Post } from './track/layout.ts';
import { planDay } from './traffic/planner.ts';
import { moveTrain } from './trains/motion.ts';
import { vehiclesOf } from './trains/stock.ts';
import { record, type World } from './world.ts';

// The engine's whole interface: start or resume a shift, send it commands, and let time pass.

export interface ShiftSetup {
  readonly date: string;
  /** Since midnight. */
  readonly time: Tick;
  /** Null for a shift with no set end. */
  readonly length: Tick | null;
  readonly seed: number;
  /** The rate of random delays; 1 is normal. */
  readonly delays: number;
  /** The rate of random faults; with none given, there are none. */
  readonly faults?: number;
  /** Multiplies the chance of each optional train. */
  readonly optional?: number;
  /** The trainee's name. */
  readonly dispatcher?: string;
  /** The registers are filled in for the trainee, unless this says otherwise. */
  readonly automaticRegisters?: boolean;
  /** Trains are already where the timetable has them. Otherwise the track is empty, and earlier trains never come. */
  readonly takenOver?: boolean;
  /** Who works the trainee's posts. */
  readonly operator: PostState['operator'];
  readonly automaticTelephone: boolean;
  /** The computer desk, unless it is given. */
  readonly desk?: DeskKind;
}

/** For a drill or a preview: the same quiet Wednesday morning each time. */
export const AT_REST: ShiftSetup = {
  date: '2025-03-12',
  time: 8 * HOUR,
  length: null,
  seed: 1,
  delays: 0,
  operator: 'person',
  automaticTelephone: true,
};

function each<Item extends { id: string }, Value>(
  items: Iterable<Item>,
  value: (item: Item) => Value,
): Record<string, Value> {
  return Object.fromEntries(Array.from(items, (item) => [item.id, value(item)]));
}

function normalState(layout: Layout, setup: ShiftSetup): ShiftState {
  const { date, time, length, seed, delays, operator, automaticTelephone, desk } = setup;
  const sections = [...layout.posts.values(), ...layout.lines.values()].flatMap((owner) => owner.sections);
  const postAtRest = (post: Post): PostState => ({
    operator: layout.seat.includes(post) ? operator : 'simulated',
    automaticTelephone: layout.seat.includes(post) && automaticTelephone,
    transfer: null,
    thinkAt: null,
    special: null,
    alarms: [],
    alarmSerial: 0,
    interlocking: {
      routes: {},
      stopped: [],
      closed: [],
      substitutes: {},
      leftSubstitutes: [],
      wrongTrack: [],
      local: [],
      clearedLocally: [],
      automatic: [],
      stationBlocks: {},
    },
    power: PowerState.parse({}),
    panel: desk === 'relay' && layout.seat.includes(post) ? PanelState.parse({}) : null,
    remotes: RemotesState.parse({}),
    exchange: ExchangeState.parse({}),
    ...(post.hump && {
      hump: HumpState.parse({ signals: Object.fromEntries(post.hump.tracks.map(({ name }) => [name, {}])) }),
    }),
  });
  return {
    date,
    startedAt: time,
    endsAt: length === null ? null : time + length,
    tick: time,
    timers: [],
    random: seedStreams(seed),
    field: {
      blades: each(layout.devices.values(), () => ({ kind: 'lying', position: 'plus' })),
      aspects: each(layout.signals.values(), restingAspect),
      wheels: each(sections, () => 0),
      counters: {},
      keys: {},
      flashes: [],
      seemTrailed: [],
      controls: {},
      clamps: {},
      obstacles: [],
      w24: [],
      barriers: {},
      warnings: {},
      keepers: {},
      roads: {},
    },
    faults: {},
    maintenance: MaintenanceState.parse({}),
    registers: RegistersState.parse({ automatic: setup.automaticRegisters }),
    habits: Habits.parse({}),
    posts: each(layout.posts.values(), postAtRest),
    lines: each(layout.lines.values(), (line) => ({
      block: restingBlock(line, time),
      announcements: [],
      transcript: [],
      terms: Terms.parse({}),
      passages: [],
    })),
    dispatcher: setup.dispatcher ?? '',
    describer: {},
    trains: [],
    traffic: {
      runs: {},
      active: [],
      retired: { handled: 0, stuck: 0 },
      delays,
      serial: 0,
      ...(setup.optional !== undefined && { optional: setup.optional }),
    },
    radio: RadioState.parse({}),
    orders: [],
    orderSerial: 0,
    assessment: AssessmentState.parse({}),
    safety: { accidents: [], near: [] },
  };
}

export function resumeShift(layout: Layout, services: readonly Service[], state: ShiftState): World {
  for (const train of state.trains)
    if (train.vehicles.length === 0) train.vehicles = vehiclesOf(must(state.traffic.runs[train.run]).consist);
  return { layout, services, state, changes: [], events: [] };
}

export function startShift(layout: Layout, services: readonly Service[], setup: ShiftSetup): World {
  const world = resumeShift(layout, services, normalState(layout, setup));
  for (const post of layout.seat)
    record(world, post, 'shift', message('event.duty-taken', { post: post.name }));
  for (const line of layout.lines.values()) lightLine(world, line);
  for (const post of layout.seat) supervisePanel(world, post);
  for (const post of layout.seat) keepWatch(world, post);
  settle(world);
  planDay(world, dayOf(setup.time));
  setFaultRate(world, setup.faults ?? 0);
  return world;
}

export function execute(world: World, command: Command): Outcome {
  const reason = applyCommand(world, command);
  settle(world);
  return reason ? { accepted: false, reason } : { accepted: true };
}

function step(world: World): void {
  const { state } = world;
  state.tick++;
  while ((state.timers[0]?.at ?? Infinity) <= state.tick) {
    ring(world, must(state.timers.shift()).wake);
    settle(world);
  }
  for (const train of state.trains) {
    if (!train.awake) continue;
    moveTrain(world, train);
    if (world.changes.length > 0) settle(world);
  }
  if (state.safety.near.length > 0) watchCollisions(world);
}

/**
 * Runs to a moment, or until `interrupt` says to stop after some tick.
 * Ticks in which nothing could happen are skipped; how time is cut into calls never changes the result.
 */
export function runUntil(world: World, end: Tick, interrupt?: () => boolean): void {
  const { state } = world;
  while (state.tick < end) {
    if (!state.trains.some(({ awake }) => awake)) state.tick = Math.min(end, state.timers[0]?.at ?? end) - 1;
    step(world);
    if (interrupt?.()) return;
  }
}
