import { expect, test } from 'vitest';
import { finder, html, markdown, times } from './typeset.js';

const figure = (column) => (1_234_567 + 2020 * column).toLocaleString('en');
const wide = (columns) =>
  [
    `|Year|${times(columns, (at) => `M${at}|`).join('')}`,
    '|-'.repeat(columns + 1),
    `|2020|${times(columns, (at) => `${figure(at)}|`).join('')}`,
  ].join('\n');

const pageWidths = (pdf) =>
  [...pdf.info('-f', '1', '-l', '9').matchAll(/\d size: +(\d+)/g)].map(([, width]) =>
    Number(width),
  );

test.for([
  ['the line', 6, [595], 1],
  ['the margins', 9, [595], 1],
  ['smaller type', 13, [595], 1],
  ['a turned page', 18, [595, 841, 595], 1],
  ['several parts', 40, [595, 841, 595], 3],
])('a wide table takes %s, and splits no figure', ([, columns, widths, parts], context) => {
  const pdf = markdown(context, `Before.\n\n${wide(columns)}\n\nAfter.`);
  const words = pdf.words();
  const texts = words.map(({ text }) => text);
  expect(texts).toEqual(expect.arrayContaining(times(columns, figure)));
  expect(pageWidths(pdf)).toEqual(widths);
  expect(texts.filter((text) => text === '2020')).toHaveLength(parts);
  for (const { page, right } of words) expect(right).toBeLessThan(widths[page - 1] - 24);
  const [number, first] = ['2', 'Year'].map((text) => words.find((word) => word.text === text));
  expect(number.page).toBe(first.page);
  expect(Math.abs(number.top - first.top)).toBeLessThan(8);
  expect(first.left - number.right).toBeGreaterThan(5);
  expect(first.left - number.right).toBeLessThan(20);
});

test.for([{}, { paper: 'a5' }, { orientation: 'landscape' }])(
  'a wide table splits no word, with the options %o',
  (options, context) => {
    const head = 'Station Commissioned Superintendent Characteristic Elevation Luminosity WWWMMM';
    const row = 'Northumberland 1871-04-02 Featherstonehaugh Fl(3)W.15s 41.5 1,250,000 Rebuilt';
    const line = (text) => `|${`${text} ${text}`.replaceAll(' ', '|')}|`;
    const table = [line(head), '|-'.repeat(14), line(row)].join('\n');
    for (const text of [table, table.replace(/^/gm, '> ')]) {
      const words = markdown(context, text, options).words();
      const wanted = `${head} ${row}`.split(' ');
      expect(words.map((word) => word.text)).toEqual(expect.arrayContaining(wanted));
    }
  },
);

test('a turned page takes the heading and the caption along, and has its destinations', (context) => {
  const pdf = markdown(context, `Before.\n\n## Dues\n\n${wide(18)}\n\n: By month. {#tbl:dues}`);
  expect(pdf.pages()[1]).toMatch(/Dues[\s\S]*Year[\s\S]*Table 1: By month/);
  const { page, height } = pdf.destinations().find(({ name }) => name === 'o3');
  const below = finder(pdf.words())('Year').top - (595 - height);
  expect(page).toBe(2);
  expect(below).toBeGreaterThan(0);
  expect(below).toBeLessThan(30);
});

test('cells span, hold blocks, and both head rows are on every page', (context) => {
  const rows = times(
    30,
    (at) => `<tr><th rowspan="2">Day${at}X<td>early<td rowspan="2"><p>Avoid${at}X
      <ol start="7"><li>steps</ol><tr><td>late${at}X`,
  );
  const pdf = html(
    context,
    `<table><thead><tr><th rowspan="2">Date<th colspan="2">Water<tr><th>Time<th>Remark</thead>
     ${rows.join('')}</table>`,
  );
  expect(pdf.pages().length).toBeGreaterThan(1);
  for (const page of pdf.pages()) expect(page.match(/Date|Water|Time|Remark/g)).toHaveLength(4);
  const find = finder(pdf.words());
  for (const at of times(30, (each) => each)) {
    expect(find(`late${at}X`).left).toBeCloseTo(find('Time').left, 0);
    expect(find(`late${at}X`).page).toBe(find(`Day${at}X`).page);
  }
  expect(find('7.').top).toBeGreaterThan(find('Avoid0X').top);
  expect([...pdf.messages, ...pdf.complaints]).toEqual([]);
  // This comes last, since poppler complains of the tag of any cell whose borders differ in colour.
  expect(pdf.info('-struct')).toMatch(/THead[\s\S]*TH[\s\S]*TBody/);
});

test('a cell that spans more than a page loses nothing', (context) => {
  const rows = times(80, (at) => `<tr><td>Row${at}X`).join('');
  const pdf = html(
    context,
    `<table><tr><td rowspan="81">${'tide '.repeat(1500)}<td>a${rows}</table>`,
  );
  expect(
    pdf
      .pages()
      .join(' ')
      .match(/tide|Row\d+X/g),
  ).toHaveLength(1580);
});

test('a column has room for the description of an image, and no more than an icon needs', (context) => {
  const name = 'Ensign_of_the_harbour';
  const remote = `<td><img src="https://example.org/a.png" alt="${name}"><td>Next`;
  const find = finder(html(context, `<table><tr><th>a<th>b<tr>${remote}</table>`).words());
  expect(find(name).right).toBeLessThan(find('Next').left);
  const icons = '<td><img src="chart.svg" width="16" height="16" alt="Flag">'.repeat(12);
  expect(pageWidths(html(context, `<table><tr>${'<th>a'.repeat(12)}<tr>${icons}</table>`))).toEqual(
    [595],
  );
});
