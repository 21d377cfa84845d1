import { expect, test } from 'vitest';
import { sourceFrom } from '#main/storage/files.ts';
import { THOROUGH } from '../../support/play.ts';
import { failureOf, LIPOWIEC_TEXT, lipowiec, stationOf } from '../../support/world.ts';

const lineOf = (text, marker) => text.slice(0, text.indexOf(marker)).split('\n').length;

// Each case: what to replace in Lipowiec, with what, the text of the line to be blamed, and the message.
test.each([
  [
    'from: 1.minus',
    'from: 1.plus',
    'from: 1.plus\n        to: 2.plus',
    'Miswired: two tracks are connected to 1.plus.',
  ],
  [
    'from: 1.minus',
    'from: 7.minus',
    'from: 7.minus',
    'There is no end or point branch “7.minus”. Branches are written like 1.tip, 1.plus, 1.minus.',
  ],
  [
    /to: 1\.tip([^]*)from: 1\.plus/,
    'to: 1.plus$1from: 1.tip',
    '{ id: 1, km',
    'Point 1 is miswired: its plus and minus legs must run one way, and its tip the other.',
  ],
  [
    '      - { id: 3, km',
    '      - { id: 9, km: 10, desk: [0, 0] }\n      - { id: 3, km',
    '{ id: 9, km',
    'Miswired: no track is connected to 9.tip.',
  ],
  [
    '{ section: iz1, to: 9.790, desk: [[26',
    '{ section: iz9, to: 9.790, desk: [[26',
    '{ id: 1, km',
    'All three branches of point 1 must begin in one section.',
  ],
  ['of: A }', 'of: Z }', 'of: Z', 'Unknown signal “Z”: no main signal has that name.'],
  ['of: A }', 'of: B }', 'id: ToA', 'B is not the next main signal after ToA.'],
  ['[C, D]', '[C, X]', 'wszGroups', 'Unknown signal “X”: no main signal has that name.'],
  ['id: F, kind', 'id: e, kind', 'id: e, kind', 'The name “e” is used twice.'],
  [
    'track: two, km: 10.600',
    'track: two, km: 10.500',
    'id: F,',
    'Signal F must stand where a detected section begins.',
  ],
  [
    'track: two, km: 10.600',
    'track: two, km: 12',
    'id: F,',
    'Km 12.000 is off track two, which runs from 9.700 to 10.750.',
  ],
  ['track: two, km: 10.600', 'track: tow, km: 10.600', 'id: F,', 'There is no track “tow”.'],
  [
    '      - { id: B, kind: main, track: east, km: 11.100, facing: down }\n      - { id: ToB, kind: distant, track: 1B, km: 11.800, facing: down, of: B }\n',
    '',
    'id: 1B',
    'An entry signal must stand at the line end 1B.',
  ],
  [
    'section: it1, to: 10.600',
    'section: it1, to: 9.600',
    'to: 9.600',
    'Kilometres must rise, but here they go from 9.900 to 9.600.',
  ],
  [
    'permission: Lp, ',
    '',
    'id: borki',
    'A two-way type C block has “permission”, and an automatic one may. It names one of: Lp, Bo.',
  ],
  ['to: Lp.1A', 'to: Lp.1C', 'Lp.1C', '“Lp.1C” is neither a neighbour nor a line end written like Lp.1A.'],
  ['section: t4 }', 'section: t9 }', 'section: t9', 'There is no section “t9”.'],
  [
    '    wszGroups',
    '    routeRules: [{ from: A, to: B }]\n    wszGroups',
    'routeRules',
    'The layout gives no train route from A to B.',
  ],
  [
    'block: eap',
    'block: eaz',
    'block: eaz',
    'block: expected one of: eap, eap94, c, c-one-way, eac, eac95, ea, electronic.',
  ],
  ['kind: shunt', 'kind: dwarf', 'kind: dwarf', 'kind: expected one of: main, shunt, distant, repeater.'],
  ['km: 9.700,', 'km: "9,700",', '"9,700"', 'km: expected a number, with a decimal point.'],
  ['    speed: 100\n', '    speed: 100\n    sped: 1\n', 'sped', 'Unknown key “sped”.'],
  ['km: 9.700,', 'km: 9,700,', '9,700', 'Unknown key “700”. Numbers take a decimal point, not a comma.'],
  [
    '    undetected:',
    '    pictures: [{ name: E, from: 100, to: 200 }]\n    undetected:',
    'pictures',
    'The picture holds no track. “from” and “to” are columns of the desk’s grid, from left to right.',
  ],
  [
    '    undetected:',
    '    sidings: [{ id: Bz, name: B, line: borki, km: 13 }]\n    undetected:',
    'sidings',
    '“borki” is not a line’s end at this post. Those are: 1A, 1B.',
  ],
  ['    speed: 100\n', '', '- id: Lp', 'The key “speed” is missing.'],
  ['id: Wk1', 'id: Wk 1', 'Wk 1', 'id: an address is up to 24 letters, digits, “-” and “_”, with no spaces.'],
  [
    'version: 1',
    'version: 2',
    'version: 2',
    'The file has version 2, from a newer Nastawnia; this one reads up to version 1.',
  ],
  [
    'format: nastawnia-station',
    'format: nastawnia-timetable',
    'format:',
    'This is a nastawnia-timetable file, where a nastawnia-station file is needed.',
  ],
  [
    'name: Lipowiec\n',
    'name: Lipowiec\nname: Again\n',
    'name: Again',
    'Syntax error: Map keys must be unique',
  ],
])('mistake %# is blamed on its line', (before, after, blamed, cause) => {
  const text = LIPOWIEC_TEXT.replace(before, after);
  expect(failureOf(() => stationOf(text)).split('\n')[0]).toBe(
    `station.yaml:${lineOf(text, blamed)}: ${cause}`,
  );
});

test('losing any one line, or the rest of the file, never gets past the checks as a crash', () => {
  const lines = LIPOWIEC_TEXT.split('\n');
  const texts = lines.flatMap((_, index) => [
    lines.toSpliced(index, 1).join('\n'),
    lines.slice(0, index).join('\n'),
  ]);
  const failures = texts.map((text) => failureOf(() => stationOf(text)));
  expect(failures.filter((failure) => !/^(station\.yaml:\d+: |no failure$)/.test(failure))).toEqual([]);
});

test('nor does any one value being swapped for another', () => {
  const values = [...LIPOWIEC_TEXT.matchAll(/(?<=: )[\w.]+/g)];
  const texts = values.flatMap(({ 0: value, index }, count) =>
    (THOROUGH ? [1, 2, 7, 40] : [7]).map(
      (step) =>
        LIPOWIEC_TEXT.slice(0, index) +
        values[(count + step * 3) % values.length][0] +
        LIPOWIEC_TEXT.slice(index + value.length),
    ),
  );
  const failures = texts.map((text) => failureOf(() => stationOf(text)));
  expect(failures.filter((failure) => failure.startsWith('unexpected'))).toEqual([]);
});

test('aliases that multiply are refused, not expanded', () => {
  const levels = Array.from(
    { length: 12 },
    (_, level) => `a${level + 1}: &a${level + 1} [${`*a${level}, `.repeat(9)}]`,
  );
  expect(failureOf(() => stationOf(['a0: &a0 [x]', ...levels].join('\n')))).toMatch(
    /^station\.yaml:1: Syntax error: Excessive alias count/,
  );
});

const plain = LIPOWIEC_TEXT.replace(/^#.*\n/gm, '');
test.each([
  ['UTF-8 with a mark and CRLF', Buffer.from(`\ufeff${plain.replaceAll('\n', '\r\n')}`)],
  ['UTF-16 LE', Buffer.from(`\ufeff${plain}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\ufeff${plain}`, 'utf16le').swap16()],
  ['Windows-1250', Buffer.from(plain, 'latin1')],
])('%s gives the same station', (_, bytes) => {
  expect(stationOf(sourceFrom('s.yaml', bytes).text).file).toEqual(lipowiec.file);
});

test.each([
  ['a.irs', 'anything', 'a.irs: ISDR’s own files have an unpublished format, and are not read.'],
  [
    'a.yaml',
    'a: \xc5\x82\xc4\x85\nb: \xf3 c',
    'a.yaml:2: The file is UTF-8, but this line has a character in another encoding.',
  ],
  ['a.yaml', ' \n', 'a.yaml: The file is empty.'],
  ['a.png', '\x89PNG\0\0', 'a.png: This is not a text file.'],
])('%s is refused before it is parsed', (name, content, message) => {
  expect(failureOf(() => sourceFrom(name, Buffer.from(content, 'latin1')))).toBe(message);
});
