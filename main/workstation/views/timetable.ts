import { must } from '#shared/must.ts';
import type { Run } from '#shared/state/trains.ts';
import { DAY, MINUTE } from '#shared/units.ts';
import type { TimetableRow } from '#shared/views/index.ts';
import type { LineEnd } from '../../engine/track/layout.ts';
import { farEnd } from '../../engine/track/walk.ts';
import { arrivesBy, delayOf, leavesBy, postOf, trainOf } from '../../engine/traffic/runs.ts';
import type { World } from '../../engine/world.ts';

function progressOf({ status, from, actual }: Run): TimetableRow['progress'] {
  if (status !== 'running') return status;
  return from === null || actual.arrival !== null ? 'here' : 'approaching';
}

function rowOf(world: World, run: Run): TimetableRow {
  const { number, consist, arrival, departure, track, stop } = run;
  const service = run.service === null ? undefined : must(world.services[run.service]);
  const neighbour = (end: LineEnd | undefined): string | null => (end ? farEnd(end).post.name : null);
  return {
    number,
    consist,
    arrival,
    departure,
    track,
    stop,
    actual: { ...run.actual },
    post: world.layout.seat.length > 1 ? postOf(world, run).name : null,
    category: service?.category ?? '',
    origin: service?.origin ?? '',
    destination: service?.destination ?? '',
    notes: service?.notes ?? '',
    from: neighbour(arrivesBy(world, run)),
    to: neighbour(leavesBy(world, run)),
    progress: trainOf(world, run)?.activity.kind === 'wrecked' ? 'wrecked' : progressOf(run),
    // Nobody knows of a delay until the train has been announced.
    delay: run.status === 'planned' ? 0 : Math.max(0, Math.round(delayOf(world, run) / MINUTE)),
  };
}

/** The shift's trains; past its end, or without one, the next twelve hours'. */
export function timetableView(world: World): Record<string, TimetableRow> {
  const { traffic, tick, endsAt } = world.state;
  const horizon = endsAt !== null && tick <= endsAt ? endsAt : tick + DAY / 2;
  const shown = Object.values(traffic.runs).filter(
    (run) =>
      !run.loose &&
      world.layout.seat.includes(postOf(world, run)) &&
      (run.status !== 'planned' || (run.arrival ?? run.departure ?? tick) <= horizon),
  );
  return Object.fromEntries(shown.map((run) => [run.id, rowOf(world, run)]));
}
