import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { standingAt } from '#main/engine/blocks/system.ts';
import { executeAtSeat } from '#main/engine/seat.ts';
import { execute } from '#main/engine/simulation.ts';
import { nextStep } from '#main/engine/staff/dispatcher.ts';
import { extentOf } from '#main/engine/trains/position.ts';
import { parseSource } from '#main/storage/documents.ts';
import { hashOf } from '#main/storage/hash.ts';
import { Library } from '#main/storage/library.ts';
import { copyOf, formatSave, shiftFrom } from '#main/storage/saves.ts';
import { commandFor } from '#main/training/exercises/compile.ts';
import { exerciseFrom, formatExercise } from '#main/training/exercises/files.ts';
import { playUntil } from '#main/training/exercises/progress.ts';
import { whatNow } from '#main/training/hints.ts';
import { scoreOf } from '#main/training/score.ts';
import { Lesson } from '#shared/files/lesson.ts';
import { describeProblem, problemsIn } from '#shared/problem.ts';
import { translate } from '#shared/translate.ts';
import { MINUTE, SECOND } from '#shared/units.ts';
import { send, temporaryFolder } from '../../support/world.ts';

const library = new Library('/nonexistent');
const SHIPPED = readdirSync(join(import.meta.dirname, '../../../saves/exercises')).map((name) =>
  name.replace('.yaml', ''),
);
const started = (id) => exerciseFrom(library.exercise(id), library);
const toTheEnd = (world) => playUntil(world, world.state.endsAt, () => world.state.exercise.ended !== null);
const rulesBroken = (world) => world.state.assessment.findings.map(({ rule }) => rule);

test('at least twelve are shipped', () => {
  expect(SHIPPED.length).toBeGreaterThanOrEqual(12);
});

describe.each(SHIPPED)('%s', (id) => {
  const shift = started(id);

  test('has every text in both languages', () => {
    const { title, briefing, goals, steps, events } = shift.world.state.exercise.lesson;
    const texts = [
      title,
      briefing,
      ...[...goals, ...steps].map(({ text }) => text),
      ...events.flatMap(({ say }) => say ?? []),
    ];
    expect(texts.filter(({ pl, en }) => !en || en === pl)).toEqual([]);
  });

  test('the simulated dispatcher passes it with no finding', () => {
    const { world } = copyOf(shift);
    executeAtSeat(world, { type: 'hand-over', to: 'simulated' });
    toTheEnd(world);
    expect([scoreOf(world), rulesBroken(world)]).toEqual([{ points: 100, verdict: 'shown' }, []]);
  });

  test('so does a person who does whatever “What now?” says', () => {
    const { world } = copyOf(shift);
    const advice = new Set();
    while (world.state.exercise.ended === null) {
      advice.add(translate('en', whatNow(world).words));
      for (const post of world.layout.seat) {
        const step = nextStep(world, post);
        if (step) execute(world, { ...step, post: post.id });
      }
      playUntil(world, world.state.tick + 4 * SECOND);
    }
    expect([scoreOf(world), rulesBroken(world)]).toEqual([{ points: 100, verdict: 'passed' }, []]);
    const { step, lesson } = world.state.exercise;
    // The simulated dispatcher gives a plain Sz. The steps of WSz are followed in a test of their own.
    expect(step).toBe(id === '10-assisted-signal' ? 1 : lesson.steps.length);
    expect([...advice].filter((words) => /The next step is|\{\{|^\w+\.[\w-]+$/.test(words))).toEqual([]);
  });

  test('doing nothing fails it', () => {
    const { world } = copyOf(shift);
    toTheEnd(world);
    expect(scoreOf(world)).toEqual({ points: 0, verdict: 'failed' });
  });
});

test('the guided steps of WSz, followed to the letter, pass with no finding', () => {
  const { world } = started('10-assisted-signal');
  const { exercise } = world.state;
  const STEPS = [
    ['maintainer 1', 'acknowledge', 'line requested-in', 'do 1A Pzk', 'ground 1 clamp-open'],
    ['do A E PWSZ'],
    ['do 1 PPP'],
    ['line used-in', 'do 1A dKo', 'confirm', 'near', 'do A WSZ', 'confirm'],
    ['do 1A Ko', 'do E 1B Pociąg'],
  ];
  const waits = {
    'line requested-in': () => standingAt(world, world.layout.home.lineEnds[0]) === 'requested-in',
    'line used-in': () => standingAt(world, world.layout.home.lineEnds[0]) === 'used-in',
    near: () => extentOf(world, world.state.trains[0]).front > 8800,
  };
  const refused = [];
  STEPS.forEach((lines, step) => {
    expect(exercise.step).toBe(step);
    for (const line of lines) {
      if (line in waits) playUntil(world, world.state.endsAt, waits[line]);
      else if (line === 'acknowledge')
        send(world, { type: 'acknowledge', alarm: world.state.posts.Lp.alarms[0].serial });
      else if (!execute(world, commandFor(world.layout.home, line)).accepted) refused.push(line);
      playUntil(world, world.state.tick + 6 * SECOND);
    }
    playUntil(world, world.state.endsAt, () => exercise.step > step);
  });
  expect(refused).toEqual([]);
  expect([scoreOf(world), rulesBroken(world)]).toEqual([{ points: 100, verdict: 'passed' }, []]);
});

test('an exercise goes the same way however time is cut, and across a save', () => {
  const [whole, cut] = [started('06-block-failure'), started('06-block-failure')];
  for (const { world } of [whole, cut]) executeAtSeat(world, { type: 'hand-over', to: 'simulated' });
  const end = whole.world.state.endsAt;
  playUntil(whole.world, end);
  while (cut.world.state.tick < end - 25 * MINUTE) playUntil(cut.world, cut.world.state.tick + 7);
  const { world } = shiftFrom(parseSource({ file: 'half', text: formatSave(cut) }));
  playUntil(world, end);
  expect(world.state).toEqual(whole.world.state);
});

const START = 'format: nastawnia-exercise\nversion: 1\ntitle: { pl: A }\nbriefing: { pl: B }\nminutes: 5\n';
const AT_LIPOWIEC = `${START}start: { station: lipowiec }\n`;
const GOAL = 'goals: [{ text: { pl: C }, when: A aspect S2 }]\n';

test.each([
  [`${START}${GOAL}`, /either “start” or “save”/],
  [`${START}start: { station: nowhere }\n${GOAL}`, /^x:6: .*nowhere/],
  [`${AT_LIPOWIEC}goals: []`, /^x:7: /],
  [`${AT_LIPOWIEC}goals:\n  - text: { pl: C }\n    when: Q aspect S2`, /^x:9: .*Q/],
  [`${AT_LIPOWIEC}goals:\n  - text: { pl: C }\n    when: A aspect`, /^x:9: .*ADDRESS PROPERTY/],
  [`${AT_LIPOWIEC}goals:\n  - text: { pl: C }\n    when: 7 progress handled`, /^x:9: .*7/],
  [`${AT_LIPOWIEC}${GOAL}events:\n  - do:\n      - fault 1 jammed\n      - fault 9 jammed`, /^x:11: .*9/],
  [`${AT_LIPOWIEC}${GOAL}events:\n  - do: fault A jammed`, /^x:9: .*jammed/],
  [`${AT_LIPOWIEC}${GOAL}events:\n  - do: wait 5m`, /^x:9: .*nothing at once/],
  [`${AT_LIPOWIEC}${GOAL}events:\n  - { post: Zz, do: repair 1 }`, /^x:9: .*Zz/],
  [`${AT_LIPOWIEC}${GOAL}`.replace('version: 1', 'version: 2'), /^x:2: .*newer/],
])('a flaw is named, with its line: %#', (text, expected) => {
  const [problem] = problemsIn(() => exerciseFrom(parseSource({ file: 'x', text }), library));
  expect(describeProblem('en', problem)).toMatch(expected);
});

test('only the command line may name a station by its path', () => {
  const folder = temporaryFolder();
  const file = join(folder, 'x.yaml');
  writeFileSync(join(folder, 'own.yaml'), JSON.stringify(library.station('lipowiec').file));
  const document = parseSource({ file, text: `${START}start: { station: ./own.yaml }\n${GOAL}` });
  expect(exerciseFrom(document, library, { paths: true }).world.layout.name).toBe('Lipowiec');
  expect(() => exerciseFrom(document, library)).toThrow(/own.yaml/);
});

test('one that is made from a situation starts there, with a clean sheet, and its events come by time and by situation', () => {
  const shift = started('03-crossing');
  playUntil(shift.world, shift.world.state.tick + 8 * MINUTE + 3);
  expect(rulesBroken(shift.world)).not.toEqual([]);
  const lesson = Lesson.parse({
    title: { pl: 'Dalej' },
    briefing: { pl: 'Dokończ.' },
    minutes: 20,
    events: [
      { after: 2, do: 'fault 3 jammed' },
      { when: '3 faulty yes', do: 'fault E no-clear' },
      { when: 'A aspect S2', do: 'fault 1 jammed' },
    ],
    goals: [{ text: { pl: 'Odjazd' }, when: '66205 progress handled' }],
  });
  const { world } = exerciseFrom(
    parseSource({ file: 'x', text: formatExercise(shift, lesson, library) }),
    library,
  );
  expect([hashOf(world.state.traffic), world.state.tick, rulesBroken(world)]).toEqual([
    hashOf(shiftFrom(parseSource({ file: 'x', text: formatSave(shift) })).world.state.traffic),
    shift.world.state.tick,
    [],
  ]);
  playUntil(world, world.state.tick + 2 * MINUTE - 1);
  expect(world.state.faults).toEqual({});
  playUntil(world, world.state.tick + 1);
  expect(world.state.faults).toEqual({ 'Lp/3': ['jammed'], 'Lp/E': ['no-clear'] });
});
