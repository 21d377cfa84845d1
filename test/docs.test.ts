import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { interlockingTable } from '#main/engine/interlocking/conflicts.ts';
import { Library } from '#main/storage/library.ts';
import { runDrill } from '#main/training/drills/runner.ts';
import { parseDrill } from '#main/training/drills/script.ts';
import { stationOf, temporaryFolder, timetableOf } from './support/world.ts';

const firstExample = (page) => /```\w*\n([^]*?)```/.exec(readFileSync(`docs/${page}.md`, 'utf8'))[1];

test('the manual’s station has its four routes', () => {
  const { layout } = stationOf(firstExample('station-format'));
  expect(interlockingTable(layout.home).map(({ name }) => name)).toEqual(['A–D', 'C–LW', 'D–LE', 'B–C']);
});

test('the manual’s timetable is valid', () => {
  expect(timetableOf(firstExample('timetables')).trains).toHaveLength(3);
});

test('the manual’s drill passes', () => {
  expect(
    runDrill(parseDrill({ file: 'example', text: firstExample('drills') }), new Library(temporaryFolder())),
  ).toBeUndefined();
});
