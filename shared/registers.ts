import { z } from 'zod';

const ROUTE_COLUMNS = [
  'train',
  'neighbour',
  'track',
  'district',
  'ready',
  'signal',
  'passed',
  'remarks',
] as const;
const EQUIPMENT_COLUMNS = ['time', 'entry', 'signed', 'supervisor'] as const;

/** The columns of each kind of page. The train register has a page for each neighbour. */
export const SHEETS = {
  R146: ['odd', 'even', 'track', 'clear', 'left', 'arrived', 'remarks', 'keepers'],
  'R142-in': ROUTE_COLUMNS,
  'R142-out': ROUTE_COLUMNS,
  'E1758-I': EQUIPMENT_COLUMNS,
  'E1758-II': EQUIPMENT_COLUMNS,
} as const;

export const Sheet = z.enum(Object.keys(SHEETS) as [keyof typeof SHEETS]);
export type Sheet = z.infer<typeof Sheet>;

/** The one cell of a row that runs across the whole page, as a telephonogram does. */
export const ACROSS = 'across' as const;
export type Column = (typeof SHEETS)[Sheet][number] | typeof ACROSS;
