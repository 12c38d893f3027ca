import { toHtml } from '@pincite/format-html';
import { addMathml } from '@pincite/math';
import { compile, SILENT } from '@pincite/model';
import { parseHtml } from '@pincite/parse-html';
import { parseMarkdown } from '@pincite/parse-markdown';
import { kindSamples, writeSample } from '@pincite/testing';
import { compiled } from 'test-support';
import { expect, test } from 'vitest';

const write = (document, options = {}) =>
  toHtml(document, { report: SILENT, name: 'test', options })[0].content;

function page(text, parse = parseMarkdown) {
  const { document } = compiled(text, { parse, path: 'test.md' });
  addMathml(document, { report: SILENT });
  return write(document);
}

const inLanguage = (language, text) => page(`---\ntitle: T\nlang: ${language}\n---\n\n${text}`);
const fromHtml = (body) =>
  page(`<!DOCTYPE html><html lang="en"><title>T</title>${body}`, parseHtml);

async function sample(name) {
  const [{ content }] = await writeSample(
    toHtml,
    kindSamples.find((each) => each.name === name),
  );
  return content;
}

test('a formula is MathML that carries its TeX', () => {
  expect(page('Half is $\\frac{1}{2}$ here.')).toContain(
    '<math alttext="\\frac{1}{2}"><mfrac><mn>1</mn><mn>2</mn></mfrac></math>',
  );
});

test('a formula that does not parse is its TeX, and one of definitions is nothing', () => {
  expect(page('See $\\nope < 1$ here.')).toContain('<code class="tex">\\nope &lt; 1</code>');
  expect(page('$$\\def\\a{b}$$')).toContain('<span class="equation"></span>');
});

test('punctuation is tied to its formula, and none is lost or repeated', () => {
  const text = page('So ($a$,$b$)($c$) and $d$ end.').replace(
    /<math alttext="(.)".*?<\/math>/g,
    '$1',
  );
  const tied = (each) => `<span class="unbroken">${each}</span>`;
  expect(text).toContain(`So ${tied('(a,')}${tied('b)')}${tied('(c)')} and d end.`);
});

test.for([
  ['\\vec v', 'mathsize="70%" stretchy="false">→</mo>'],
  ['\\overline{AB}', '<mover class="math-ruled"'],
  ['\\widehat{AB}', '>\u0302</mo>'],
  ['x_{i=1}', '<mo lspace="0em" rspace="0em">=</mo>'],
])('%s is written as browsers can draw it', ([tex, markup]) => {
  expect(page(`See $${tex}$ here.`)).toContain(markup);
});

test('the MathML of a stored tree brings no other markup with it', () => {
  const formula = (value, child) => ({
    type: 'code',
    value,
    math: { mathml: { name: 'math', children: [child] } },
  });
  const attributes = { onclick: 'go()', href: 'https://example.org/', style: 'top:0', id: 'o1' };
  const children = [
    formula('a', { name: 'mi', attributes, children: ['<a>'] }),
    formula('b', { name: 'script', children: ['go()'] }),
  ];
  const content = write(compile({ type: 'root', children }, { report: SILENT }));
  expect(content).toContain('<mi>&lt;a></mi>');
  expect(content).toContain('<code class="tex">b</code>');
  expect(content).not.toContain('go()');
});

test('a caption is a passage of its figure', async () => {
  expect(await sample('figures')).toMatch(
    /<figcaption><p id="o4" class="passage"><a class="ocn".*?<b>Figure\s1: <\/b>Channel.*\n<\/figure>/,
  );
});

test('a table has its spans, row headers, head rows and blocks', async () => {
  const content = await sample('spans');
  expect(content).toContain(
    '<thead><tr><th scope="col" rowspan="2">Port</th><th scope="col" colspan="2">Water</th></tr>' +
      '<tr><th scope="col">High</th><th scope="col">Low</th></tr></thead>',
  );
  expect(content).toContain('<th scope="row">Dover</th><td rowspan="2" colspan="2">unmeasured');
  expect(content).toMatch(/<td><ol>\s*<li><p>fenders/);
  // HTML forbids a row or column in which no cell begins.
  expect(content).toContain('<tbody>\n<tr><td>everywhere</td></tr>\n</tbody>');
});

test('a figure in a cell is not broken at its spaces or dashes', () => {
  const cells = page('| a | b | c |\n|-|-|-|\n| 1 234 567 | 2024-03-09 | 12 boats |');
  expect(cells.match(/(?<=<td class="unbroken">)[^<]*/g)).toEqual(['1 234 567', '2024-03-09']);
});

test('a passage runs its own way, whatever the document does', () => {
  const english = inLanguage(
    'en',
    'It reads:\n\n> أشعل الحارس المصباح، ثم كتب عن Fresnel في السجل!\n\n<p dir="rtl">השומר הדליק, and then slept!</p>',
  );
  expect(english.match(/(?<=<p id=")o\d(?="[^>]* dir="rtl")/g)).toEqual(['o2', 'o3']);
  const hebrew = inLanguage('he', 'השומר הדליק את המנורה.\n\nThis is in English.');
  expect(hebrew.match(/(?<=<p id=")o\d(?="[^>]* dir="ltr")/g)).toEqual(['o2']);
});

test.for([
  ['he', 'השומר הפעיל את `lamp.start()` לפי ההוראות.', 'lamp.start()'],
  ['fa', 'عبارت `7 - 2` را بنویسید.', '7 - 2'],
  ['en', 'عبارت `--ripe` را بنویسید.', '--ripe'],
])('code in right-to-left text is isolated, in a document in %s', ([language, text, code]) => {
  expect(inLanguage(language, text)).toContain(`<code dir="ltr">${code}</code>`);
});

test('phrases and passages keep their languages', () => {
  const content = fromHtml(
    '<p>He said <span lang="fr">à <b>bientôt</b></span>, and wrote <span lang="ja">直骨海</span>.</p>' +
      '<blockquote lang="de"><p>Der Wärter schläft.</p></blockquote>',
  );
  expect(content).toContain('<span lang="fr">à <strong>bientôt</strong></span>');
  expect(content).toContain('<span lang="ja">直骨海</span>');
  expect(content).toContain('<p id="o2" class="passage" lang="de">');
});

test('ruby stays ruby', () => {
  expect(fromHtml('<p><ruby>番人<rt>ばんにん</rt></ruby>は眠らない。')).toContain(
    '<ruby>番人<rp>(</rp><rt>ばんにん</rt><rp>)</rp></ruby>は',
  );
});

test('lists keep the numbers that their author gave', () => {
  const content = fromHtml(
    '<ol><li>Speed<li value="7">Mooring<li>Fees</ol><ol reversed><li>C<li>B<li>A</ol>' +
      '<ol style="list-style-type:lower-alpha"><li>Ay<li>Bee</ol>',
  );
  expect(content.match(/<(?:ol|li)\b[^>]*>/g).join('')).toBe(
    '<ol><li><li value="7"><li><ol start="3"><li><li value="2"><li value="1"><ol type="a"><li><li>',
  );
});

test('French punctuation keeps its no-break spaces', () => {
  expect(inLanguage('fr', 'Il dit\u00a0: «\u202fOui\u202f!\u202f»')).toContain(
    'Il dit\u00a0: «\u202fOui\u202f!\u202f»',
  );
});

test('a page has the style of only the kinds that it uses', () => {
  expect(page('Plain.')).not.toMatch(/\.equation|\.box|figcaption/);
  expect(page('See $x$ here.')).toMatch(/\.equation/);
  expect(page('See $x$ here.')).not.toMatch(/\.box|figcaption/);
});
