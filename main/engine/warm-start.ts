import type { Service } from '#shared/files/timetable.ts';
import { must } from '#shared/must.ts';
import { addDays, weekday } from '#shared/time.ts';
import { MINUTE, type Tick } from '#shared/units.ts';
import { setFaultRate } from './faults/chance.ts';
import { execute, runUntil, type ShiftSetup, startShift } from './simulation.ts';
import type { Layout } from './track/layout.ts';
import { plannedCalls } from './traffic/planner.ts';
import type { World } from './world.ts';

// A shift that is taken over from a colleague, with trains where the timetable has them.

/** Long enough for a late train to have left its neighbour. */
const LEAST_LEAD = 45 * MINUTE;

/** Early enough for every train that is under way at the start, and for stock that is waiting to form another. */
function leadInFrom(layout: Layout, services: readonly Service[], { date, time }: ShiftSetup): Tick {
  const journeys = [-1, 0, 1]
    .flatMap((day) =>
      services.flatMap((service, index) =>
        service.days.includes(weekday(addDays(date, day)))
          ? [plannedCalls(layout, service, index, day).map(({ plan }) => plan)]
          : [],
      ),
    )
    .map((plans) => {
      const [first, last] = [must(plans[0]), must(plans.at(-1))];
      return {
        number: first.number,
        from: must(first.arrival ?? first.departure),
        to: must(last.departure ?? last.arrival),
        becomes: last.becomes,
      };
    });
  const formsLater = ({ becomes, to }: (typeof journeys)[number]): boolean =>
    becomes !== null &&
    (journeys.find((next) => next.number === becomes && next.from >= to)?.from ?? -Infinity) >= time;
  return (
    journeys.reduce(
      (from, one) => (one.from < from && (one.to >= time || formsLater(one)) ? one.from : from),
      time,
    ) - LEAST_LEAD
  );
}

/** The simulated dispatcher works the time before it, with no faults. */
export function takeOverShift(layout: Layout, services: readonly Service[], setup: ShiftSetup): World {
  const { time, length, operator, faults = 0 } = setup;
  const world = startShift(layout, services, {
    ...setup,
    time: leadInFrom(layout, services, setup),
    operator: 'simulated',
    faults: 0,
  });
  const { state, events } = world;
  const greetings = events.filter(({ kind }) => kind === 'shift').map((event) => ({ ...event, tick: time }));
  runUntil(world, time);
  if (operator === 'person')
    for (const { id } of layout.seat) execute(world, { type: 'hand-over', to: operator, post: id });
  events.splice(0, Infinity, ...greetings);
  for (const run of Object.values(state.traffic.runs)) run.earlier = run.status === 'handled';
  for (const road of Object.values(state.field.roads))
    Object.assign(road, { closures: 0, total: 0, longest: 0 });
  Object.assign(state, { startedAt: time, endsAt: length === null ? null : time + length });
  state.traffic.retired = { handled: 0, stuck: 0 };
  setFaultRate(world, faults);
  return world;
}
