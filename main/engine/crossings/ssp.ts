import { message } from '#shared/message.ts';
import { must } from '#shared/must.ts';
import type { Warning } from '#shared/state/equipment.ts';
import { Train } from '#shared/state/trains.ts';
import type { Arc, LevelCrossing, Line, LineEnd } from '../track/layout.ts';
import type { Refusal, World } from '../world.ts';

// An automatic crossing (ssp), which trains switch on and off: Ie-104 §12.13.

const AT_REST: Warning = { trains: [], tracks: {}, forced: false };

export function warningOf({ state }: World, crossing: LevelCrossing): Warning {
  return state.field.warnings[crossing.id] ?? AT_REST;
}

export function warnsRoad(world: World, crossing: LevelCrossing): boolean {
  const { trains, tracks, forced } = warningOf(world, crossing);
  const wanted = forced || trains.length > 0 || Object.values(tracks).includes('activated');
  return wanted && !world.state.faults[crossing.id];
}

function update(world: World, crossing: LevelCrossing, change: Partial<Warning>): undefined {
  world.state.field.warnings[crossing.id] = { ...structuredClone(warningOf(world, crossing)), ...change };
  return undefined;
}

/** The lines that run over it, by their ends at its post. */
export function tracksOf({ post, arcs }: LevelCrossing): LineEnd[] {
  return post.lineEnds.filter(({ line }) => arcs.some(({ edge }) => edge.line === line));
}

function setTrack(
  world: World,
  crossing: LevelCrossing,
  line: Line,
  mode: Warning['tracks'][string] | null,
): undefined {
  const { [line.id]: _before, ...others } = warningOf(world, crossing).tracks;
  return update(world, crossing, { tracks: mode ? { ...others, [line.id]: mode } : others });
}

/** Akt switches sensors back on, or with them on, starts the warning for the next train. */
export function activateTrack(world: World, crossing: LevelCrossing, { line, address }: LineEnd): Refusal {
  const mode = warningOf(world, crossing).tracks[line.id];
  if (mode === 'activated')
    return message('refusal.already-on', { address: `${crossing.address} ${address}` });
  return setTrack(world, crossing, line, mode ? null : 'activated');
}

/** deAkt takes back Akt, or with none given, switches the sensors off. */
export function deactivateTrack(world: World, crossing: LevelCrossing, { line, address }: LineEnd): Refusal {
  const mode = warningOf(world, crossing).tracks[line.id];
  if (mode === 'off') return message('refusal.already-off', { address: `${crossing.address} ${address}` });
  return setTrack(world, crossing, line, mode ? null : 'off');
}

export function forceWarning(world: World, crossing: LevelCrossing, forced: boolean): Refusal {
  if (warningOf(world, crossing).forced !== forced) return update(world, crossing, { forced });
  return message(forced ? 'refusal.already-on' : 'refusal.already-off', { address: crossing.address });
}

export function passSensors(world: World, train: Train, { sensors, edge }: Arc): void {
  for (const crossing of sensors) {
    const { trains, tracks } = warningOf(world, crossing);
    if (tracks[must(edge.line).id] !== 'off' && !trains.includes(train.id))
      update(world, crossing, { trains: [...trains, train.id] });
  }
}

/** `behind` is the arc that the train's rear has just left. */
export function clearRoad(world: World, train: Train, behind: Arc): void {
  const crossing = behind.reverse.crossing;
  const { line } = behind.edge;
  if (crossing?.kind !== 'ssp' || !line) return;
  const { trains, tracks } = warningOf(world, crossing);
  update(world, crossing, { trains: trains.filter((id) => id !== train.id) });
  if (tracks[line.id] === 'activated') setTrack(world, crossing, line, null);
}

/** The truth about a crossing of either kind. */
export function barsRoad(world: World, crossing: LevelCrossing): boolean {
  return crossing.kind === 'ssp'
    ? warnsRoad(world, crossing)
    : world.state.field.barriers[crossing.id]?.kind === 'closed';
}
