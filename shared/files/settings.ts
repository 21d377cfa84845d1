import { z } from 'zod';
import { EXCHANGES } from '../telephone.ts';
import { LANGUAGES } from '../translate.ts';

export const SETTINGS_FORMAT = 'nastawnia-settings';
export const SETTINGS_VERSION = 1;

export const Settings = z.object({
  language: z.enum(['system', ...LANGUAGES]),
  /** Drop the pace to 1× when something needs the trainee's answer. */
  slowDownForAttention: z.boolean(),
  sound: z.boolean(),
  /** A seal on the relay desk breaks only with Ctrl held. */
  sealsNeedCtrl: z.boolean(),
  darkField: z.boolean(),
  /** The single form of written order, in place of O, S and N. */
  singleOrderForm: z.boolean(),
  radioSet: z.enum(['radmor', 'koliber']),
  radioSound: z.boolean(),
  exchange: z.enum(EXCHANGES),
  /** A telephonogram is shown for checking before it is said. */
  confirmTelephonograms: z.boolean(),
  repeatTelephonograms: z.boolean(),
  sayKoniec: z.boolean(),
  /** The time field of the telephone follows the clock. */
  fillTime: z.boolean(),
  instantRepairs: z.boolean(),
  /** For the telephone, written orders and the registers of a new shift. */
  dispatcher: z.string().trim().max(60),
  /** In simulated minutes; 0 is never. */
  autosaveMinutes: z.int().min(0).max(240),
  /** For a new shift; 1 is normal. */
  faultRate: z.number().min(0).max(8),
  delayRate: z.number().min(0).max(4),
  optionalRate: z.number().min(0).max(4),
  recording: z.boolean(),
  /** "Droga jest wolna" is given with the time. */
  timeInGrant: z.boolean(),
  volume: z.int().min(0).max(100),
});
export type Settings = z.infer<typeof Settings>;

export const DEFAULT_SETTINGS: Settings = {
  language: 'system',
  slowDownForAttention: true,
  sound: true,
  sealsNeedCtrl: false,
  darkField: true,
  singleOrderForm: false,
  radioSet: 'radmor',
  radioSound: true,
  exchange: 'dgt',
  confirmTelephonograms: false,
  repeatTelephonograms: true,
  sayKoniec: true,
  fillTime: false,
  instantRepairs: false,
  dispatcher: '',
  autosaveMinutes: 15,
  faultRate: 1,
  delayRate: 1,
  optionalRate: 1,
  recording: true,
  timeInGrant: false,
  volume: 50,
};

export const SettingsFile = z.object({
  format: z.literal(SETTINGS_FORMAT),
  version: z.literal(SETTINGS_VERSION),
  settings: Settings.partial(),
});
