import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { parseSource } from '#main/storage/documents.ts';
import { entriesOf, unpack } from '#main/storage/zip.ts';
import { failureOf } from '../../support/world.ts';

const laughs = Array.from(
  { length: 30 },
  (_, level) => `a${level + 1}: &a${level + 1} [${`*a${level}, `.repeat(9)}]`,
);

test.each([
  ['aliases of aliases', ['a0: &a0 ha', ...laughs].join('\n'), 'alias'],
  ['nested lists', `a: ${'['.repeat(100_000)}`, '200'],
  ['nested blocks', `${'- '.repeat(100_000)}a`, '200'],
  ['nested JSON', `{"a":${'['.repeat(1000)}${']'.repeat(1000)}}`, '200'],
  ['a mapping of many keys', Array.from({ length: 100_000 }, (_, key) => `k${key}: 1`).join('\n'), '1000'],
  ['sheer length', `# ${'a'.repeat(11 * 2 ** 20)}`, '10 MB'],
])('a document is refused for %s', (_, text, cause) => {
  expect(failureOf(() => parseSource({ file: 'bomb', text }))).toMatch(new RegExp(`^bomb.*${cause}`));
});

const unpacking = (bytes, megabytes = 100) => {
  const archive = { name: 'bomb', bytes };
  return failureOf(() => unpack(archive, entriesOf(archive), megabytes));
};
const ZEROS = zipSync({ 'stops.txt': new Uint8Array(8 * 2 ** 20) });

test('an archive is refused for its size, its density or its number of files', () => {
  expect(unpacking(ZEROS, 5)).toMatch(/^bomb\/stops.txt.*5 MB/);
  expect(unpacking(ZEROS)).toMatch(/^bomb: stops.txt unpacks to an unbelievable size/);
  const many = Object.fromEntries(
    Array.from({ length: 10_001 }, (_, name) => [`f${name}`, new Uint8Array()]),
  );
  expect(unpacking(zipSync(many, { level: 0 }))).toContain('10000');
});

test('an archive that lies about its size is unpacked no further than it said', () => {
  const lying = Buffer.from(ZEROS);
  lying.writeUInt32LE(100, 22);
  lying.writeUInt32LE(100, lying.indexOf('PK\x01\x02') + 24);
  expect(unpacking(lying)).toMatch(/^bomb: stops.txt unpacks to an unbelievable size/);
});
