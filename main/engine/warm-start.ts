import type { Service } from '#shared/files/timetable.ts';
import { must } from '#shared/must.ts';
import { addDays, weekday } from '#shared/time.ts';
import { DAY, MINUTE, type Tick } from '#shared/units.ts';
import { setFaultRate } from './faults/chance.ts';
import { execute, runUntil, type ShiftSetup, startShift } from './simulation.ts';
import type { Layout } from './track/layout.ts';
import { addRun, type PlannedCall, plannedCalls } from './traffic/planner.ts';
import type { World } from './world.ts';

// A shift that is taken over from a colleague, with trains where the timetable has them.

/** Long enough for a late train to have left its neighbour. */
const LEAST_LEAD = 45 * MINUTE;

type Journey = readonly PlannedCall[];

function journeysAround(layout: Layout, services: readonly Service[], date: string): Journey[] {
  return [-1, 0, 1].flatMap((day) =>
    services.flatMap((service, index) =>
      service.days.includes(weekday(addDays(date, day))) ? [plannedCalls(layout, service, index, day)] : [],
    ),
  );
}

function startOf([first]: Journey): Tick {
  return must(first?.plan.arrival ?? first?.plan.departure);
}

/** Early enough for every train that is under way at the start, and for stock that is waiting to go into another. */
function leadIn(journeys: readonly Journey[], time: Tick): Tick {
  const stays = ({ plan, work }: PlannedCall): boolean => {
    const arrived = must(plan.arrival ?? plan.departure);
    const leaves = (number: string | null | undefined): Tick =>
      (number &&
        journeys.find((next) => next[0]?.plan.number === number && startOf(next) >= arrived)?.[0]?.plan
          .departure) ||
      -Infinity;
    return (
      Math.max(plan.departure ?? arrived, ...[plan.becomes, work?.detachedBecome, work?.joins].map(leaves)) >=
      time
    );
  };
  return (
    journeys.reduce((from, one) => (startOf(one) < from && one.some(stays) ? startOf(one) : from), time) -
    LEAST_LEAD
  );
}

/** For SWDR, the regular trains of the hours before that are taken to have run on time. */
function addPast(world: World, journeys: readonly Journey[], from: Tick, to: Tick): void {
  for (const journey of journeys.filter((one) => startOf(one) >= from && startOf(one) < to)) {
    if (world.services[must(journey[0]?.plan.service)]?.chance !== undefined) continue;
    for (const [index, { post, plan }] of journey.entries()) {
      const run = addRun(world, post, plan, () => startOf(journey));
      run.status = 'handled';
      run.next = journey[index + 1]?.plan.id ?? null;
      Object.assign(run.actual, { arrival: plan.arrival, departure: plan.departure, track: plan.track });
    }
  }
}

/** The simulated dispatcher works the time before it, with no faults. */
export function takeOverShift(layout: Layout, services: readonly Service[], setup: ShiftSetup): World {
  const { time, length, operator, faults = 0 } = setup;
  const journeys = journeysAround(layout, services, setup.date);
  const begins = leadIn(journeys, time);
  const world = startShift(layout, services, {
    ...setup,
    time: begins,
    operator: 'simulated',
    faults: 0,
  });
  const { state, events } = world;
  const greetings = events.filter(({ kind }) => kind === 'shift').map((event) => ({ ...event, tick: time }));
  runUntil(world, time);
  if (operator === 'person')
    for (const { id } of layout.seat) execute(world, { type: 'hand-over', to: operator, post: id });
  events.splice(0, Infinity, ...greetings);
  addPast(world, journeys, time - DAY / 2, begins);
  for (const run of Object.values(state.traffic.runs)) run.earlier = run.status === 'handled';
  for (const road of Object.values(state.field.roads))
    Object.assign(road, { since: road.since === null ? null : time, closures: 0, total: 0, longest: 0 });
  Object.assign(state, { startedAt: time, endsAt: length === null ? null : time + length });
  state.traffic.retired = { handled: 0, stuck: 0 };
  state.assessment.findings = [];
  for (const watch of Object.values(state.assessment.posts)) watch.specials = {};
  setFaultRate(world, faults);
  return world;
}
