import { z } from 'zod';

/** A link goes to a neighbouring dispatcher, to the crossing keepers on the way there, or to an Skp post. */
export const LinkKind = z.enum(['announcing', 'keepers', 'station']);
export type LinkKind = z.infer<typeof LinkKind>;

/** Whom an instructor can speak as. */
export const Role = z.enum([...LinkKind.options, 'driver', 'maintainer']);
export type Role = z.infer<typeof Role>;

/** What a person can say on each: the ISDR manual's tables 2.4.1, 2.4.4 and 2.4.6. */
export const SPOKEN = {
  announcing: [
    'ask',
    'grant',
    'refuse',
    'departed',
    'arrived',
    'hold',
    'held',
    'cannot-send',
    'announcing',
    'announcing-end',
    'hold-back',
    'hold-back-end',
    'two-way',
    'two-way-end',
    'restrict',
    'restrict-end',
    'close-line',
    'open-line',
  ],
  keepers: ['departs', 'held', 'close', 'open', 'close-line', 'open-line'],
  station: ['enters', 'departs', 'held', 'tails', 'tails-end', 'close', 'open', 'close-line', 'open-line'],
} as const satisfies Record<LinkKind, readonly string[]>;

export const SpokenPhrase = z.enum([
  ...new Set([...SPOKEN.announcing, ...SPOKEN.keepers, ...SPOKEN.station]),
]);
export type SpokenPhrase = z.infer<typeof SpokenPhrase>;

/** What only simulated staff say: tables 2.4.2, 2.4.5 and 2.4.7. Questions are answered, and not repeated. */
export const QUESTIONS = ['which-number', 'which-track', 'what-left', 'what-about'] as const;
const REPORTS = [
  'block-po',
  'block-ko',
  'block-against',
  'block-faulty',
  'track-taken',
  'late',
  'passed',
  'crossing-fault',
  'awaits-train',
  'with-tail',
  'without-tail',
] as const;

/** `typed` is whatever a classmate or the instructor has typed. It has no effect. */
export const Phrase = z.enum([...SpokenPhrase.options, ...QUESTIONS, ...REPORTS, 'typed']);
export type Phrase = z.infer<typeof Phrase>;

/** The formulas that are about one train. */
export const ABOUT_A_TRAIN: readonly Phrase[] = [
  'ask',
  'grant',
  'refuse',
  'departed',
  'arrived',
  'hold',
  'held',
  'cannot-send',
  'departs',
  'enters',
];

/** In place of a number, this asks for the line for shunting. */
export const SHUNTING = 'manewr';

/**
 * What may be added to a formula. `note` describes the train, `km` is where it turns back or where a crossing lies,
 * and `count` is a number of moves. The last three narrow down which trains are held back.
 */
export const Detail = z.enum([
  'note',
  'time',
  'track',
  'reason',
  'km',
  'count',
  'towards',
  'goods',
  'terminating',
]);
export type Detail = z.infer<typeof Detail>;

export const Details = z.partialRecord(Detail, z.string().trim().max(80));
export type Details = z.infer<typeof Details>;

/** Table 2.4.3, in short (.) and long (-) rings: a departure with rising kilometres, one with falling, and all keepers. */
export const BELL_CODES = { up: '-', down: '--', all: '.-.-.-' } as const;

export const EXCHANGES = ['kte', 'slk', 'dgt'] as const;

/**
 * A call, as the dispatcher sees it. `connected`: his key is down and he has yet to ring. `answered`: the other end
 * waits for his name. `ending`: he has said "Koniec", and `over`: so has the other end.
 */
export const CallStage = z.enum(['connected', 'ringing', 'answered', 'talking', 'ending', 'over']);
export type CallStage = z.infer<typeof CallStage>;
