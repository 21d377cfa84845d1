import { readSource } from '#main/storage/files.ts';
import { runDrill } from '#main/training/drills/runner.ts';
import { parseDrill } from '#main/training/drills/script.ts';
import { message } from '#shared/message.ts';
import { type Problem, problemsIn } from '#shared/problem.ts';
import { type Context, EXIT, type ExitStatus } from './context.ts';

export function drill(context: Context, files: readonly string[]): ExitStatus {
  let status: ExitStatus = EXIT.success;
  const results = files.map((file) => {
    const problems: Problem[] = [];
    const unusable = problemsIn(() => {
      const failure = runDrill(parseDrill(readSource(file)), context.library);
      if (failure) problems.push(failure);
    });
    if (unusable.length > 0) status = EXIT.unusable;
    else if (problems.length > 0 && status === EXIT.success) status = EXIT.failed;
    problems.push(...unusable);

    const [first] = problems;
    if (!first) context.say(message('cli.ok', { file }));
    context.complain(problems);
    return {
      file,
      passed: !first,
      line: first?.line ?? null,
      cause: first ? context.describe({ cause: first.cause }) : null,
    };
  });
  context.say(
    message('cli.drills-passed', {
      passed: results.filter(({ passed }) => passed).length,
      total: results.length,
    }),
  );
  context.give(results);
  return status;
}
