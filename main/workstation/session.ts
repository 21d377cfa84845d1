import { isDeepStrictEqual } from 'node:util';
import { AddressedCommand, type Outcome } from '#shared/commands.ts';
import type { ShiftEvent } from '#shared/events.ts';
import type { RequestInput } from '#shared/ipc.ts';
import { type Message, message } from '#shared/message.ts';
import { Habits } from '#shared/state/exchange.ts';
import { TICK_SECONDS } from '#shared/units.ts';
import type { ShiftView } from '#shared/views/index.ts';
import { executeAtSeat, seatPost } from '../engine/seat.ts';
import { execute, runUntil } from '../engine/simulation.ts';
import { postState, record, type World } from '../engine/world.ts';
import type { Shift } from '../storage/saves.ts';

/** After a stall or a sleep the clock carries on from where it was, and does not race to catch up. */
const LONGEST_FRAME_MS = 500;

export interface SessionHost {
  /** Takes the events of the trainee's posts. */
  readonly record: (events: readonly ShiftEvent[]) => void;
  readonly slowsDownForAttention: () => boolean;
}

/** A shift being worked in real time. Pace decides only how many ticks a frame runs. */
export class Session {
  readonly shift: Shift;
  readonly world: World;
  readonly serial: number;
  readonly #host: SessionHost;
  /** The part of a tick that earlier frames left over. */
  #owed = 0;
  #savedRevision = 0;
  pace = 1;
  paused: boolean;
  stoppedBy: ShiftView['stoppedBy'] = null;
  news: ShiftView['news'] = null;
  selection: ShiftView['selection'] = null;
  /** Rises whenever the world may have changed. */
  revision = 0;

  constructor(shift: Shift, serial: number, paused: boolean, host: SessionHost) {
    this.shift = shift;
    this.world = shift.world;
    this.serial = serial;
    this.paused = paused;
    this.#host = host;
    this.#collect();
  }

  get unsaved(): boolean {
    return this.revision !== this.#savedRevision;
  }

  markSaved(): void {
    this.#savedRevision = this.revision;
  }

  setClock({ pace, paused }: { pace?: number; paused?: boolean }): void {
    this.pace = pace ?? this.pace;
    this.paused = paused ?? this.paused;
    if (!this.paused) this.stoppedBy = null;
  }

  command(command: AddressedCommand): Outcome {
    return this.#change(() => {
      // One dispatcher has one handset, however many posts he works.
      if (command.type === 'connect')
        for (const { id } of this.world.layout.seat) execute(this.world, { type: 'hang-up', post: id });
      return executeAtSeat(this.world, command);
    });
  }

  fault({ post, address, kind }: RequestInput<'shift.fault'>): Outcome {
    return this.scene({
      post,
      command: kind ? { type: 'fault', address, kind } : { type: 'repair', address },
    });
  }

  scene({ post: name, command }: RequestInput<'shift.scene'>): Outcome {
    const post = seatPost(this.world, name)?.id;
    if (!post) return { accepted: false, reason: message('refusal.unknown-post', { post: name }) };
    return this.#change(() => execute(this.world, { ...command, post }));
  }

  select(selection: Omit<NonNullable<ShiftView['selection']>, 'serial'>): void {
    this.selection = { ...selection, serial: (this.selection?.serial ?? 0) + 1 };
  }

  advance(elapsedMs: number): void {
    if (this.paused) return;
    const { world } = this;
    const { state } = world;
    this.#owed += (Math.min(elapsedMs, LONGEST_FRAME_MS) * this.pace) / (1000 * TICK_SECONDS);
    const ticks = Math.floor(this.#owed);
    if (ticks === 0) return;
    this.#owed -= ticks;

    const end = state.endsAt !== null && state.tick < state.endsAt ? state.endsAt : Infinity;
    this.#change((crashed) => {
      runUntil(
        world,
        Math.min(state.tick + ticks, end),
        () => crashed() || world.events.some((event) => this.#slowsDown(event)),
      );
    });
    if (state.tick === end) {
      const { home } = world.layout;
      this.#stop('end');
      this.#change(() => record(world, home, 'shift', message('event.duty-ended', { post: home.name })));
    }
  }

  /** Ie-104 §13.8: a recorder that fails raises an alarm, and nothing more. */
  noteRecorder(working: boolean): void {
    const { home } = this.world.layout;
    const alarmed = postState(this.world, home).alarms.some(
      ({ about, ongoing }) => ongoing && about === 'recorder',
    );
    if (alarmed !== working) return;
    this.#change(() => execute(this.world, { type: 'recorder', working, post: home.id }));
  }

  /** Some settings change what happens in a shift, so they reach it as a command. Merely loading a save leaves it saved. */
  keepHabits(habits: Habits): void {
    const { world } = this;
    if (isDeepStrictEqual(world.state.habits, habits)) return;
    const { unsaved } = this;
    this.#change(() => execute(world, { type: 'habits', habits, post: world.layout.home.id }));
    if (!unsaved) this.markSaved();
  }

  /** Stops the clock on a fault in the program itself, and tells the trainee. */
  halt(cause: Message): void {
    this.paused = true;
    this.#change(() => record(this.world, this.world.layout.home, 'incident', cause));
  }

  /** Every change to the world goes through here, so that views, the recorder and the clock all learn of it. */
  #change<Result>(work: (crashed: () => boolean) => Result): Result {
    const { accidents } = this.world.state.safety;
    const before = accidents.length;
    const crashed = (): boolean => accidents.length > before;
    const result = work(crashed);
    if (crashed()) this.#stop('accident');
    this.revision++;
    this.#collect();
    return result;
  }

  #stop(reason: ShiftView['stoppedBy']): void {
    this.paused = true;
    this.stoppedBy = reason;
  }

  #isForTrainee({ urgent, post }: ShiftEvent): boolean {
    return urgent && this.world.state.posts[post]?.operator === 'person';
  }

  #slowsDown(event: ShiftEvent): boolean {
    return this.#isForTrainee(event) && this.pace > 1 && this.#host.slowsDownForAttention();
  }

  /** Addresses repeat from post to post, so in a control centre an event says whose it is. */
  #collect(): void {
    const {
      events,
      layout: { seat },
    } = this.world;
    const own = events
      .splice(0)
      .filter(({ post }) => seat.some(({ id }) => id === post))
      .map((event) =>
        seat.length > 1
          ? { ...event, what: message('event.at-post', { post: event.post, what: event.what }) }
          : event,
      );
    if (own.some((event) => this.#slowsDown(event))) this.pace = 1;
    const latest = own.findLast(
      (event) => event.kind === 'incident' || (this.#isForTrainee(event) && event.kind !== 'special'),
    );
    if (latest) this.news = { tick: latest.tick, kind: latest.kind, what: latest.what };
    this.#host.record(own);
  }
}
