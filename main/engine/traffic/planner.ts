import type { Service } from '#shared/files/timetable.ts';
import type { RunId } from '#shared/ids.ts';
import { must } from '#shared/must.ts';
import type { Run } from '#shared/state/trains.ts';
import { addDays, weekday } from '#shared/time.ts';
import { DAY, fromKmh, MINUTE, SECOND, seconds, type Tick } from '#shared/units.ts';
import { draw } from '../random.ts';
import type { Arc, LineEnd, Post } from '../track/layout.ts';
import { farEnd, lineEndAt } from '../track/walk.ts';
import { gradientOf, isPlatformStop } from '../trains/driver.ts';
import { estimateSeconds } from '../trains/physics.ts';
import { performanceFor } from '../trains/stock.ts';
import { schedule, type World } from '../world.ts';
import { isCounted, isStuck, nextOf } from './runs.ts';
import { callsOf, timesOf, workingOf } from './timetable.ts';
import { entryChains, suitableTracks, throughLine, type Working } from './tracks.ts';

// Turns the weekly timetable into each day's runs, a day ahead.

/** Staff learn of a train this long before it is ready. */
const NOTICE = 10 * MINUTE;
/** A train that starts here is brought to its platform this long before it leaves. */
const STOCK_LEAD = 10 * MINUTE;
/** For the neighbour's own throat and for staff to act. */
const RUNNING_MARGIN = 12 * SECOND;
const LATE_SHARE = 0.25;
const WORST_DELAY = 25 * MINUTE;

function runningTime(post: Post, working: Working): Tick {
  const end = lineEndAt(post, working.from);
  const [track] = suitableTracks(post, working);
  if (!end || !track) return 0;
  const chain = must(entryChains(end, track)[0]);
  const performance = performanceFor(working.consist);
  const { direction } = end.inward;
  const line = end.line.edges.map(({ arcs }) => arcs[direction]);
  const leg = (limit: number) => (arc: Arc) => ({
    length: arc.edge.length,
    speed: fromKmh(Math.min(arc.edge.speed, limit)),
    gradient: gradientOf(arc),
  });
  const inside = chain.flatMap(({ arcs, speed }) => arcs.map(leg(speed === 'max' ? Infinity : speed)));
  const platformEnd = chain
    .flatMap(({ arcs }) => arcs)
    .findIndex((arc) => working.stop === 'passenger' && isPlatformStop(arc, performance.length));
  const legs = [
    ...(direction === 'up' ? line : line.reverse()).map(leg(Infinity)),
    ...inside.slice(0, platformEnd < 0 ? undefined : platformEnd),
  ];
  return seconds(estimateSeconds(performance, legs, working.stop !== 'none')) + RUNNING_MARGIN;
}

/** Most delays are short. Both numbers are drawn whatever the rate, so that the same trains are late at any rate. */
function drawDelay({ state }: World): Tick {
  const [chance, size] = [draw(state.random, 'delays'), draw(state.random, 'delays')];
  return chance < LATE_SHARE * state.traffic.delays
    ? MINUTE + Math.round(size * size * size * WORST_DELAY)
    : 0;
}

type RunPlan = Working & Pick<Run, 'id' | 'service' | 'number' | 'arrival' | 'departure' | 'becomes'>;

export function addRun(world: World, post: Post, plan: RunPlan, readyAt: (runningTime: Tick) => Tick): Run {
  const time = runningTime(post, plan);
  const run: Run = {
    ...plan,
    // In the station file's spelling, so that addresses can be compared as they are.
    from: lineEndAt(post, plan.from)?.address ?? null,
    to: lineEndAt(post, plan.to)?.address ?? null,
    post: post.id,
    next: null,
    loose: false,
    work: null,
    readyAt: readyAt(time),
    runningTime: time,
    status: 'planned',
    actual: { sent: null, arrival: null, departure: null, track: null },
    heldSince: null,
    wasStuck: false,
  };
  world.state.traffic.runs[run.id] = run;
  return run;
}

export function awaitRun(world: World, run: Run): void {
  schedule(world, run.readyAt - NOTICE, { kind: 'run-announced', run: run.id });
  schedule(world, run.readyAt, { kind: 'run-ready', run: run.id });
}

function planService(world: World, service: Service, index: number, day: number): void {
  const calls = callsOf(world.layout, service);
  const start = timesOf(service, day * DAY);
  if (must(start.arrival ?? start.departure) < world.state.startedAt) return;
  const delay = drawDelay(world);
  let previous: Run | undefined;
  calls.forEach(({ post, call }, order) => {
    const { arrival, departure } = timesOf(call, previous?.departure ?? day * DAY);
    const plan: RunPlan = {
      ...workingOf(call),
      id: `${service.number}@${day}${order > 0 ? `/${order}` : ''}` as RunId,
      service: index,
      number: service.number,
      arrival,
      departure,
      becomes: order === calls.length - 1 ? (service.becomes ?? null) : null,
    };
    const run = addRun(world, post, plan, (time) =>
      arrival === null ? must(departure) - STOCK_LEAD : arrival - time + delay,
    );
    run.work = call.work ? { ...call.work } : null;
    if (previous) previous.next = run.id;
    else awaitRun(world, run);
    previous = run;
  });
}

/** A run that no timetable has. If it is to go on to another worked post, it runs through that one too. */
export function addExtra(world: World, post: Post, number: string, working: Working): Run {
  const id = `${number}+${++world.state.traffic.serial}` as RunId;
  const plan = { ...working, id, service: null, number, arrival: null, departure: null, becomes: null };
  const run = addRun(world, post, plan, () => world.state.tick);
  const end = lineEndAt(post, working.to);
  if (end) improviseOnward(world, run, farEnd(end));
  return run;
}

export function runningThrough(end: LineEnd, consist: string): Working {
  const to = throughLine(end)?.address ?? null;
  return { consist, from: end.address, to, stop: to === null ? 'technical' : 'none', track: null };
}

/** Gives up whatever was planned after a run, for a train that is going to this end instead. */
export function improviseOnward(world: World, run: Run, end: LineEnd): void {
  for (let later = nextOf(world, run); later; later = nextOf(world, later))
    delete world.state.traffic.runs[later.id];
  run.next =
    end.post.role === 'worked'
      ? addExtra(world, end.post, run.number, runningThrough(end, run.consist)).id
      : null;
}

/** Keeps memory flat over a long run: yesterday's finished trains become two counts. */
function retireRuns(world: World): void {
  const { traffic, tick } = world.state;
  for (const run of Object.values(traffic.runs)) {
    if (run.status !== 'handled' || traffic.active.includes(run.id) || run.readyAt > tick - DAY) continue;
    if (isCounted(world, run)) traffic.retired.handled++;
    if (isStuck(world, run)) traffic.retired.stuck++;
    delete traffic.runs[run.id];
  }
}

export function planDay(world: World, day: number): void {
  if (world.services.length === 0) return;
  retireRuns(world);
  const today = weekday(addDays(world.state.date, day));
  world.services.forEach((service, index) => {
    if (service.days.includes(today)) planService(world, service, index, day);
  });
  schedule(world, day * DAY, { kind: 'plan-day', day: day + 1 });
}
