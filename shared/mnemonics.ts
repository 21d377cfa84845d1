import { fold } from './ids.ts';

/** Ie-104 §12: the commands of the computer desk. A special one takes two steps. */
export const MNEMONICS = {
  Pociąg: 'ordinary',
  Manewr: 'ordinary',
  Stój: 'ordinary',
  Stop: 'ordinary',
  oStop: 'ordinary',
  SZ: 'special',
  oSZ: 'ordinary',
  ZCZ: 'ordinary',
  oZCZ: 'ordinary',
  ZDP: 'special',
  ZDM: 'ordinary',
  Plus: 'ordinary',
  Minus: 'ordinary',
  PlusBZ: 'special',
  MinBZ: 'special',
  KSR: 'special',
  Zmk: 'ordinary',
  oZmk: 'ordinary',
  Wbl: 'ordinary',
  oWbl: 'ordinary',
  Pzk: 'ordinary',
  Po: 'ordinary',
  Ko: 'ordinary',
  dPo: 'special',
  dKo: 'special',
} as const satisfies Record<string, 'ordinary' | 'special'>;

export type Mnemonic = keyof typeof MNEMONICS;

const BY_FOLDED_NAME = new Map((Object.keys(MNEMONICS) as Mnemonic[]).map((code) => [fold(code), code]));

export function findMnemonic(typed: string): Mnemonic | undefined {
  return BY_FOLDED_NAME.get(fold(typed));
}
