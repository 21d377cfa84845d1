import fc from 'fast-check';
import { SpokenPhrase } from '#shared/telephone.ts';
import { SECOND } from '#shared/units.ts';
import { order, send } from './world.ts';

// Random play at Lipowiec, for the property tests.

const each = (addresses, codes) => addresses.flatMap((address) => codes.map((code) => `${address} ${code}`));
const MAIN_SIGNALS = ['A', 'B', 'C', 'D', 'E', 'F'];
const DEVICES = ['1', '2', '3', 'Wk1'];
const SECTIONS = ['itA', 'iz1', 'it1a', 'it2a', 'it1', 'it2', 'it1b', 'it2b', 'iz2', 'iz3', 'itB'];

const typed = (orders) => fc.constantFrom(...orders).map((text) => ({ text }));
const line = fc.constantFrom('1A', '1B');
const consist = fc.constantFrom('EN57', 'SA134', 'EP09+7x111A', 'ET22+32xEaos');
const number = fc.constantFrom('101', '102', '103', '104', '105', '106');

export const ORDINARY = [
  {
    weight: 12,
    arbitrary: typed(each(['A E', 'A F', 'B C', 'B D', 'C 1A', 'D 1A', 'E 1B', 'F 1B'], ['Pociąg'])),
  },
  { weight: 2, arbitrary: typed(each(['E W5', 'F W5', 'Tm1 W5', 'Tm2 C', 'Tm2 D', 'Tm2 k4'], ['Manewr'])) },
  { weight: 3, arbitrary: typed(each(['E', 'F', 'Tm1', 'Tm2'], ['ZDM'])) },
  { weight: 5, arbitrary: typed(each(MAIN_SIGNALS, ['Stój', 'ZCZ', 'ZCZ', 'oZCZ'])) },
  { weight: 5, arbitrary: typed(each(DEVICES, ['Plus', 'Minus'])) },
  { weight: 1, arbitrary: typed(each([...MAIN_SIGNALS, ...DEVICES], ['Stop', 'oStop'])) },
  {
    weight: 10,
    arbitrary: typed(['1A Wbl', '1A oWbl', '1A Pzk', '1A Pzk', '1A Ko', '1B Pzk', '1B Po', '1B Ko']),
  },
  { weight: 3, arbitrary: fc.record({ type: fc.constant('offer-train'), number, consist, line }) },
  {
    weight: 1,
    arbitrary: fc.record({
      type: fc.constant('say'),
      line,
      // Staff respect a closure, as they do Zmk.
      phrase: fc.constantFrom(...SpokenPhrase.options.filter((phrase) => phrase !== 'close-line')),
      train: number,
    }),
  },
  {
    weight: 12,
    arbitrary: fc
      .constantFrom(1, 2 * SECOND, 5 * SECOND, 20 * SECOND, 45 * SECOND, 125 * SECOND)
      .map((ticks) => ({ ticks })),
  },
];

export const FAULTS = [
  {
    weight: 1,
    arbitrary: fc.constantFrom(...SECTIONS).map((address) => ({ type: 'fault', address, kind: 'occupied' })),
  },
  {
    weight: 1,
    arbitrary: fc
      .constantFrom(...DEVICES)
      .map((address) => ({ type: 'fault', address, kind: 'no-detection' })),
  },
  {
    weight: 8,
    arbitrary: fc.constantFrom(...SECTIONS, ...DEVICES).map((address) => ({ type: 'repair', address })),
  },
];

export const SPECIAL = [
  {
    weight: 3,
    arbitrary: typed([
      ...each(MAIN_SIGNALS, ['SZ', 'ZDP']),
      ...each(DEVICES, ['PlusBZ', 'MinBZ']),
      ...each(['1A', '1B'], ['dPo', 'dKo']),
    ]),
  },
  { weight: 12, arbitrary: fc.constant({ type: 'confirm' }) },
];

export function plays(length, ...kinds) {
  return fc.array(fc.oneof(...kinds.flat()), { maxLength: length, size: 'max' });
}

/** `pass` is how the test lets time go by. */
export function perform(world, move, pass) {
  if (move.ticks) pass(move.ticks);
  else if (move.text) order(world, move.text);
  else send(world, move);
}

/** `npm run soak` searches further than `npm test`, and works the long days too. */
const RUNS = Number(process.env.NASTAWNIA_RUNS ?? 1);
export const THOROUGH = RUNS > 1;

/** NASTAWNIA_SEED and NASTAWNIA_RUNS widen the search by hand; CI always takes the same cases. */
export function seeded(numRuns) {
  return {
    seed: Number(process.env.NASTAWNIA_SEED ?? 104),
    numRuns: numRuns * RUNS,
  };
}
