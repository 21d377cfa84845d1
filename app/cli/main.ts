import { nastawnia } from './program.ts';

// A reader such as `head` may close the pipe before we have finished; that is no error of ours.
process.stdout.on('error', () => undefined);

process.exitCode = await nastawnia(process.argv.slice(2), {
  out: (text) => process.stdout.write(text),
  err: (text) => process.stderr.write(text),
  locale: Intl.DateTimeFormat().resolvedOptions().locale,
});
