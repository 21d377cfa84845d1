import type { Service } from '#shared/files/timetable.ts';
import type { RunId } from '#shared/ids.ts';
import { must } from '#shared/must.ts';
import type { Run } from '#shared/state/trains.ts';
import { addDays, weekday } from '#shared/time.ts';
import { DAY, fromKmh, MINUTE, SECOND, seconds, type Tick } from '#shared/units.ts';
import { draw } from '../random.ts';
import type { Arc, Post } from '../track/layout.ts';
import { lineEndAt } from '../track/walk.ts';
import { gradientOf, isPlatformStop } from '../trains/driver.ts';
import { estimateSeconds } from '../trains/physics.ts';
import { performanceFor } from '../trains/stock.ts';
import { schedule, type World } from '../world.ts';
import { isStuck } from './runs.ts';
import { timesOf, workingOf } from './timetable.ts';
import { bestTrack, entryRoute, type Working } from './tracks.ts';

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
  if (!end) return 0;
  const route = must(entryRoute(end, bestTrack(post, working)));
  const performance = performanceFor(working.consist);
  const { direction } = end.inward;
  const line = end.line.edges.map(({ arcs }) => arcs[direction]);
  const platformEnd = route.arcs.findIndex(
    (arc) => working.stop === 'passenger' && isPlatformStop(arc, performance.length),
  );
  const leg = (limit: number) => (arc: Arc) => ({
    length: arc.edge.length,
    speed: fromKmh(Math.min(arc.edge.speed, limit)),
    gradient: gradientOf(arc),
  });
  const legs = [
    ...(direction === 'up' ? line : line.reverse()).map(leg(Infinity)),
    ...route.arcs
      .slice(0, platformEnd < 0 ? undefined : platformEnd)
      .map(leg(route.speed === 'max' ? Infinity : route.speed)),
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
  const times = timesOf(service);
  const [arrival, departure] = [times.arrival, times.departure].map((time) =>
    time === null ? null : day * DAY + time,
  );
  const first = must(arrival ?? departure);
  if (first < world.state.startedAt) return;
  const delay = drawDelay(world);
  const plan: RunPlan = {
    ...workingOf(service),
    id: `${service.number}@${day}` as RunId,
    service: index,
    number: service.number,
    arrival: arrival ?? null,
    departure: departure ?? null,
    becomes: service.becomes ?? null,
  };
  const readyAt = (time: Tick): Tick => (arrival === null ? first - STOCK_LEAD : first - time + delay);
  awaitRun(world, addRun(world, world.layout.home, plan, readyAt));
}

/** Keeps memory flat over a long run: yesterday's finished trains become two counts. */
function retireRuns(world: World): void {
  const { traffic, tick } = world.state;
  for (const run of Object.values(traffic.runs)) {
    if (run.status !== 'handled' || traffic.active.includes(run.id) || run.readyAt > tick - DAY) continue;
    traffic.retired.handled++;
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
