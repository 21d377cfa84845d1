import { z } from 'zod';

// The written orders (rozkazy pisemne): the old forms O, S and N, and the single form that replaces them.

export const OrderForm = z.enum(['O', 'S', 'N', 'single']);
export type OrderForm = z.infer<typeof OrderForm>;

/** What each field of a form holds. */
export const FIELDS = {
  place: 'text',
  track: 'text',
  to: 'text',
  reason: 'text',
  text: 'text',
  train: 'text',
  signals: 'signals',
  signal: 'signals',
  line: 'line',
  km: 'km',
  fromKm: 'km',
  toKm: 'km',
  speed: 'speed',
  time: 'time',
  order: 'order',
  caution: 'flag',
  rd1: 'flag',
  unsignalled: 'flag',
} as const;
export type FieldName = keyof typeof FIELDS;

/** What a box does to a driver. A `note` only informs him. */
export type Purpose =
  | 'limit'
  | 'depart'
  | 'enter'
  | 'block-void'
  | 'shunt-beyond'
  | 'out-and-back'
  | 'stop'
  | 'continue'
  | 'proceed-void'
  | 'osp-void'
  | 'pantographs'
  | 'cancel'
  | 'note';

export interface Box {
  readonly purpose: Purpose;
  /** One that ends in `?` may be left empty. */
  readonly fields: readonly (FieldName | `${FieldName}?`)[];
  /** It is given only with one of these, and never with one of those. */
  readonly needs?: readonly string[];
  readonly excludes?: readonly string[];
  /** How many times one order may hold it. */
  readonly most?: number;
}

const LIMIT: Box = {
  purpose: 'limit',
  fields: ['place?', 'fromKm', 'toKm', 'speed?', 'caution?', 'reason?'],
  most: 5,
};
const DEPART: Box = { purpose: 'depart', fields: ['signals?', 'unsignalled?', 'track?', 'to?', 'rd1?'] };
const ENTER: Box = { purpose: 'enter', fields: ['signals?', 'unsignalled?', 'track?'] };
const BLOCK_VOID: Box = { purpose: 'block-void', fields: ['line', 'text?'] };
const SHUNT_BEYOND: Box = { purpose: 'shunt-beyond', fields: ['km', 'time?'] };
const OUT_AND_BACK: Box = { purpose: 'out-and-back', fields: ['track?', 'km', 'time?'] };
const STOP: Box = { purpose: 'stop', fields: ['km', 'reason?'] };
const note = (fields: Box['fields'], rest?: Partial<Box>): Box => ({ purpose: 'note', fields, ...rest });

/** The old S has one free box, 4. Its three usual uses are given fields here, so that a driver can obey them. */
export const BOXES = {
  O1: LIMIT,
  O2: note(['text']),
  S1: DEPART,
  S2: ENTER,
  S3: BLOCK_VOID,
  S4: note(['text']),
  S4a: SHUNT_BEYOND,
  S4b: OUT_AND_BACK,
  S4c: STOP,
  N1: note(['track', 'place']),
  N2: DEPART,
  N3: OUT_AND_BACK,
  N4: note(['place', 'text']),
  N5: ENTER,
  N6: note(['text']),
  '22': note([], { needs: ['21.10', '21.15', '21.35'] }),
  '99': { purpose: 'cancel', fields: ['order'] },
  '21.10': { ...DEPART, fields: ['signals?', 'unsignalled?', 'track?', 'to?'], excludes: ['21.15'] },
  '21.15': ENTER,
  '21.20': BLOCK_VOID,
  '21.25': SHUNT_BEYOND,
  '21.35': { purpose: 'continue', fields: ['track?', 'to?'] },
  '21.40': STOP,
  '21.45': { purpose: 'proceed-void', fields: ['signal'] },
  '21.50': { purpose: 'osp-void', fields: ['km'] },
  '21.55': note(['signal']),
  '21.60': note(['place', 'to']),
  '21.65': { purpose: 'pantographs', fields: ['fromKm', 'toKm'] },
  '21.70': note(['place']),
  '21.80': OUT_AND_BACK,
  '21.81': note([], { needs: ['21.80'], excludes: ['21.82'] }),
  '21.82': note(['train', 'km'], { needs: ['21.80'] }),
  '21.83': note(['train', 'km'], { needs: ['21.80'] }),
  '21.85': note(['track', 'km'], { needs: ['21.80'] }),
  '23.10': { ...LIMIT, fields: ['place?', 'fromKm', 'toKm', 'speed?', 'reason?'], most: 3 },
  '23.11': note([], { needs: ['23.10'] }),
  '23.20': note(['text']),
} as const satisfies Record<string, Box>;

export type BoxName = keyof typeof BOXES;

/** S and N also take O's table of speed limits. */
export function boxesOf(form: OrderForm): BoxName[] {
  const own = (Object.keys(BOXES) as BoxName[]).filter((name) =>
    form === 'single' ? /^\d/.test(name) : name.startsWith(form),
  );
  return form === 'S' || form === 'N' ? [...own, 'O1'] : own;
}

export function fieldsOf(box: BoxName): { name: FieldName; optional: boolean }[] {
  const { fields }: Box = BOXES[box];
  return fields.map((field) => ({
    name: field.replace('?', '') as FieldName,
    optional: field.endsWith('?'),
  }));
}

/** A box as it was filled in. A flag that is set holds `yes`. */
export const Entry = z.object({
  box: z.enum(Object.keys(BOXES) as [BoxName, ...BoxName[]]),
  values: z.record(z.string().max(20), z.string().trim().max(300)),
});
export type Entry = z.infer<typeof Entry>;
