import { SAVE_FORMAT, SAVE_VERSION, SaveFile } from '#shared/files/save.ts';
import type { StationFile } from '#shared/files/station.ts';
import type { TimetableFile } from '#shared/files/timetable.ts';
import { fold } from '#shared/ids.ts';
import { message } from '#shared/message.ts';
import type { ShiftState } from '#shared/state/shift.ts';
import { boardOf } from '../engine/desks/relay/assembly.ts';
import { resumeShift, type ShiftSetup, startShift } from '../engine/simulation.ts';
import { compileStation } from '../engine/station.ts';
import type { Layout } from '../engine/track/layout.ts';
import { elementAt } from '../engine/track/walk.ts';
import { checkTimetable } from '../engine/traffic/timetable.ts';
import { takeOverShift } from '../engine/warm-start.ts';
import type { World } from '../engine/world.ts';
import { blame, blaming, type Document, validate, valueIn } from './documents.ts';
import { upgraded } from './earlier-saves.ts';
import { hashOf } from './hash.ts';
import type { Station } from './stations.ts';

/** A world together with the files that it was made from: all that a save needs. */
export interface Shift {
  readonly station: StationFile;
  readonly timetable: TimetableFile | null;
  readonly world: World;
}

export function newShift(
  { file, layout }: Station,
  timetable: TimetableFile | null,
  setup: ShiftSetup,
): Shift {
  const begin = timetable && setup.takenOver ? takeOverShift : startShift;
  return { station: file, timetable, world: begin(layout, timetable?.trains ?? [], setup) };
}

/** The two go their own ways from here. */
export function copyOf(shift: Shift): Shift {
  const { layout, services, state } = shift.world;
  return { ...shift, world: resumeShift(layout, services, structuredClone(state)) };
}

export function formatSave({ station, timetable, world: { state } }: Shift): string {
  const checksum = hashOf([station, timetable, state]);
  const save: SaveFile = { format: SAVE_FORMAT, version: SAVE_VERSION, checksum, station, timetable, state };
  return `${JSON.stringify(save, null, 1)}\n`;
}

/** The first thing that the state names and the station lacks, or the other way round. */
function misfit(layout: Layout, state: ShiftState): string | undefined {
  const same = (stored: object, known: ReadonlyMap<string, unknown>): string[] => [
    ...Object.keys(stored).filter((id) => !known.has(id)),
    ...known.keys().filter((id) => !(id in stored)),
  ];
  const routes = Object.values(state.posts).flatMap(({ interlocking }) => Object.keys(interlocking.routes));
  const knownRoutes: ReadonlyMap<string, unknown> = layout.routes;
  return [
    ...same(state.posts, layout.posts),
    ...same(state.lines, layout.lines),
    ...same(state.field.blades, layout.devices),
    ...same(state.field.aspects, layout.signals),
    ...routes.filter((id) => !knownRoutes.has(id)),
    ...[...layout.posts.values()].flatMap(
      (post) => state.posts[post.id]?.interlocking.local.filter((address) => !elementAt(post, address)) ?? [],
    ),
    ...layout.seat.flatMap(
      (post) =>
        state.posts[post.id]?.panel?.hands.flatMap(({ button, move }) =>
          boardOf(post).buttons.get(fold(button))?.[move] ? [] : [button],
        ) ?? [],
    ),
    ...[...state.trains.flatMap(({ path }) => path), ...state.field.obstacles.map(({ arc }) => arc)].filter(
      (id) => !layout.arcs.has(id),
    ),
    ...[...state.traffic.active, ...state.trains.map(({ run }) => run)].filter(
      (id) => !(id in state.traffic.runs),
    ),
  ][0];
}

export function shiftFrom(document: Document): Shift {
  const current = { ...document, data: upgraded(document.data) };
  const { checksum, station, timetable, state } = validate(current, SAVE_FORMAT, SAVE_VERSION, SaveFile);
  const layout = blaming(document, ['station'], () => compileStation(station));
  if (timetable) blaming(document, ['timetable'], () => checkTimetable(layout, timetable));
  const name = misfit(layout, state);
  if (name) throw blame(document, { path: ['state'], cause: message('problem.save-mismatch', { name }) });
  if (checksum !== hashOf(['station', 'timetable', 'state'].map((part) => valueIn(document, part)))) {
    throw blame(document, { path: ['checksum'], cause: message('problem.checksum') });
  }
  return { station, timetable, world: resumeShift(layout, timetable?.trains ?? [], state) };
}
