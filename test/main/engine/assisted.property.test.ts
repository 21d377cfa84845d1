import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runUntil } from '#main/engine/simulation.ts';
import { SECOND } from '#shared/units.ts';
import { TABLE } from '../../support/lipowiec-table.ts';
import { FAULTS, ORDINARY, perform, plays, seeded } from '../../support/play.ts';
import { order, send, shiftAt } from '../../support/world.ts';

const TRAIN_ROUTES = Object.keys(TABLE)
  .filter((name) => name.endsWith(':train'))
  .map((name) => name.split(/[>:]/));
const SIGNALS = [...new Set(TRAIN_ROUTES.map(([from]) => from))];

const ASSISTED = [
  {
    weight: 12,
    arbitrary: fc.constantFrom(...TRAIN_ROUTES).map(([from, to]) => ({ text: `${from} ${to} PWSZ` })),
  },
  { weight: 8, arbitrary: fc.constant({ confirmAll: true }) },
  {
    weight: 14,
    arbitrary: fc
      .tuple(fc.constantFrom(...SIGNALS), fc.constantFrom('WSZ', 'WSZ', 'SZ', 'ZDP'))
      .map((words) => ({ special: words.join(' ') })),
  },
  {
    weight: 2,
    arbitrary: fc
      .constantFrom('1 PlusBZ', '1 MinBZ', '3 PlusBZ', '3 MinBZ', '1A dPo', '1B dPo')
      .map((special) => ({ special })),
  },
  { weight: 3, arbitrary: fc.constantFrom(...SIGNALS).map((signal) => ({ text: `${signal} oPWSZ` })) },
];

/** Those that are whole, with their rows of the hand-written table. */
function routesIn({ state }) {
  return Object.entries(state.posts.Lp.interlocking.routes)
    .filter(([, { phase, released = 0 }]) => phase !== 'overlap' && released === 0)
    .map(([id, { phase, assistance }]) => {
      const name = id.replace('Lp/', '');
      const [from, to] = name.split(/[>:]/);
      return { name, from, to, phase, assisted: assistance !== undefined, ...TABLE[name] };
    });
}

function clash(one, other) {
  const guarded = (route, against) => [
    ...route.sections,
    ...(against.from === route.to && against.name.endsWith('train') ? [] : route.overlap),
  ];
  return (
    guarded(one, other).some((section) => other.sections.includes(section)) ||
    guarded(other, one).some((section) => one.sections.includes(section)) ||
    Object.entries(one.devices).some(([device, position]) => (other.devices[device] ?? position) !== position)
  );
}

function* breaches(world, seen) {
  const { aspects, blades } = world.state.field;
  const routes = routesIn(world);
  for (const route of routes.filter(({ assisted }) => assisted)) {
    seen.add(route.phase);
    if (aspects[`Lp/${route.from}`] === 'Sz') seen.add(`${route.phase} with Sz`);
    for (const other of routes)
      if (other !== route && clash(route, other)) yield `${other.name} is set against ${route.name}`;
    for (const [from, to] of TRAIN_ROUTES)
      if (
        from !== route.from &&
        aspects[`Lp/${from}`] === 'Sz' &&
        clash(route, { name: 'train', from, to, ...TABLE[`${from}>${to}:train`] })
      )
        yield `${from} shows Sz against ${route.name}`;
    for (const [device, position] of Object.entries(route.devices)) {
      const { kind, position: towards } = blades[`Lp/${device}`];
      if (kind === 'moving' && towards !== position && world.state.tick - since(world, route) > 4 * SECOND)
        yield `${device} is thrown against ${route.name}`;
    }
  }
}

/** A throw that was begun before PWSZ may still be finishing. */
function since({ state }, { name, phase }) {
  return phase === 'marked'
    ? state.posts.Lp.interlocking.routes[`Lp/${name}`].until - 900 * SECOND
    : -Infinity;
}

test('nothing that conflicts can be set, thrown or signalled against a marked or locked WSz route', () => {
  const seen = new Set();
  fc.assert(
    fc.property(plays(150, ORDINARY, FAULTS.slice(0, 2), FAULTS, ASSISTED), (moves) => {
      const { world } = shiftAt('08:00', { timetable: null, operator: 'person', automaticTelephone: true });
      const pass = (ticks) => runUntil(world, world.state.tick + ticks);
      for (const move of moves) {
        if (move.confirmAll) {
          const indicated = Object.values(world.state.posts.Lp.interlocking.routes).flatMap(
            ({ assistance }) => Object.keys(assistance?.indicated ?? {}),
          );
          for (const address of indicated)
            for (const code of ['PN', 'PPP', 'PPM', 'PWW']) order(world, `${address} ${code}`);
        } else if (move.special) {
          order(world, move.special);
          pass(5 * SECOND);
          send(world, { type: 'confirm' });
        } else perform(world, move, pass);
        expect([...breaches(world, seen)]).toEqual([]);
      }
    }),
    seeded(60),
  );
  expect([...seen].sort()).toEqual(['locked', 'locked with Sz', 'marked']);
});
