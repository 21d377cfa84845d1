import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readSource } from '#main/storage/files.ts';
import { Library } from '#main/storage/library.ts';
import { runDrill } from '#main/training/drills/runner.ts';
import { parseDrill } from '#main/training/drills/script.ts';
import { describeProblem } from '#shared/problem.ts';
import { temporaryFolder } from '../support/world.ts';

const names = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.drill'));

function failureIn(drill) {
  const failure = runDrill(drill, new Library(temporaryFolder()));
  return failure && describeProblem('en', failure);
}

const read = (name) => parseDrill(readSource(join(import.meta.dirname, name)));

test.each(names)('%s', (name) => {
  expect(failureIn(read(name))).toBeUndefined();
});

test.each(names)('%s, saved and loaded after every step', (name) => {
  const drill = read(name);
  const steps = drill.steps.flatMap((step) => [step, { kind: 'reload', line: step.line }]);
  expect(failureIn({ ...drill, steps })).toBeUndefined();
});
