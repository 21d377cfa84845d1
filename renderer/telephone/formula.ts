import { ABOUT_A_TRAIN, type Detail, type Details, type SpokenPhrase } from '#shared/telephone.ts';

/** What is typed above the buttons. */
export type Fields = Record<'train' | 'note' | 'time' | 'track' | 'reason' | 'km', string>;

export const EMPTY_FIELDS: Fields = { train: '', note: '', time: '', track: '', reason: '', km: '' };

export interface Formula {
  phrase: SpokenPhrase;
  train: string;
  details: Details;
}

/** The fields that each formula takes, besides the track. */
const TAKES: Partial<Record<SpokenPhrase, (Detail & keyof Fields)[]>> = {
  ask: ['note', 'km'],
  grant: ['note'],
  refuse: ['reason'],
  departed: ['note', 'time', 'km'],
  arrived: ['note', 'time'],
  hold: ['reason'],
  announcing: ['time', 'reason'],
  'hold-back': ['time', 'reason'],
  restrict: ['km'],
  'restrict-end': ['km'],
  'close-line': ['time', 'reason'],
  departs: ['note', 'time'],
  tails: ['time', 'reason'],
};

/** With Alt. They follow the Polish names of the buttons. */
export const KEYS: Partial<Record<SpokenPhrase, string>> = {
  ask: 'Z',
  grant: 'D',
  refuse: 'S',
  departed: 'O',
  departs: 'O',
  arrived: 'P',
  enters: 'P',
  hold: 'W',
  held: 'Y',
  announcing: 'T',
  tails: 'T',
  'announcing-end': 'K',
  'tails-end': 'K',
  'two-way': 'R',
  restrict: 'U',
  'close-line': 'M',
  'open-line': 'N',
};

export function formulaFrom(phrase: SpokenPhrase, fields: Fields): Formula {
  const details = Object.fromEntries(
    ['track' as const, ...(TAKES[phrase] ?? ['time' as const])].map((name) => [name, fields[name]]),
  );
  // As in ISDR, "manewr 3" closes a crossing for three moves.
  const count = phrase === 'close' && /^manewr\s+(\S+)$/i.exec(fields.train.trim())?.[1];
  const train = ABOUT_A_TRAIN.includes(phrase) || phrase === 'two-way' ? fields.train.trim() : '';
  return { phrase, train, details: { ...details, ...(count && { count }) } };
}
