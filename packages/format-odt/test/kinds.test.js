import { toOdt } from '@pincite/format-odt';
import { strFromU8, unzipSync } from 'fflate';
import { need, run, scratch } from 'test-support';
import { describe, expect, test } from 'vitest';
import { writtenKinds, writtenMarkdown } from '../../../tools/test-support/kinds.js';
import { FIGURES, MIXED } from '../../../tools/test-support/mixed-text.js';
import { elementsIn, parseXml, textIn } from '../../../tools/test-support/xml.js';

/** An ODT file with ways to look into it. */
function opened({ content, rules }) {
  const files = unzipSync(content);
  const part = (path) => strFromU8(files[path]);
  const root = parseXml(part('content.xml'));
  const styles = [root, parseXml(part('styles.xml'))].flatMap((each) =>
    elementsIn(each, 'style:style'),
  );
  const propertiesOf = (name) => {
    const style = styles.find(({ attributes }) => attributes['style:name'] === name);
    if (!style) return {};
    const own = elementsIn(style).map(({ attributes }) => attributes);
    return Object.assign(propertiesOf(style.attributes['style:parent-style-name']), ...own);
  };
  const all = (name) => elementsIn(root, name);
  const holding = (name, words) => all(name).findLast((each) => textIn(each).includes(words));
  const look = ({ attributes }) =>
    propertiesOf(attributes['text:style-name'] ?? attributes['table:style-name']);
  return {
    content,
    rules,
    part,
    all,
    holding,
    look,
    lookOf: (name, words) => look(holding(name, words)),
  };
}

const odt = async (text) => opened(await writtenMarkdown(toOdt, text));
const valuesOf = (elements, name) => elements.map(({ attributes }) => attributes[name]);

async function starMath(tex) {
  const { part } = await odt(`$${tex}$`);
  return textIn(elementsIn(parseXml(part('Formula1/content.xml')), 'annotation')[0]);
}

describe('a formula', () => {
  test('is an object with MathML, which the manifest lists', async () => {
    const { all, part, rules } = opened(await writtenKinds(toOdt));
    expect(valuesOf(all('draw:object'), 'xlink:href')).toEqual([
      './Formula1',
      './Formula2',
      './Formula3',
    ]);
    expect(
      elementsIn(parseXml(part('Formula1/content.xml')), 'mfrac').map((each) => textIn(each)),
    ).toEqual(['a+b2']);
    expect(part('META-INF/manifest.xml')).toMatch(/"Formula3\/"[^>]*opendocument\.formula/);
    expect(rules).toEqual([]);
  });

  test('that is displayed has a line of its own, with its number at the end', async () => {
    const { holding } = opened(await writtenKinds(toOdt));
    const signs = { 'text:tab': '\t', 'text:line-break': '\n', 'draw:frame': '□' };
    const line = (words) => textIn(holding('text:p', words), ({ name }) => signs[name]);
    expect(line('follows')).toMatch(/Then ?\n\t□\nfollows/);
    expect(line('pmatrix')).toBe('□\t□\t(1)');
  });

  test('is set smaller in a note, and where it is too wide', async () => {
    const { part } = await odt(`So $x$.^[And $y$.]\n\n$$${'a + '.repeat(30)}b$$`);
    const [text, note, wide] = [1, 2, 3].map((at) =>
      Number(/BaseFontHeight[^>]*>(\d+)/.exec(part(`Formula${at}/settings.xml`))[1]),
    );
    expect([text, note]).toEqual([11, 9]);
    expect(wide).toBeLessThan(text);
  });

  test.for([
    ['\\mathbf{x}', '{bold "x"}'],
    ['\\text{a" over b}', '"a\\" over b"'],
    ['\\backslash', '"\\ "'],
    ['+', '"+"'],
  ])('%s is %s in StarMath', async ([tex, wanted]) => {
    expect(await starMath(tex)).toBe(wanted);
  });

  test('says what it cannot show, and shows nothing for definitions', async () => {
    const { all, rules } = await odt('$\\def\\a{b}$ $\\colorbox{red}{x}$');
    expect(all('draw:object')).toHaveLength(1);
    expect(rules).toEqual(['formula-simplified']);
  });
});

test('a caption stays with its content, and is listed with its page', async () => {
  const { lookOf, all } = await odt(FIGURES);
  expect(lookOf('table:table', 'Moon')).toMatchObject({
    'fo:keep-with-next': 'always',
    'style:may-break-between-rows': 'false',
  });
  expect(lookOf('text:p', 'The height.')['fo:keep-with-next']).toBe('always');
  const [entry] = all('text:a').filter((link) => textIn(link).includes('largest'));
  expect(textIn(entry)).toMatch(/^Table\s1: The largest wave\.$/);
  expect(elementsIn(entry, 'text:bookmark-ref')).toHaveLength(1);
});

test('a callout is a box with a title', async () => {
  const { lookOf, holding } = opened(await writtenKinds(toOdt));
  expect(textIn(holding('table:table-cell', 'harbour dries'))).toMatch(/Warning.*dries/s);
  expect(lookOf('table:table-cell', 'harbour dries')['fo:border-left']).toMatch(/solid/);
  expect(lookOf('text:p', 'Warning')['fo:font-weight']).toBe('bold');
});

test('a table has spans, head rows, row headers and lists', async () => {
  const { all, holding, lookOf } = opened(await writtenKinds(toOdt));
  expect(holding('table:table-cell', 'Unknown').attributes).toMatchObject({
    'table:number-rows-spanned': '2',
    'table:number-columns-spanned': '2',
  });
  const rows = elementsIn(holding('table:table', 'Port'), 'table:table-row');
  expect(rows.map(({ children }) => children.length)).toEqual([3, 3, 3, 3, 3]);
  expect(all('table:table-header-rows')[0].children).toHaveLength(2);
  expect(lookOf('text:p', 'Eastholm')['fo:font-weight']).toBe('bold');
  expect(elementsIn(holding('table:table-cell', 'the quay'), 'text:list-item')).toHaveLength(2);
});

const tableOf = (cells) => {
  const row = (texts) => `| ${texts.join(' | ')} |\n`;
  return row(cells.map((_, at) => `M${at}`)) + row(cells.map(() => '-')) + row(cells);
};
const figures = (count) => Array.from({ length: count }, (_, at) => `1,234,${500 + at}`);
const STATION =
  `Northumberland 1871-04-02 Featherstonehaugh Fl(3)W.15s 41.5 1,250,000 Diaphone 1952 1998
  Quarterly 55.6442N Rebuilt`.split(/\s+/);

describe('a wide table', () => {
  test('is set smaller, then uses the margin', async () => {
    const [smaller, wider] = [await odt(tableOf(figures(8))), await odt(tableOf(figures(11)))];
    expect(smaller.lookOf('text:p', 'M1')['fo:font-size']).toBe('9pt');
    expect(smaller.lookOf('table:table', 'M1')['fo:margin-left']).toBe('0cm');
    expect(wider.lookOf('table:table', 'M1')['fo:margin-left']).toMatch(/^-/);
  });

  test('gets more room in right-to-left text', async () => {
    const { lookOf } = await odt(`${MIXED.hebrew}\n${tableOf(figures(11))}`);
    expect(lookOf('table:table', 'M1')['style:master-page-name']).toBe('Landscape');
  });

  test('turns the page, with its heading, and the next paragraph turns it back', async () => {
    const { lookOf, part } = await odt(`Before.\n\n## Wide\n\n${tableOf(figures(18))}\nAfter.`);
    expect(lookOf('text:h', 'Wide')['style:master-page-name']).toBe('Landscape');
    expect(lookOf('table:table', 'M1')['style:master-page-name']).toBeUndefined();
    expect(lookOf('text:p', 'After')['style:master-page-name']).toBe('Standard');
    expect(part('styles.xml')).toContain('fo:page-width="29.7cm"');
  });

  test('is parted at last, and repeats its first column without its note', async () => {
    const { all } = await odt(tableOf(['Year^[Once.]', ...figures(40)]));
    const tables = all('table:table').map((each) => textIn(each));
    expect(tables.map((text) => text.includes('Year'))).toEqual([true, true, true]);
    expect(tables.join('').match(/1,234,5\d\d/g)).toEqual(figures(40));
    expect(all('text:note')).toHaveLength(1);
  });
});

test('a passage that runs against the document has its own writing mode', async () => {
  const [english, hebrew] = [await odt(MIXED.english), await odt(MIXED.hebrew)];
  const modes = ['inscription', 'Fresnel', 'slept'].map(
    (words) => english.lookOf('text:p', words)['style:writing-mode'],
  );
  expect(modes).toEqual([undefined, 'rl-tb', 'rl-tb']);
  expect(hebrew.lookOf('text:p', 'English')['style:writing-mode']).toBe('lr-tb');
});

test('code is isolated in right-to-left text', async () => {
  const { holding } = await odt(MIXED.hebrew);
  expect(textIn(holding('text:p', 'lamp'))).toContain('\u2066\u200elamp.start()\u200e\u2069');
});

test('phrases and passages keep their languages', async () => {
  const { lookOf } = await odt(MIXED.languages);
  expect(lookOf('text:span', 'bientôt')['fo:language']).toBe('fr');
  expect(lookOf('text:span', '直骨海')['style:language-asian']).toBe('ja');
  expect(lookOf('text:p', 'Wärter')['fo:language']).toBe('de');
});

test('Japanese has ruby, and dots for emphasis', async () => {
  const { all, lookOf } = await odt(MIXED.japanese);
  expect(all('text:ruby')[0].children.map((each) => textIn(each))).toEqual(['番人', 'ばんにん']);
  expect(lookOf('text:span', '大切')['style:text-emphasize']).toBe('dot above');
});

test('a list keeps its numbers', async () => {
  const { all } = await odt(MIXED.lists);
  const starts = valuesOf(all('text:list-item'), 'text:start-value');
  expect(starts).toEqual(['1', '7', undefined, '3', '2', '1', '1', undefined]);
});

test('LibreOffice draws formulas on the baseline, and splits no word of a table', {
  tags: 'slow',
}, async (context) => {
  const awkward = String.raw`$[0, 1)$ $+$ $= a$ $\|x\|_2$ $\left\{ a \right.$ $f'(x)$ $\,^a b$ $\sum$ $\text{"\%}$
    $\begin{aligned} a &= b \\ &\le c \end{aligned}$ $\underbrace{a}_b$ $\color{red}{x}$ $\sqrt[3]{x}$`;
  const lines = ['x', 'x^2', '\\frac{a}{b}', '\\hat{y}'].map(
    (tex) => `QQ $\\text{QQ} \\quad ${tex}$`,
  );
  const text = [awkward, ...lines, tableOf(STATION), tableOf(figures(18)), MIXED.lists].join(
    '\n\n',
  );
  const { content, rules } = await odt(text);
  expect(rules).toEqual([]);
  const cwd = scratch({ 'test.odt': content });
  const profile = `-env:UserInstallation=file://${cwd}/profile`;
  run(need(context, 'soffice'), [profile, '--headless', '--convert-to', 'pdf', 'test.odt'], {
    cwd,
  });
  const read = (flag) => run(need(context, 'pdftotext'), [flag, 'test.pdf', '-'], { cwd }).stdout;
  const shown = read('-layout');
  expect(shown).not.toMatch(/[¿❑]/);
  expect(shown.split(/\s+/)).toEqual(expect.arrayContaining([...STATION, ...figures(18)]));
  expect(
    shown
      .match(/\w(?=\.\s+[A-Z])/g)
      .slice(-8)
      .join(''),
  ).toBe('178321ab');
  const bottoms = [...read('-bbox').matchAll(/yMax="([\d.]+)">QQ/g)].map(([, y]) => Number(y));
  expect(bottoms).toHaveLength(2 * lines.length);
  for (const at of lines.keys())
    expect(Math.abs(bottoms[2 * at] - bottoms[2 * at + 1])).toBeLessThan(1.5);
});

test('colours code that names a language, and keeps its spaces', async () => {
  const file = await odt('```python\nif a:\n    return  "b"\n```\n\n```\nwhile c\n```');
  expect(file.lookOf('text:span', 'return')['fo:color']).toBe('#8a2b7b');
  expect(file.lookOf('text:span', '"b"')['fo:color']).toBe('#22662c');
  expect(valuesOf(file.all('text:s'), 'text:c').map(Number)).toEqual([1, 4, 2]);
  expect(file.holding('text:span', 'while')).toBeUndefined();
});
