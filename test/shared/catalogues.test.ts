import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ASPECTS, MAIN_ASPECTS } from '#shared/aspects.ts';
import { CATALOGUE } from '#shared/catalogues/index.ts';

const placeholders = (text) => [...new Set(text.match(/{{\w+}}/g))].sort().join();

test('both languages of a text take the same parameters', () => {
  expect(
    Object.entries(CATALOGUE).filter(
      ([, [polish, english]]) => placeholders(polish) !== placeholders(english),
    ),
  ).toEqual([]);
});

test('no code is defined twice, which would hide one of its texts', () => {
  const codes = readdirSync('shared/catalogues').flatMap(
    (name) => readFileSync(`shared/catalogues/${name}`, 'utf8').match(/^ {2}'[^']+':/gm) ?? [],
  );
  expect(codes).toHaveLength(Object.keys(CATALOGUE).length);
});

test('a driver reads from each aspect what the interlocking meant by it', () => {
  for (const [here, row] of Object.entries(MAIN_ASPECTS)) {
    for (const [next, aspect] of Object.entries(row)) {
      expect([aspect, String(ASPECTS[aspect].here), String(ASPECTS[aspect].next)]).toEqual([
        aspect,
        here,
        next === '60' ? '40' : next,
      ]);
    }
  }
});
