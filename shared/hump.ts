import { z } from 'zod';

export const HumpAspect = z.enum(['Rt1', 'Rt2', 'Rt3', 'Rt4', 'Rt5']);
export type HumpAspect = z.infer<typeof HumpAspect>;

/** The two positions that can be given to simulated staff apart from the post. */
export const HumpStaff = z.enum(['operator', 'shunter']);
export type HumpStaff = z.infer<typeof HumpStaff>;

/** Ie-167 §8.1: the buttons that each position has for each hump signal. `local` is beside the path at the crest. */
export const HUMP_BUTTONS = {
  dispatcher: ['DzTr', 'ZzTr'],
  operator: ['DzTrSU', 'ZzTr', 'AwTr', 'Wyg'],
  shunter: ['OzTr', ...HumpAspect.options],
  local: ['AwTr'],
} as const;
export type HumpPosition = keyof typeof HUMP_BUTTONS;
export const HumpPosition = z.enum(['dispatcher', 'operator', 'shunter', 'local']);
export const HumpButton = z.enum(Object.values(HUMP_BUTTONS).flat());
export type HumpButton = z.infer<typeof HumpButton>;

const Word = z.string().max(60);

export const HumpCommand = z.discriminatedUnion('type', [
  z.object({ type: z.literal('hump-button'), position: HumpPosition, button: HumpButton, signal: Word }),
  z.object({ type: z.literal('hump-staff'), position: HumpStaff, to: z.enum(['person', 'simulated']) }),
  // The next two are the operator's.
  z.object({ type: z.literal('hump-point'), point: Word, to: z.enum(['plus', 'minus']) }),
  z.object({ type: z.literal('hump-automatic'), on: z.boolean() }),
  /** Sends some wagons, counted from 1 at the crest's end, to a sorting track. Any position may change the cut list. */
  z.object({
    type: z.literal('hump-cut'),
    train: Word,
    first: z.int().min(1),
    count: z.int().min(1),
    track: Word,
  }),
]);
export type HumpCommand = z.infer<typeof HumpCommand>;

export function positionOf(command: HumpCommand): HumpPosition {
  return 'position' in command ? command.position : command.type === 'hump-cut' ? 'local' : 'operator';
}
