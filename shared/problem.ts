import type { Message } from './message.ts';
import { type Language, translate } from './translate.ts';

/** Something wrong with what a user gave us, and where. */
export interface Problem {
  readonly file?: string;
  readonly line?: number;
  readonly cause: Message;
}

/** Unusable input. Hosts show its problems; any other error is a bug. */
export class InputError extends Error {
  readonly problems: readonly Problem[];

  constructor(...problems: Problem[]) {
    super(problems.map((problem) => describeProblem('en', problem)).join('\n'));
    this.name = 'InputError';
    this.problems = problems;
  }
}

/** `file:line: cause`, the form that editors turn into a link. */
export function describeProblem(language: Language, { file, line, cause }: Problem): string {
  const place = [file, line].filter((part) => part !== undefined).join(':');
  return (place ? `${place}: ` : '') + translate(language, cause);
}
