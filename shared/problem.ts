import { type Message, message } from './message.ts';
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

export function detailOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What to tell a user about anything thrown. */
export function problemsOf(error: unknown): readonly Problem[] {
  return error instanceof InputError
    ? error.problems
    : [{ cause: message('problem.internal', { detail: detailOf(error) }) }];
}

/** The problems of whatever `work` finds unusable; none if it succeeds. */
export function problemsIn(work: () => unknown): readonly Problem[] {
  try {
    work();
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.problems;
  }
}
