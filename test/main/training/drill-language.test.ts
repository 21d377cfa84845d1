import { expect, test } from 'vitest';
import { Library } from '#main/storage/library.ts';
import { runDrill } from '#main/training/drills/runner.ts';
import { parseDrill } from '#main/training/drills/script.ts';
import { describeProblem } from '#shared/problem.ts';
import { failureOf, temporaryFolder } from '../../support/world.ts';

const run = (steps) =>
  runDrill(parseDrill({ file: 'd', text: steps.replaceAll('; ', '\n') }), new Library(temporaryFolder()));

test.each([
  ['expect A aspect S2', 'd:2: A aspect: expected S2, found S1'],
  ['until 10s 1 position minus', 'd:2: 1 position: expected minus, found plus when the time ran out'],
  ['expect 66201 at it1', 'd:2: 66201 at: expected it1, found none'],
  ['do 1 Minus; expect refused', 'd:3: expected refused, found accepted'],
  [
    'do A E Pociąg; do 1 Minus; expect accepted',
    'd:4: expected accepted, found refused point-locked: Point 1 is locked by route A–E.',
  ],
  [
    'do 1B Po; expect refused stopped',
    'd:3: expected refused stopped, found refused block-state: The block of line 1B does not allow it: set for departure.',
  ],
  ['allow accident; expect accident collision', 'd:3: accident: expected collision, found none'],
  ['place 1 EN57 before D; do D SZ; wait 5s; confirm; wait 2m', 'd:6: accident: Train 1 ran through point 1'],
])('“%s” fails, with its line and what was found', (steps, message) => {
  expect(describeProblem('en', run(`station lipowiec; ${steps}`))).toBe(message);
});

test.each([
  ['wait 1s', 'd:1: “station” must be the first step, and come only once.'],
  [
    '# c; station atlantis',
    'd:2: There is no station or file “atlantis”. Known stations: debina, lcs-jaworek, lipowiec, rozrzad.',
  ],
  ['station lipowiec; jump', 'd:2: Unknown step “jump”.'],
  ['station lipowiec; wait ten', 'd:2: “ten” is not a time such as 10s, 2m or 1h, up to 7d.'],
  [
    'station lipowiec; place 1 EN57 behind A',
    'd:2: This step is written: place NAME CONSIST on WHERE at KM facing DIRECTION | place NUMBER CONSIST before SIGNAL',
  ],
  [
    'station lipowiec; expect 1 position left',
    'd:2: In place of “left”, expected one of: plus, minus, none.',
  ],
  ['station lipowiec; expect Z aspect S1', 'd:2: The post has no “Z” with the property aspect.'],
  ['station lipowiec; expect accepted', 'd:2: No command has been given before this step.'],
  ['station lipowiec; fault A occupied', 'd:2: A cannot have the fault “occupied”.'],
  [
    'station lipowiec; place 1 EN57 before E; place 2 EN57 before E',
    'd:3: There is no room for train 2 before E.',
  ],
  ['station lipowiec; train 1 EN57 from A', 'd:2: “A” is not a line of this post.'],
])('“%s” is unusable', (steps, message) => {
  expect(failureOf(() => run(steps))).toBe(message);
});

test('a refusal alone does not fail a drill, and comments and case do not matter', () => {
  expect(run('Station lipowiec # here; do nonsense;   ; EXPECT a Aspect s1')).toBeUndefined();
});
