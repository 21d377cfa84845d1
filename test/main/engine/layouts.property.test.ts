import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runUntil } from '#main/engine/simulation.ts';
import { HOUR, MINUTE, SECOND } from '#shared/units.ts';
import { layouts, stationFor } from '../../support/layouts.ts';
import { seeded } from '../../support/play.ts';
import { order, send, shiftAt, wait } from '../../support/world.ts';

// No table can be written for a random station. The oracle here walks the track graph by the true blades
// from each clear signal, and uses nothing that was derived.

function roadOf({ state }, signal) {
  const road = { edges: [], faults: [], legs: [] };
  const lies = (device) => {
    const { kind, position } = state.field.blades[device.id];
    if (kind !== 'lying') road.faults.push(`${device.address} is ${kind}`);
    return position;
  };
  for (let arc = signal.arc; arc && !arc.edge.line && (arc === signal.arc || arc.signal?.kind !== 'main');) {
    const { exit, edge, derailer } = arc;
    road.edges.push(edge);
    if (derailer && lies(derailer) === 'plus') road.faults.push(`${derailer.address} is on`);
    if (state.field.wheels[edge.section.id] > 0 || !edge.section.detected)
      road.faults.push(`${edge.section.address} is not known to be clear`);
    if (exit.point) {
      const position = lies(exit.point);
      if (exit.kind === 'trailing' && position !== exit.leg)
        road.faults.push(`${exit.point.address} lies wrong`);
      road.legs.push(exit.point.branches[position === 'plus' ? 'minus' : 'plus']);
    }
    arc =
      exit.kind === 'facing'
        ? exit.point.branches[lies(exit.point)]
        : exit.kind === 'trailing'
          ? exit.point.branches.tip
          : exit.next;
  }
  return road;
}

/** A derailer that is off, on a siding from which a wagon could roll up to this leg. */
function openSiding({ state }, leg) {
  const { exit, reverse } = leg;
  if (reverse.derailer)
    return state.field.blades[reverse.derailer.id].position === 'minus' && reverse.derailer;
  return exit.kind === 'track' && !reverse.signal && !leg.edge.line && openSiding({ state }, exit.next);
}

function breachesIn(world) {
  const roads = world.layout.home.signals
    .filter(({ id, kind }) => kind === 'main' && !['S1', 'Ms2'].includes(world.state.field.aspects[id]))
    .map((signal) => ({ signal: signal.address, ...roadOf(world, signal) }));
  const sectionsOf = ({ edges }) => edges.map(({ section }) => section);
  const breaches = roads.flatMap((road) => [
    ...road.faults.map((fault) => `${road.signal} is clear but ${fault}`),
    ...road.legs
      .flatMap((leg) => openSiding(world, leg) || [])
      .map(({ address }) => `${road.signal} is clear with ${address} off`),
    ...roads
      .filter((other) => other !== road && sectionsOf(other).some((one) => sectionsOf(road).includes(one)))
      .map((other) => `${road.signal} and ${other.signal} are both clear`),
  ]);
  return {
    breaches: [...breaches, ...world.state.safety.accidents.map(({ kind }) => kind)],
    clear: roads.length,
  };
}

const move = fc.record({
  kind: fc.constantFrom(
    'route',
    'route',
    'route',
    'route',
    'signal',
    'device',
    'block',
    'block',
    'block',
    'offer',
    'wait',
    'wait',
    'wait',
  ),
  which: fc.nat(),
  how: fc.nat(),
});

function play(world, { kind, which, how }, pass) {
  const { routes, signals, devices, lineEnds } = world.layout.home;
  const one = (list, index = which) => list[index % list.length];
  if (kind === 'route')
    order(
      world,
      `${one(routes).from.address} ${one(routes).to.address} ${one(routes).kind === 'train' ? 'Pociąg' : 'Manewr'}`,
    );
  if (kind === 'signal')
    order(world, `${one(signals).address} ${one(['Stój', 'ZCZ', 'ZCZ', 'oZCZ', 'ZDM', 'ZDM'], how)}`);
  if (kind === 'device' && devices.length > 0)
    order(world, `${one(devices).address} ${one(['Plus', 'Minus'], how)}`);
  if (kind === 'block')
    order(world, `${one(lineEnds).address} ${one(['Wbl', 'Pzk', 'Pzk', 'Ko', 'Po', 'oWbl'], how)}`);
  if (kind === 'offer')
    send(world, {
      type: 'offer-train',
      number: String(how % 1000),
      consist: one(['EN57', 'ET22+32xEaos'], how),
      line: one(lineEnds).address,
    });
  if (kind === 'wait') pass(one([2, 5, 30, 125], how) * SECOND);
}

test('on random layouts, ordinary commands never clear a signal over an unsafe road or cause an accident', () => {
  let mostClear = 0;
  let arrivals = 0;
  fc.assert(
    fc.property(layouts, fc.array(move, { maxLength: 300, size: 'max' }), (layout, moves) => {
      const { world } = shiftAt('08:00', {
        station: stationFor(layout),
        timetable: null,
        operator: 'person',
        automaticTelephone: true,
      });
      const found = new Set();
      const inspect = () => {
        const { breaches, clear } = breachesIn(world);
        for (const breach of breaches) found.add(breach);
        mostClear = Math.max(mostClear, clear);
      };
      for (const one of moves) {
        play(world, one, (ticks) =>
          runUntil(world, world.state.tick + ticks, () => world.state.tick % SECOND === 0 && inspect()),
        );
        inspect();
      }
      arrivals += world.events.filter(({ what }) => what.code === 'event.train-arrived').length;
      expect([...found]).toEqual([]);
    }),
    seeded(120),
  );
  expect([mostClear >= 3, arrivals > 20]).toEqual([true, true]);
});

test('on random layouts, the simulated dispatcher clears whatever is offered', () => {
  fc.assert(
    fc.property(layouts, fc.array(move, { minLength: 4, maxLength: 14 }), (layout, offers) => {
      const { world } = shiftAt('08:00', { station: stationFor(layout), timetable: null });
      for (const offer of offers) {
        play(world, { ...offer, kind: 'offer' });
        wait(world, offer.how % (3 * MINUTE));
      }
      wait(world, 5 * HOUR);
      const left = Object.values(world.state.traffic.runs).filter(({ status }) => status !== 'handled');
      expect({ left: left.map(({ number }) => number), accidents: world.state.safety.accidents }).toEqual({
        left: [],
        accidents: [],
      });
    }),
    seeded(50),
  );
});
