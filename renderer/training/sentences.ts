import type { Message } from '#shared/message.ts';
import { Role } from '#shared/telephone.ts';
import type { Scenery } from '#shared/views/training.ts';

// The events and conditions that can be put together in a form, and the line of a drill that each stands for.

type Place = Scenery['posts'][number];
type Values = Record<string, string>;

export interface Blank {
  readonly name:
    | 'what'
    | 'fault'
    | 'train'
    | 'consist'
    | 'line'
    | 'minutes'
    | 'role'
    | 'words'
    | 'stage'
    | 'state';
  /** With `pattern` they are only suggestions. */
  readonly options?: (place: Place, values: Values) => readonly string[];
  readonly pattern?: string;
  readonly label?: (option: string) => Message;
}

export interface Sentence {
  readonly blanks: readonly Blank[];
  readonly line: (values: Values) => string;
}

const labelled =
  (prefix: string) =>
  (option: string): Message => ({ code: `${prefix}.${option}` as Message['code'], params: {} });

const EQUIPMENT: Blank = {
  name: 'what',
  options: ({ equipment }) => equipment.map(({ address }) => address),
};
const TRAIN: Blank = { name: 'train', options: ({ trains }) => trains, pattern: '\\d{1,6}' };
const LINE: Blank = { name: 'line', options: ({ lines }) => lines };

export const ACTS = {
  fault: {
    blanks: [
      EQUIPMENT,
      {
        name: 'fault',
        options: ({ equipment }, { what }) => equipment.find(({ address }) => address === what)?.kinds ?? [],
        label: labelled('fault'),
      },
    ],
    line: ({ what, fault }) => `fault ${what} ${fault}`,
  },
  repair: { blanks: [EQUIPMENT], line: ({ what }) => `repair ${what}` },
  train: {
    blanks: [
      { name: 'train', pattern: '\\d{1,6}' },
      {
        name: 'consist',
        options: () => ['EN57', 'SA134', 'EP09+7x111A', 'ET22+20xEaos', 'SM42'],
        pattern: '\\S+',
      },
      LINE,
    ],
    line: ({ train, consist, line }) => `train ${train} ${consist} from ${line}`,
  },
  delay: {
    blanks: [TRAIN, { name: 'minutes', pattern: '[1-9]\\d?' }],
    line: ({ train, minutes }) => `delay ${train} by ${minutes}`,
  },
  defect: {
    blanks: [TRAIN, { name: 'state', options: () => ['weak', 'failed', 'sound'], label: labelled('defect') }],
    line: ({ train, state }) => `defect ${train} ${state}`,
  },
  voice: {
    blanks: [
      { name: 'role', options: () => Role.options, label: labelled('speaker') },
      {
        name: 'what',
        options: (place, { role }) =>
          role === 'driver'
            ? place.trains
            : role === 'maintainer'
              ? place.equipment.map(({ address }) => address)
              : place.lines,
      },
      { name: 'words', pattern: '.*\\S.*' },
    ],
    line: ({ role, what, words }) => `voice ${role} ${what} ${words}`,
  },
} satisfies Record<string, Sentence>;

export const CONDITIONS = {
  progress: {
    blanks: [
      TRAIN,
      { name: 'stage', options: () => ['handled', 'arrived', 'approaching'], label: labelled('how-far') },
    ],
    line: ({ train, stage }) => `${train} progress ${stage}`,
  },
  clear: {
    blanks: [{ name: 'what', options: ({ signals }) => signals }],
    line: ({ what }) => `${what} aspect not S1`,
  },
  occupied: {
    blanks: [{ name: 'what', options: ({ sections }) => sections }],
    line: ({ what }) => `${what} occupied yes`,
  },
  sound: { blanks: [EQUIPMENT], line: ({ what }) => `${what} faulty no` },
  announcing: { blanks: [LINE], line: ({ line }) => `${line} working announcing` },
} satisfies Record<string, Sentence>;

export type Kind = keyof typeof ACTS | keyof typeof CONDITIONS;

/** A sentence with its blanks filled. */
export interface Filled {
  readonly line: string;
  readonly words: Message;
  /** What a guided step would point at. */
  readonly address: string | undefined;
  readonly values: Values;
}

export interface Choice {
  readonly kind: Kind;
  readonly values: Values;
}

export function sentenceOf(kind: Kind): Sentence {
  return { ...ACTS, ...CONDITIONS }[kind];
}

/** A list whose choice no longer fits falls back on its first option. */
export function fill({ kind, values: typed }: Choice, place: Place): Filled {
  const { blanks, line } = sentenceOf(kind);
  const values: Values = {};
  const params: Message['params'] = {};
  for (const { name, options, pattern, label } of blanks) {
    const offered = options?.(place, values) ?? [];
    const given = typed[name];
    const value = given !== undefined && (pattern || offered.includes(given)) ? given : (offered[0] ?? '');
    values[name] = value;
    Object.assign(params, { [name]: label && value ? label(value) : value });
  }
  return {
    line: line(values).trim(),
    words: { code: `sentence.${kind}`, params },
    address: values.what ?? values.line,
    values,
  };
}
