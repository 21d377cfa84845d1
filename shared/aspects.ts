import type { Kmh } from './units.ts';

/** What an aspect permits, in km/h. `max` is whatever the train and the track allow. */
export type SpeedStep = 'stop' | 40 | 60 | 100 | 'max';

/** Ie-1: the aspect for a speed at this signal (rows) and at the next (columns). */
export const MAIN_ASPECTS = {
  max: { max: 'S2', 100: 'S3', 60: 'S4', 40: 'S4', stop: 'S5' },
  100: { max: 'S6', 100: 'S7', 60: 'S8', 40: 'S8', stop: 'S9' },
  60: { max: 'S10a', 100: 'S11a', 60: 'S12a', 40: 'S12a', stop: 'S13a' },
  40: { max: 'S10', 100: 'S11', 60: 'S12', 40: 'S12', stop: 'S13' },
} as const satisfies Record<Exclude<SpeedStep, 'stop'>, Record<SpeedStep, Aspect>>;

/** Ie-1: what a distant signal shows for the speed at its main signal. */
export const DISTANT_ASPECTS = {
  stop: 'Os1',
  max: 'Os2',
  100: 'Os3',
  60: 'Os4',
  40: 'Os4',
} as const satisfies Record<SpeedStep, Aspect>;

/** A repeater shows what a distant signal would, over a white lamp. */
export const REPEATER_ASPECTS = {
  stop: 'Sp1',
  max: 'Sp2',
  100: 'Sp3',
  60: 'Sp4',
  40: 'Sp4',
} as const satisfies Record<SpeedStep, Aspect>;

export type Lamp = 'red' | 'green' | 'orange' | 'white' | 'blue';

interface Meaning {
  /** What a train may do at this signal. */
  readonly here: SpeedStep;
  /** What the driver must be ready for at the next main signal. "40 or 60" is read as 40. */
  readonly next: SpeedStep;
  /** From the top of the mast down; `*` marks a flashing lamp. */
  readonly lamps: readonly (Lamp | `${Lamp}*`)[];
  readonly bar?: Lamp;
  /** Its lamps are side by side. */
  readonly abreast?: true;
  /** A hump signal's white lamps, to the right of its middle and below it. */
  readonly figure?: readonly (readonly [number, number])[];
  readonly flashes?: true;
}

const MEANINGS = {
  S1: { here: 'stop', next: 'stop', lamps: ['red'] },
  S2: { here: 'max', next: 'max', lamps: ['green'] },
  S3: { here: 'max', next: 100, lamps: ['green*'] },
  S4: { here: 'max', next: 40, lamps: ['orange*'] },
  S5: { here: 'max', next: 'stop', lamps: ['orange'] },
  S6: { here: 100, next: 'max', lamps: ['green', 'orange'], bar: 'green' },
  S7: { here: 100, next: 100, lamps: ['green*', 'orange'], bar: 'green' },
  S8: { here: 100, next: 40, lamps: ['orange*', 'orange'], bar: 'green' },
  S9: { here: 100, next: 'stop', lamps: ['orange', 'orange'], bar: 'green' },
  S10: { here: 40, next: 'max', lamps: ['green', 'orange'] },
  S11: { here: 40, next: 100, lamps: ['green*', 'orange'] },
  S12: { here: 40, next: 40, lamps: ['orange*', 'orange'] },
  S13: { here: 40, next: 'stop', lamps: ['orange', 'orange'] },
  S10a: { here: 60, next: 'max', lamps: ['green', 'orange'], bar: 'orange' },
  S11a: { here: 60, next: 100, lamps: ['green*', 'orange'], bar: 'orange' },
  S12a: { here: 60, next: 40, lamps: ['orange*', 'orange'], bar: 'orange' },
  S13a: { here: 60, next: 'stop', lamps: ['orange', 'orange'], bar: 'orange' },
  Sz: { here: 40, next: 'stop', lamps: ['red', 'white*'] },
  Ms1: { here: 'stop', next: 'stop', lamps: ['blue'] },
  Ms2: { here: 'stop', next: 'stop', lamps: ['white'] },
  Os1: { here: 'max', next: 'stop', lamps: ['orange'] },
  Os2: { here: 'max', next: 'max', lamps: ['green'] },
  Os3: { here: 'max', next: 100, lamps: ['green*'] },
  Os4: { here: 'max', next: 40, lamps: ['orange*'] },
  Sp1: { here: 'max', next: 'stop', lamps: ['orange', 'white'] },
  Sp2: { here: 'max', next: 'max', lamps: ['green', 'white'] },
  Sp3: { here: 'max', next: 100, lamps: ['green*', 'white'] },
  Sp4: { here: 'max', next: 40, lamps: ['orange*', 'white'] },
  Osp1: { here: 'max', next: 'max', lamps: ['orange', 'orange'], abreast: true },
  Osp2: { here: 'max', next: 'max', lamps: ['white', 'white'] },
  Rt1: {
    here: 'stop',
    next: 'stop',
    lamps: [],
    figure: [
      [-1, 0],
      [0, 0],
      [1, 0],
    ],
  },
  Rt2: {
    here: 'stop',
    next: 'stop',
    lamps: [],
    figure: [
      [-1, 1],
      [0, 0],
      [1, -1],
    ],
  },
  Rt3: {
    here: 'stop',
    next: 'stop',
    lamps: [],
    figure: [
      [0, -1],
      [0, 0],
      [0, 1],
    ],
  },
  Rt4: {
    here: 'stop',
    next: 'stop',
    lamps: [],
    figure: [
      [1, 0],
      [0, 0],
      [0, 1],
    ],
  },
  Rt5: {
    here: 'stop',
    next: 'stop',
    lamps: [],
    figure: [
      [-1, 0],
      [0, 0],
      [1, 0],
    ],
    flashes: true,
  },
  dark: { here: 'stop', next: 'stop', lamps: [] },
} as const satisfies Record<string, Meaning>;

export type Aspect = keyof typeof MEANINGS;
export const ASPECTS: Readonly<Record<Aspect, Meaning>> = MEANINGS;
export const ASPECT_NAMES = Object.keys(MEANINGS) as [Aspect, ...Aspect[]];

/** The step that a main signal shows for a route restricted to this speed. */
export function stepFor(limit: Kmh): 40 | 60 | 100 {
  if (limit >= 100) return 100;
  return limit >= 60 ? 60 : 40;
}
