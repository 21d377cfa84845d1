import fc from 'fast-check';
import { commandsFor } from '#main/engine/desks/computer/commands.ts';
import { boardOf } from '#main/engine/desks/relay/assembly.ts';
import { groundActionsFor } from '#main/engine/field/ground.ts';
import { setRoutes } from '#main/engine/interlocking/holdings.ts';
import { executeAtSeat } from '#main/engine/seat.ts';
import { execute } from '#main/engine/simulation.ts';
import { byHand } from '#main/engine/staff/hands.ts';
import { signalsAhead } from '#main/engine/trains/position.ts';
import { isSpecial } from '#shared/mnemonics.ts';
import { FaultKind } from '#shared/state/equipment.ts';
import { SECOND } from '#shared/units.ts';

// Random play at any station. A move is two numbers that pick from whatever the station has.

const times = (count, kind) => Array.from({ length: count }, () => kind);

export const CAREFUL = [
  ...times(5, 'route'),
  ...times(3, 'signal'),
  'device',
  ...times(4, 'block'),
  'other',
  'offer',
  ...times(4, 'wait'),
];
export const RECKLESS = [
  ...CAREFUL,
  'special',
  'special',
  'remote',
  'ground',
  'fault',
  'fault',
  'repair',
  'repair',
  'seat',
];

export function anyMoves(kinds, length) {
  const pick = fc.noBias(fc.nat());
  return fc.array(fc.record({ kind: fc.noBias(fc.constantFrom(...kinds)), which: pick, how: pick }), {
    maxLength: length,
    size: 'max',
  });
}

const SEAT_COMMANDS = [
  { type: 'hand-over', to: 'simulated' },
  ...times(3, { type: 'hand-over', to: 'person' }),
  { type: 'call-relief' },
  { type: 'log-out' },
  ...times(3, { type: 'log-in', name: 'A' }),
];

/** `pass` is how the test lets time go by. */
export function playAnywhere(world, { kind, which, how }, pass) {
  const one = (list, index = which) => list[index % list.length];
  const post = one(world.layout.seat, which >> 12);
  const elements = [...post.elements.values()];
  const relay = world.state.posts[post.id].panel !== null;
  const give = (addresses, code) => {
    const order = { type: 'desk', order: { addresses, code } };
    if (!relay) return executeAtSeat(world, { ...order, post: post.id });
    // A route takes a button for each of its points.
    for (let left = code === 'Pociąg' ? 8 : 1; left > 0; left--) {
      const step = byHand(world, post, order);
      if (step) executeAtSeat(world, { ...step, post: post.id });
      pass(2 * SECOND);
    }
  };
  /** Any button, either way, for too short a time or long enough. Staff respect a closure, so Zmk counts as guarded. */
  const touch = (guarded) => {
    const { buttons, fuseBoard } = boardOf(post).plan;
    const { name } = one(
      [...buttons, ...fuseBoard].filter(
        ({ guard, caption }) => (guard !== null || caption[0] === 'Zmk') === guarded,
      ),
    );
    executeAtSeat(world, {
      type: 'button',
      post: post.id,
      button: name,
      move: one(['press', 'pull'], how),
      holdFor: one([5, 20, 20, 60], how >> 1),
    });
  };
  const command = (among, special) => {
    const offers = among.flatMap((element) =>
      [...commandsFor(element).keys()]
        .filter((code) => isSpecial(code, element.kind) === special)
        .map((code) => [[element.address], code]),
    );
    if (offers.length > 0) give(...one(offers, how));
  };
  switch (kind) {
    case 'route': {
      // Among hundreds of routes, few would help a train by chance.
      const awaited = world.state.trains
        .flatMap((train) => signalsAhead(world, train))
        .filter((signal) => signal.post === post);
      const useful = awaited.flatMap(({ routes }) => routes).filter((route) => route.kind === 'train');
      const { from, via, to, kind: routeKind } = one(how % 3 > 0 && useful.length > 0 ? useful : post.routes);
      const onward = how % 2 === 0 && to.routes?.length > 0 ? [one(to.routes, how >> 1).to] : [];
      return give(
        [from, ...via, to, ...onward].map(({ address }) => address),
        routeKind === 'train' ? 'Pociąg' : 'Manewr',
      );
    }
    case 'signal': {
      const inUse = setRoutes(world, post).map(({ route }) => route.from);
      const { address } = one(which % 4 > 0 && inUse.length > 0 ? inUse : post.signals, which >> 2);
      return give([address], one(['Stój', 'ZCZ', 'ZCZ', 'oZCZ', 'ZDM', 'ZDM', 'Poc', 'ZDSM'], how));
    }
    case 'device':
      return post.devices.length > 0 && give([one(post.devices).address], one(['Plus', 'Minus'], how));
    case 'block':
      return give(
        [one(post.lineEnds).address],
        one(['Wbl', 'Wbl', 'Pzk', 'Pzk', 'Pzk', 'Ko', 'Po', 'oWbl', 'Zwbl', 'oPzk', 'NO', 'NP', 'oNP'], how),
      );
    case 'remote': {
      const crossing = one([...post.crossings, post.plant[0]]).address;
      const keys = [
        'U',
        'W',
        'D',
        'DOWN',
        'CMD',
        'CMD',
        'ENTER',
        'T1WYL',
        'T2ZAL',
        'ZEROWANIE',
        'TAK',
        'KASUJ',
      ];
      return [0, 4, 8].forEach((shift) =>
        executeAtSeat(world, { type: 'remote', post: post.id, crossing, key: one(keys, how >> shift) }),
      );
    }
    case 'other':
      if (relay) return touch(false);
      return command(
        [
          ...post.areas,
          ...post.automaticWorkings,
          ...post.stationBlocks,
          ...post.sidings,
          ...post.crossings,
          ...post.plant,
          ...post.devices.filter(({ local, drive }) => local || drive === 'key'),
        ],
        false,
      );
    case 'special':
      if (relay) return touch(true);
      command([one(elements)], true);
      pass(5 * SECOND);
      return executeAtSeat(world, { type: 'confirm', post: post.id });
    case 'ground': {
      const offers = elements.flatMap((element) =>
        Object.keys(groundActionsFor(element)).map((action) => ({ address: element.address, action })),
      );
      return executeAtSeat(world, { type: 'ground', post: post.id, ...one(offers) });
    }
    case 'fault':
      // Most faults suit only a few elements, so this takes the first that has it.
      return [...elements.slice(which % elements.length), ...elements].some(
        ({ address }) =>
          execute(world, { type: 'fault', post: post.id, address, kind: one(FaultKind.options, how) })
            .accepted,
      );
    case 'repair':
      return elements.forEach(
        ({ address }, index) =>
          (index + how) % 2 === 0 && execute(world, { type: 'repair', post: post.id, address }),
      );
    case 'seat':
      return executeAtSeat(world, { ...one(SEAT_COMMANDS, how), post: post.id });
    case 'offer':
      return execute(world, {
        type: 'offer-train',
        post: post.id,
        number: String(how % 1000),
        consist: one(['EN57', 'ET22+32xEaos'], how),
        line: one(post.lineEnds).address,
      });
    default:
      return pass(one([2, 5, 30, 125], how) * SECOND);
  }
}
