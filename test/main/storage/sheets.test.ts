import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { exportSheet, importSheet, pastedCells, previewSheet } from '#main/storage/sheets/files.ts';
import { draftOf } from '#main/storage/sheets/rows.ts';
import { lipowiec, shippedShift, timetableWith } from '../../support/world.ts';

const HEADER = ['Numer', 'Z kierunku', 'Przyjazd', 'Odjazd', 'W kierunku', 'Tor', 'Skład', 'Dni', 'Uwagi'];
const ROWS = [
  ['101', 'Adamów', '06:10', '06:13', 'Borki', '2', 'EN57', '1-5,7', 'Krzyżowanie; źdźbło, "żółć"'],
  ['102', 'Borki', '09:05', '', '', '2', 'SA134', '6,7', 'Przejście na 103'],
  ['103', '', '', '09:40', 'Borki', '2', 'SA134', '6,7', ''],
  ['104', 'Borki', '23:58', '00:03', 'Adamów', '1', 'EN57', '', ''],
];
const TRAINS = timetableWith([
  {
    number: '101',
    from: '1A',
    arrival: '06:10',
    departure: '06:13',
    to: '1B',
    track: '2',
    consist: 'EN57',
    days: [1, 2, 3, 4, 5, 7],
    notes: ROWS[0][8],
  },
  {
    number: '102',
    from: '1B',
    arrival: '09:05',
    track: '2',
    consist: 'SA134',
    days: [6, 7],
    becomes: '103',
    notes: ROWS[1][8],
  },
  { number: '103', departure: '09:40', to: '1B', track: '2', consist: 'SA134', days: [6, 7] },
  { number: '104', from: '1B', arrival: '23:58', departure: '00:03', to: '1A', track: '1', consist: 'EN57' },
]).trains;
const TABLE = [HEADER, ...ROWS];

const quoted = (cell) => (/[",;\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
const csv = (table = TABLE, between = ',', end = '\n') =>
  table.map((row) => row.map(quoted).join(between) + end).join('');
const withTimes = (spell) => [
  HEADER,
  ...ROWS.map((row) =>
    row.map((cell) => (/^\d\d:\d\d$/.test(cell) ? spell(...cell.split(':').map(Number), cell) : cell)),
  ),
];
const withCell = (column, text) => csv(TABLE.with(2, ROWS[1].with(HEADER.indexOf(column), text)));
const fraction = (hours, minutes) => (hours * 60 + minutes) / 1440;
const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows1250 = (text) => {
  const letters = new TextDecoder('windows-1250').decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text, (letter) => letters.indexOf(letter));
};
const cells = (table) =>
  table.map((row) =>
    row.map((cell) =>
      typeof cell === 'object'
        ? cell
        : cell === ''
          ? null
          : { value: /^\d+$/.test(cell) ? Number(cell) : cell },
    ),
  );
const xlsx = (table) => writeWorkbook(cells(table)).toBuffer();
const repacked = async (change) => {
  const parts = unzipSync(await xlsx(TABLE));
  const name = 'xl/worksheets/sheet1.xml';
  return zipSync({ ...parts, [name]: strToU8(change(Buffer.from(parts[name]).toString())) });
};

const named = async (content) => ({ name: 'plan', bytes: Buffer.from(await content) });
const imported = async (content, choice = {}, station = lipowiec) =>
  importSheet(await named(content), station.layout, { via: [], ...choice });
const refusal = (...given) =>
  imported(...given).then(
    () => 'no failure',
    (error) => (error.name === 'InputError' ? error.message : error.stack),
  );

test.each([
  ['the plain form', () => csv()],
  ['a byte-order mark', () => `\uFEFF${csv()}`],
  ['Windows-1250', () => windows1250(csv(TABLE, ';', '\r\n'))],
  ['UTF-16, as Excel saves Unicode text', () => utf16(`\uFEFF${csv(TABLE, '\t', '\r\n')}`)],
  ['big-endian UTF-16', () => utf16(`\uFEFF${csv()}`).swap16()],
  ['UTF-16 with no mark', () => utf16(csv())],
  ['decomposed letters', () => csv().normalize('NFD')],
  ['semicolons', () => csv(TABLE, ';')],
  ['tabs', () => csv(TABLE, '\t')],
  ['a line that names the separator', () => `sep=;\n${csv(TABLE, ';')}`],
  ['carriage returns alone', () => csv(TABLE, ',', '\r')],
  ['no end to its last line', () => csv().slice(0, -1)],
  [
    'headers in capitals',
    () =>
      csv(
        TABLE.with(
          0,
          HEADER.map((one) => ` ${one.toUpperCase()} `),
        ),
      ),
  ],
  ['headers in another order', () => csv(TABLE.map((row) => row.toReversed()))],
  [
    'headers in English',
    () =>
      csv([['number', 'From', 'ARRIVAL', 'Departure', 'To', 'Track', 'Consist', 'Days', 'Notes'], ...ROWS]),
  ],
  [
    'a title above the header',
    () => csv([['Rozkład jazdy, stacja Lipowiec'], [], ['Ważny od', '2025-03-09'], ...TABLE], ';'),
  ],
  ['empty rows', () => csv(TABLE.flatMap((row) => [row, [], HEADER.map(() => '')]))],
  ['an empty first column', () => csv(TABLE.map((row) => ['', ...row]))],
  ['whole numbers as 2.0', () => csv().replaceAll(',2,', ',2.0,').replace('101', '101.0')],
  [
    'notes in two columns',
    () =>
      csv([
        [...HEADER, 'Remarks'],
        [...ROWS[0].with(8, 'Krzyżowanie'), 'źdźbło, "żółć"'],
        ...ROWS.slice(1).map((row) => [...row, '']),
      ]),
  ],
  ['the header repeated', () => csv(TABLE.toSpliced(3, 0, HEADER))],
  ['lines by their addresses', () => csv().replaceAll('Adamów', '1a').replaceAll('Borki', '1B')],
  ['times as 6:10', () => csv(withTimes((hours, _, cell) => `${hours}${cell.slice(2)}`))],
  ['times as 06.10', () => csv(withTimes((_, __, cell) => cell.replace(':', '.')))],
  ['times as 06:10:00', () => csv(withTimes((_, __, cell) => `${cell}:00`))],
  [
    'times as 6:10 AM',
    () =>
      csv(withTimes((hours, _, cell) => `${hours % 12 || 12}${cell.slice(2)} ${hours < 12 ? 'AM' : 'PM'}`)),
  ],
  [
    'times as fractions of a day',
    () =>
      csv(
        withTimes((...time) =>
          fraction(...time)
            .toFixed(9)
            .replace('.', ','),
        ),
        ';',
      ),
  ],
  ['a workbook', () => xlsx(TABLE)],
  ['a workbook with a title', () => xlsx([['Lipowiec'], [''], ...TABLE])],
  [
    'a workbook with Excel times',
    () => xlsx(withTimes((...time) => ({ value: fraction(...time), format: 'hh:mm' }))),
  ],
  [
    'a workbook whose times have lost their format',
    () => xlsx(withTimes((...time) => ({ value: fraction(...time) }))),
  ],
  [
    'a workbook formatted to its last row',
    () =>
      repacked((xml) => xml.replace('</sheetData>', '<row r="1048576"><c r="XFD1048576" s="0"/></row>$&')),
  ],
])('a file with %s gives the same trains', async (_, content) => {
  expect((await imported(content())).timetable.trains).toEqual(TRAINS);
});

test.each([
  ['Przyjazd', '9.5', 'could be a time or a fraction'],
  ['Przyjazd', '0,25', 'could be a time or a fraction'],
  ['Przyjazd', '25:10', 'is not a time'],
  ['Przyjazd', '905', 'is not a time'],
  ['Dni', '01-maj', 'made the date'],
  ['Dni', '5-1', 'days from 1 to 7'],
  ['Z kierunku', 'Kraków', 'Adamów, Borki'],
  ['Tor', '9', 'no track “9”'],
  ['Skład', 'TGV', 'TGV'],
  ['Numer', '', 'cannot be empty'],
  ['Numer', 'IC 5', '”: a train number has'],
])('%s "%s" is refused with its row, its column and the cause', async (column, text, cause) => {
  const said = await refusal(withCell(column, text));
  expect(said).toContain(`plan:3: Row 3, column “${column}”: `);
  expect(said).toContain(cause);
});

test.each([
  ['nothing in it', () => '', 'empty'],
  ['no header', () => csv(ROWS), 'no row of headings'],
  ['no trains', () => csv([HEADER]), 'no trains'],
  [
    'two columns of one meaning',
    () => csv(TABLE.with(0, HEADER.with(8, 'Arrival'))),
    '“Przyjazd” and “Arrival”',
  ],
  ['a comma left unquoted', () => csv().replace('"6,7"', '6,7'), 'Row 3 has 10'],
  ['a quotation mark left open', () => `${csv()}105,"Borki\n`, 'plan:6'],
  ['its end cut off', () => csv().slice(0, -14), 'truncated'],
  ['the old Excel format', () => Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), 'XLSX'],
  ['too many rows', () => csv([HEADER]) + '1,2\n'.repeat(40_100), '40000'],
  [
    'a cell in the far corner',
    () =>
      repacked((xml) =>
        xml.replace('</sheetData>', '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>$&'),
      ),
    '5000000',
  ],
  [
    'a sheet that unpacks to a thousand times its size',
    () => repacked((xml) => xml + ' '.repeat(20e6)),
    'sheet1.xml',
  ],
])('a file with %s is refused', async (_, content, cause) => {
  expect(await refusal(content())).toContain(cause);
});

describe('what a file leaves open is for the user to choose', () => {
  test('the sheet', async () => {
    const sheets = [
      { sheet: 'Opis', data: cells([['Zima']]) },
      { sheet: 'Zima', data: cells(TABLE) },
      { sheet: 'Lato', data: cells(TABLE.slice(0, 2)) },
    ];
    const workbook = await writeWorkbook(sheets).toBuffer();
    expect(await refusal(workbook)).toContain('Zima, Lato');
    expect((await imported(workbook, { sheet: 'lato' })).timetable.trains).toEqual(TRAINS.slice(0, 1));
  });

  test('directions and columns', async () => {
    const content = csv().replaceAll('Borki', 'Łąkocice').replace('Uwagi', 'Różne');
    const via = [{ stop: 'Łąkocice', line: '1B' }];
    expect((await imported(content, { via })).ignored).toEqual(['Różne']);
    const { strangers, grid } = await previewSheet(await named(content), lipowiec.layout, { via: [] });
    expect([strangers, grid.columns.at(-1)]).toEqual([['Łąkocice'], null]);
    const { draft, problems } = await previewSheet(await named(content), lipowiec.layout, {
      via,
      columns: grid.columns.with(-1, 'notes'),
    });
    expect([problems, draft.rows[1]]).toEqual([
      [],
      expect.objectContaining({ from: '1B', notes: 'Przejście na 103' }),
    ]);
  });
});

test('on a double line a neighbour means the right track each way', async () => {
  const { station, timetable } = shippedShift('debina');
  const [{ from, to }] = draftOf(station.layout, timetable).rows.filter((row) => row.from && row.to);
  const table = [HEADER.slice(0, 5), ['1', from, '6:00', '6:01', from], ['2', to, '7:00', '7:01', to]];
  const { trains } = (await imported(csv(table), {}, station)).timetable;
  expect(trains.map((train) => train.from + train.to).sort()).toEqual(['1A2A', '2B1B']);
});

test.each([
  ['lipowiec', 'csv', 'en'],
  ['debina', 'xlsx', 'pl'],
  ['lcs-jaworek', 'csv', 'pl'],
])('the timetable of %s comes back whole from %s', async (id, format, language) => {
  const { station, timetable } = shippedShift(id);
  const file = exportSheet(draftOf(station.layout, timetable), format, language);
  const withPost = ({ trains }) => trains.map((train) => ({ post: station.layout.home.id, ...train }));
  expect(withPost((await imported(file, {}, station)).timetable)).toEqual(withPost(timetable));
});

test('typed text is exported as text, and comes back as it was', async () => {
  const timetable = timetableWith([{ ...TRAINS[0], notes: '=HYPERLINK("x")', name: '@Śnieżka' }]);
  const draft = draftOf(lipowiec.layout, timetable);
  const [text, workbook] = await Promise.all(
    ['csv', 'xlsx'].map((format) => exportSheet(draft, format, 'en')),
  );
  expect(text.toString()).toContain(`"'=HYPERLINK(""x"")","'@Śnieżka"`);
  expect(Buffer.from(unzipSync(workbook)['xl/worksheets/sheet1.xml']).toString()).not.toContain('<f>');
  for (const file of [text, workbook])
    expect((await imported(file)).timetable.trains).toEqual(timetable.trains);
});

test('pasted cells go by their header if they have one', () => {
  expect(pastedCells('Odjazd\tNumer\tTo\r\n9:40\t103\tBorki\r\n')).toEqual({
    rows: [{ departure: '9:40', number: '103', to: 'Borki' }],
  });
  expect(pastedCells('103\t\t"two\nlines"\r\n')).toEqual({ cells: [['103', '', 'two\nlines']] });
});
