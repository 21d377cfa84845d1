import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runUntil } from '#main/engine/simulation.ts';
import { TABLE } from '../../support/lipowiec-table.ts';
import { FAULTS, ORDINARY, perform, plays, seeded } from '../../support/play.ts';
import { shiftAt } from '../../support/world.ts';

// The oracle reads the field's truth.

const COVERED_BY = { 1: 'iz1', 2: 'iz2', 3: 'iz3' };
const AT_STOP = ['S1', 'Ms1'];

function lockedRoutes({ state }) {
  return Object.entries(state.posts.Lp.interlocking.routes)
    .filter(([, { phase }]) => phase === 'locked')
    .map(([id, { released }]) => {
      const name = id.replace('Lp/', '');
      const [from, to, kind] = name.split(/[>:]/);
      return { name, from, to, kind, released, ...TABLE[name], held: TABLE[name].sections.slice(released) };
    });
}

function* conflicts(routes) {
  for (const one of routes) {
    for (const other of routes.filter((route) => route !== one)) {
      const runsOn = other.kind === 'train' && other.from === one.to;
      const guarded = [...one.held, ...(runsOn ? [] : one.overlap)];
      if (guarded.some((section) => other.held.includes(section)))
        yield `${one.name} is locked with ${other.name}`;
    }
  }
}

function* movedDevices({ state }, routes) {
  for (const { name, devices, held, released } of routes) {
    for (const [device, position] of Object.entries(devices)) {
      const blades = state.field.blades[`Lp/${device}`];
      const stillHeld = released === 0 || held.includes(COVERED_BY[device]);
      if (stillHeld && (blades.kind !== 'lying' || blades.position !== position))
        yield `${device} moved under ${name}`;
    }
  }
}

function* unsafeSignals({ state }, routes, seen) {
  for (const signal of ['A', 'B', 'C', 'D', 'E', 'F', 'Tm1', 'Tm2']) {
    const aspect = state.field.aspects[`Lp/${signal}`];
    if (AT_STOP.includes(aspect)) continue;
    const route = routes.find(
      ({ from, released, kind }) =>
        from === signal && released === 0 && (kind === 'shunt') === (aspect === 'Ms2'),
    );
    if (!route) {
      yield `${signal} shows ${aspect} with no locked route`;
      continue;
    }
    seen.add(route.name);
    if (Object.keys(route.devices).some((device) => state.faults[`Lp/${device}`]))
      yield `${signal} is clear over an undetected device`;
    if (route.kind === 'shunt') continue;
    const occupied = [...route.sections, ...route.overlap].find(
      (one) => state.field.wheels[`Lp/${one}`] > 0 || state.faults[`Lp/${one}`],
    );
    if (occupied) yield `${signal} is clear over occupied ${occupied}`;
    const line = { '1A': 'adamow', '1B': 'borki' }[route.to];
    if (line && state.lines[line].block.phase.sender !== 'Lp') yield `${signal} is clear against the block`;
  }
}

const LINES = [
  { line: 'adamow', signals: 'CD', neighbour: 'Ad' },
  { line: 'borki', signals: 'EF', neighbour: 'Bo' },
];

/**
 * No block knows of a train that leaves on Sz: the dispatchers' word alone protects it. So a neighbour
 * may send one only under telephone announcing, and the line then joins `onTheirWord`.
 */
function* lineBreaches({ state }, onTheirWord) {
  for (const { line, signals, neighbour } of LINES) {
    const onSz = Object.entries(state.field.aspects).some(
      ([signal, aspect]) => signal.startsWith(`${neighbour}/`) && aspect === 'Sz',
    );
    if (onSz && state.lines[line].terms.announcing) onTheirWord.add(line);
    if (onTheirWord.has(line)) continue;
    if (onSz) yield `${neighbour} shows Sz with no telephone announcing`;
    const cleared = [...signals].some(
      (signal) => !['S1', 'Ms2'].includes(state.field.aspects[`Lp/${signal}`]),
    );
    if (cleared && state.trains.some(({ path }) => path.some((arc) => arc.startsWith(line))))
      yield `an exit is clear on to occupied ${line}`;
  }
  if (onTheirWord.size === 0) yield* state.safety.accidents.map(({ kind }) => kind);
}

function playSafely(moves, seen, withFaults) {
  const { world } = shiftAt('08:00', { timetable: null, operator: 'person', automaticTelephone: true });
  const breaches = new Set();
  const onTheirWord = new Set();
  const inspect = () => {
    const routes = lockedRoutes(world);
    for (const breach of [
      ...conflicts(routes),
      ...movedDevices(world, routes),
      ...unsafeSignals(world, routes, seen),
      // A false occupancy can pass for an arrival, so with faults a careless Ko may free a line that is not clear.
      ...(withFaults ? [] : lineBreaches(world, onTheirWord)),
    ]) {
      breaches.add(breach);
    }
    if (routes.some(({ released }) => released > 0)) seen.add('sectional release');
    return false;
  };
  // Signalling changes only with something that the engine records, or with the timers that it runs.
  let noted = '';
  const inspectIfChanged = () => {
    const now = `${world.events.length} ${world.state.timers[0]?.at} ${Object.values(world.state.field.wheels)}`;
    if (now !== noted) inspect();
    noted = now;
    return false;
  };
  for (const move of moves) {
    perform(world, move, (ticks) => runUntil(world, world.state.tick + ticks, inspectIfChanged));
    inspect();
  }
  return [...breaches];
}

test.each([
  ['sound equipment', [ORDINARY]],
  ['faulty detectors', [ORDINARY, FAULTS]],
])(
  'with %s, ordinary commands never lock conflicting routes, move a locked point or clear a signal unsafely',
  (_, kinds) => {
    const seen = new Set();
    fc.assert(
      fc.property(plays(400, ...kinds), (moves) => {
        expect(playSafely(moves, seen, kinds.includes(FAULTS))).toEqual([]);
      }),
      seeded(60),
    );
    // The play must have been lively enough to mean something.
    expect([...seen].sort()).toEqual([...Object.keys(TABLE), 'sectional release'].sort());
  },
);
