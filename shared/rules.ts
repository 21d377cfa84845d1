import { z } from 'zod';
import { type Message, message } from './message.ts';
import { MINUTE, type Tick } from './units.ts';

/** What each weight of mistake costs, out of 100. */
export const PENALTIES = { grave: 40, serious: 15, minor: 5 } as const;

/** What a dispatcher is assessed against, and where it is written. ISDR is its manual, which gives Ir-1's procedure. */
export const RULES = {
  'sz-unsecured': ['serious', 'Ie-20 §18.2, §27.1.1'],
  'sz-unclamped': ['serious', 'Ie-20 §24.4'],
  'sz-wrong-points': ['grave', 'Ie-20 §27.1.3'],
  'sz-occupied': ['grave', 'Ie-20 §24.8'],
  'sz-open-crossing': ['grave', 'Ie-20 §27.1.5'],
  'sz-line-not-clear': ['grave', 'Ie-20 §27.1.4'],
  'sz-needless': ['minor', 'Ie-20 §27.1'],
  'sz-no-dko': ['minor', 'Ie-20 §25.6'],
  'dpo-unannounced': ['serious', 'Ie-20 §25.7'],
  'false-confirmation': ['grave', 'Ie-130 §6.17.2'],
  'release-under-train': ['grave', 'Ie-20 §18.4, §25.2'],
  'release-before-train': ['serious', 'Ie-20 §17.2.4–5'],
  'throw-under-train': ['grave', 'Ie-20 §12.7.3'],
  'throw-during-sz': ['serious', 'Ie-20 §12.7.4'],
  'reset-occupied': ['grave', 'Ie-20 §20.7.6'],
  'ko-too-early': ['grave', 'Ie-20 §20.8.5'],
  'azk-occupied': ['grave', 'Ie-20 §20.5.2'],
  'false-arrival': ['grave', 'ISDR §2.4.1.2.4'],
  'false-line-clear': ['grave', 'ISDR §2.4.1.2.1.1'],
  'no-permission': ['grave', 'ISDR §2.4.1.2.1.1'],
  'closed-line': ['serious', 'ISDR §2.4.1.2.6.1'],
  'keeper-not-told': ['grave', 'ISDR §2.4.1.3.2'],
  'trailed-unclamped': ['serious', 'Ie-20 §22'],
  'off-the-wires': ['serious', 'Ie-20 §12.3'],
  'no-platform': ['minor', 'Ie-20 §12.3'],
  'wrong-line': ['serious', 'Ie-20 §12.3'],
  accident: ['grave', 'Ie-20 §12.1'],
  'special-not-entered': ['minor', 'Ie-20 §14.4'],
  'train-not-entered': ['minor', 'Ir-1, R146'],
  'departure-unreported': ['minor', 'ISDR §2.4.1.2.1.2'],
  'ko-forgotten': ['minor', 'Ie-20 §20.8.5–6'],
  'no-maintainer': ['minor', 'Ie-20 §21.5'],
  'alarm-ignored': ['minor', 'Ie-20 §14.3'],
  'needless-delay': ['minor', 'Ie-20 §12.3'],
} as const satisfies Record<string, readonly [weight: keyof typeof PENALTIES, source: string]>;

export type Rule = keyof typeof RULES;
export const Rule = z.enum(Object.keys(RULES) as [Rule, ...Rule[]]);

export function describeFinding({ rule, subject }: { rule: Rule; subject: string | Message }): Message {
  return message(`rule.${rule}`, { subject });
}

/** How long each thing may be left undone before it counts. */
export const OMISSION_AGES: Partial<Record<Rule, Tick>> = {
  'departure-unreported': 2 * MINUTE,
  'needless-delay': 3 * MINUTE,
  'ko-forgotten': 5 * MINUTE,
  'alarm-ignored': 5 * MINUTE,
  'no-maintainer': 10 * MINUTE,
  'special-not-entered': 10 * MINUTE,
  'train-not-entered': 10 * MINUTE,
};
