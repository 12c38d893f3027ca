import { expect, test } from 'vitest';
import { fitColumns, tableGrid } from '../src/index.js';

const text = (value) => [{ type: 'text', value }];
const table = (rows, rest) => ({
  type: 'table',
  children: rows.map((cells) => ({
    type: 'tableRow',
    children: cells.map((value) => ({ type: 'tableCell', children: text(value) })),
  })),
  ...rest,
});
const ROWS = [
  ['Day', 'Remarks'],
  ['Mon', 'The harbour dries at low water'],
];

test('a cell knows its content, column and alignment', () => {
  const { body } = tableGrid(table(ROWS, { align: [null, 'right'] }));
  const single = { rowSpan: 1, columnSpan: 1, isCovered: false };
  expect(body[0].cells).toMatchObject([
    { content: text('Mon'), column: 0, align: undefined, ...single },
    { content: text(ROWS[1][1]), column: 1, align: 'right', ...single },
  ]);
});

test.each([
  ['the first row is the head', ROWS, {}, {}, [true, false]],
  ['a table can have no head', ROWS, { header: false }, {}, [false, false]],
  ['an only row is the head', [ROWS[0]], {}, {}, [true]],
  ['an only row is the body, where one is needed', [ROWS[0]], {}, { needsBody: true }, [false]],
])('%s', (_, cells, rest, options, heads) => {
  const { head, body, rows } = tableGrid(table(cells, rest), options);
  expect(rows.map(({ isHead }) => isHead)).toEqual(heads);
  expect(head).toEqual(rows.filter(({ isHead }) => isHead));
  expect(body).toEqual(rows.filter(({ isHead }) => !isHead));
});

test("shares follow the author's widths, or else the text", () => {
  expect(tableGrid(table(ROWS, { widths: [30, 10] }))).toMatchObject({
    hasStatedWidths: true,
    columns: [
      { share: 0.75, statedWidth: 30 },
      { share: 0.25, statedWidth: 10 },
    ],
  });
  const { hasStatedWidths, columns } = tableGrid(table(ROWS));
  expect(hasStatedWidths).toBe(false);
  expect(columns[1].share).toBeGreaterThan(columns[0].share);
  expect(columns[0].share + columns[1].share).toBeCloseTo(1);
});

test.each([
  [100, [14, 36]],
  [30, [9, 21]],
  [5, [4, 6]],
])('columns in a room of %i get between their least and wanted widths', (room, widths) => {
  const needs = [
    { least: 4, wanted: 14 },
    { least: 6, wanted: 36 },
  ];
  expect(fitColumns(needs, room)).toEqual(widths);
});
