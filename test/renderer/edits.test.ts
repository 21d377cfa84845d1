import { expect, test } from 'vitest';
import { guessLines } from '../../renderer/editor/directions.ts';
import { fillCells, repeated, sorted } from '../../renderer/editor/edits.ts';

test('a block of cells overwrites what it covers, and adds the rows that it needs', () => {
  const rows = [{ number: '1' }, { number: '2', track: '1', to: 'Borki' }];
  expect(fillCells(rows, 1, ['track', 'days'], [['2'], ['1', '6,7']])).toEqual([
    { number: '1' },
    { number: '2', track: '2', to: 'Borki' },
    { track: '1', days: '6,7' },
  ]);
  expect(rows[1].track).toBe('1');
});

test('copies move their times, their numbers and, past midnight, their days', () => {
  const row = { number: '101', becomes: '102', arrival: '22.58', departure: '23:03:30', days: '1-5,7' };
  expect(repeated([row], { minutes: 60, times: 2, step: 2 })).toEqual([
    { number: '103', becomes: '104', arrival: '23:58', departure: '00:03:30', days: '1-5,7' },
    { number: '105', becomes: '106', arrival: '00:58', departure: '01:03:30', days: '1-6' },
  ]);
});

test('sorting keeps the rows of one train together', () => {
  const rows = [
    { number: '1', post: 'A', arrival: '9:00' },
    { number: '1', post: 'B', arrival: '11:00' },
    { number: '3' },
    { number: '2', post: 'A', departure: '10:00' },
  ];
  expect(sorted(rows).map(({ number }) => number)).toEqual(['1', '1', '2', '3']);
});

test('a feed’s stops are put on lines so that through trains need not turn back', () => {
  const lines = [
    ['1A', 'West'],
    ['2A', 'West'],
    ['1B', 'East'],
  ].map(([address, neighbour]) => ({ address, neighbour }));
  const rows = [
    { from: 'Żarów', to: 'Świebodzice' },
    { from: 'Stanowice', to: 'Żarów' },
  ];
  expect(guessLines(['Stanowice', 'Świebodzice', 'Żarów'], rows, lines).map(({ line }) => line)).toEqual([
    '1B',
    '1B',
    '1A',
  ]);
});
