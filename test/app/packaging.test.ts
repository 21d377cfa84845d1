import { globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

// `npm run soak -- packages` makes the archive itself.

test('every pattern of the packaged files finds some, and the entry point is among them', () => {
  const patterns = parse(readFileSync('electron-builder.yml', 'utf8')).files.filter(
    (one) => !one.startsWith('!'),
  );
  expect(patterns.filter((pattern) => globSync(pattern).length === 0)).toEqual([]);
  const packaged = globSync(patterns).map((file) => file.replaceAll('\\', '/'));
  expect(packaged).toContain(JSON.parse(readFileSync('package.json', 'utf8')).main);
});
