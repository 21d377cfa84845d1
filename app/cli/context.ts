import type { Library } from '#main/storage/library.ts';
import { type Message, message } from '#shared/message.ts';
import { InputError, type Problem } from '#shared/problem.ts';
import type { Language } from '#shared/translate.ts';

export const EXIT = { success: 0, failed: 1, unusable: 2 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

/** What every command is given. */
export interface Context {
  readonly dataDir: string;
  readonly seat?: number;
  /** A save to open at the start. */
  readonly save?: string;
  readonly library: Library;
  readonly systemLanguage: Language;
  /** From `--lang`, if it was given. */
  readonly language: Language | undefined;
  /** A line for a person, on standard output; with `--json` it is left out. */
  say(text: Message): void;
  /** The result for a program; printed only with `--json`. */
  give(value: unknown): void;
  /** On standard error. */
  complain(problems: readonly Problem[]): void;
  describe(problem: Problem): string;
}

export function badOption(option: string, value: string, example: string): never {
  throw new InputError({ cause: message('cli.bad-option', { option, value, example }) });
}

export function needed<Value>(value: Value | undefined, option: string): Value {
  if (value === undefined) throw new InputError({ cause: message('cli.needs-option', { option }) });
  return value;
}

export function numberOption(
  option: string,
  text: string,
  most: number,
  example: string,
  whole = false,
): number {
  const value = (whole ? /^\d+$/ : /^\d+(\.\d+)?$/).test(text) ? Number(text) : NaN;
  return value <= most ? value : badOption(option, text, example);
}
