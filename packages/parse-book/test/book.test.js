import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { allSections, textOf, walk } from '@pincite/model';
import { parseBook } from '@pincite/parse-book';
import { parseHtml } from '@pincite/parse-html';
import { parseMarkdown } from '@pincite/parse-markdown';
import { parseSisu } from '@pincite/parse-sisu';
import { compiled, jsonLines, pincite, scratch } from 'test-support';
import { expect, test } from 'vitest';

const PARSERS = { md: parseMarkdown, xhtml: parseHtml };

function bound(yaml, files = {}) {
  const context = {
    include: (path, includedBy) => ({ path, text: files[path], includedBy }),
    parserFor: ({ path }) => PARSERS[path.split('.').at(-1)] ?? parseSisu,
  };
  const { document, messages } = compiled(yaml, { parse: parseBook, path: 'a.book', context });
  const links = {};
  walk(document.tree, (node) => {
    if (node.type === 'link')
      links[textOf(node)] = textOf(document.passagesById.get(node.destination.id).node);
  });
  return {
    document,
    links,
    outline: allSections(document.sections).map(({ depth, title }) => `${depth} ${title}`),
    passages: document.passages.map(({ ocn = '-', node }) => `${ocn} ${node.type} ${textOf(node)}`),
    faults: messages.map(({ file, line, ruleId }) => `${file}:${line} ${ruleId}`),
  };
}

const FILES = {
  'a.md': '# Tides\n\nIt dries.\n\n### Springs\n\nMore so.',
  'b.sst': '@title: Fog\n\n:A~ @title\n\n1~ Signals\n\nOne blast.',
  'c.md': '---\ntitle: Ice\nauthor: The Pilots\ndate: 2024-01-09\n---\n\n# Thin\n\nNo.',
  'd.md': 'No title.',
};

test('files of several markups become chapters, in parts', () => {
  const { outline, passages, faults } = bound(
    `version: 1\nnumbered: true\ncontents:\n- d.md\n- part: Water\n  contents: [a.md]
- part: Weather\n  contents:\n  - chapter: Winter\n    contents: [b.sst, {file: c.md, title: Frost}]`,
    FILES,
  );
  expect(outline).toEqual([
    ...['1 1. d', '0 Water', '1 2. Tides', '2 2.1 Springs', '0 Weather', '1 3. Winter'],
    ...['2 3.1 Fog', '3 3.1.1 Signals', '2 3.2 Frost', '3 3.2.1 Thin'],
  ]);
  expect(passages).toContain('- paragraph The Pilots · 2024-01-09');
  expect(passages.at(-1)).toBe('15 paragraph No.');
  expect(faults).toEqual([]);
});

test('without chapters, files run together and keep their titles as text', () => {
  const { outline, passages } = bound('version: 1\nchapters: no\ncontents: [d.md, b.sst]', FILES);
  expect(outline).toEqual(['1 Signals']);
  expect(passages.slice(0, 2)).toEqual(['1 paragraph No title.', '2 paragraph Fog']);
});

test('a link lands on what it meant in its own file', () => {
  const { links, faults } = bound('version: 1\ncontents: [a.md, x/b.md]', {
    'a.md':
      '# A\n\n[whole](x/b.md) [end](x/b.md#end) [two](x/b#2) [mine](#end)\n\n## Last A {#end}\n\n## Same',
    'x/b.md':
      '# B\n\nSecond.\n\n## Last B {#end}\n\n[back](../a.html#end) [own](#end) [lost](../a.md#b)',
  });
  expect(links).toEqual({
    whole: 'B',
    lost: 'A',
    end: 'Last B',
    two: 'Second.',
    mine: 'Last A',
    back: 'Last A',
    own: 'Last B',
  });
  expect(faults).toEqual(['x/b.md:7 broken-link']);
});

test('in a chapbook, lines are kept until the notes begin', () => {
  const { passages } = bound('version: 1\npoems: true\ncontents: [p.md]', {
    'p.md': '# Ebb\n\nThe *tide\ngoes* out,\nand stays.\n\n---\n\nWritten\nashore.',
  });
  expect(passages).toEqual([
    '1 heading Ebb',
    '2 verse The tide\ngoes out,\nand stays.',
    '3 paragraph Written ashore.',
  ]);
});

test('a draft is left out, with a warning', () => {
  const { outline, faults } = bound('version: 1\ncontents:\n- a.md\n- e.md', {
    ...FILES,
    'e.md': '---\ndraft: true\n---\n\n# Secret',
  });
  expect([outline, faults]).toEqual([['1 Tides', '2 Springs'], [':4 draft-left-out']]);
});

test.each([
  ['', 1],
  ['version: 2\ncontents: [a.md]', 1],
  ['version: 1\ncontents: []', 2],
  ['version: 1\ncontents: [a.md', 2],
  ['version: 1\nchapters: perhaps\ncontents: [a.md]', 2],
  ['version: 1\ncontents:\n- file: a.md\n  titel: A', 4],
  ['version: 1\ncontents:\n- part: Empty', 3],
])('refuses %j', (yaml, line) => {
  expect(bound(yaml, FILES).faults).toEqual([`:${line} bad-book`]);
});

test('a folder publishes the book and not its files, and sees them change', () => {
  const cwd = scratch({
    'pilot.book': 'version: 1\ncontents: [in/a.md, {file: b.sst, alone: true}]',
    'in/a.md': '# Tides\n\n![A dot](dot.svg)',
    'in/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    'b.sst': FILES['b.sst'],
  });
  const build = () => pincite(['build', '-f', 'text', '--strict'], { cwd });
  const output = (name) => join(cwd, '_site/en/txt', `${name}.txt`);
  expect(build().status).toBe(0);
  expect(['pilot', 'b', 'in/a'].map(output).map(existsSync)).toEqual([true, true, false]);
  writeFileSync(join(cwd, 'in/a.md'), '# Tides\n\nNeaps, [nowhere](#x).');
  expect(build().stderr).toMatch(/in\/a\.md:3:\d+.*broken-link/s);
  expect(readFileSync(output('pilot'), 'utf8')).toContain('Neaps');
});

test('a book cannot bind itself, a missing file or one outside its root', () => {
  const cwd = scratch({
    'in/a.book': 'version: 1\ncontents: [a.book, b.md, ../c.md]',
    'c.md': 'C',
  });
  const { status, stderr } = pincite(['check', 'a.book'], { cwd: join(cwd, 'in') });
  expect(status).toBe(1);
  for (const rule of ['include-cycle', 'missing-include', 'outside-root'])
    expect(stderr).toContain(`[${rule}]`);
});

test("Muse's pages and poem files are bound, with their links", () => {
  const cwd = scratch({
    'a.book': 'version: 1\npoems: true\ncontents: [ebb.poem, {file: Notes.muse, poems: false}]',
    'ebb.poem': 'Ebb\n\n2024-03-09\n\nOut it goes,\nand stays.\n\n\nWritten ashore.\n',
    'Notes.muse': '#title Afterword\n\nSee [[ebb][the poem]].\n',
  });
  const { stdout, stderr } = pincite(['objects', 'a.book'], { cwd });
  expect(stderr).toBe('');
  expect(jsonLines(stdout).map(({ kind, text, file }) => [kind, text, file])).toEqual([
    ['heading', 'Ebb', 'ebb.poem'],
    ['paragraph', '2024-03-09', 'a.book'],
    ['verse', 'Out it goes,\nand stays.', 'ebb.poem'],
    ['paragraph', 'Written ashore.', 'ebb.poem'],
    ['heading', 'Afterword', expect.any(String)],
    ['paragraph', 'See the poem.', 'Notes.muse'],
  ]);
});

const page = (body) => `<html><body>${body}</body></html>`;
const call = (mark) => `<a href="notes.xhtml#n${mark}" epub:type="noteref">${mark}</a>`;
const endnote = (mark, text) =>
  `<li id="n${mark}"><p>${text} <a href="one.xhtml#r${mark}" epub:type="backlink">back</a></p></li>`;
const endnotes = (...items) =>
  page(`<section epub:type="endnotes"><h2>Notes</h2><ol>${items.join('')}</ol></section>`);

test('a note in a later file comes to its first call, and its emptied file is no chapter', () => {
  const { document, passages, links, faults } = bound(
    'version: 1\ncontents: [one.xhtml, two.xhtml, notes.xhtml]',
    {
      'one.xhtml': page(`<h2>One</h2><p>The pears fell in 1820.${call(1)}`),
      'two.xhtml': page(`<h2 id="two">Two</h2><p>Apples${call(2)} too.${call(1)}`),
      'notes.xhtml': endnotes(
        endnote(1, 'In a gale.'),
        endnote(2, 'See <a href="two.xhtml#two">it</a>.'),
      ),
    },
  );
  expect(passages).toEqual([
    '1 heading One',
    '2 paragraph The pears fell in 1820.',
    '3 heading Two',
    '4 paragraph Apples too.1',
  ]);
  expect(document.notes.map(textOf)).toEqual(['In a gale.', 'See it.']);
  expect(links).toEqual({ it: 'Two', 1: 'The pears fell in 1820.' });
  expect(faults).toEqual([]);
});

test('a note that no file calls stays where it is, with its number', () => {
  const { document, passages } = bound('version: 1\ncontents: [one.xhtml, notes.xhtml]', {
    'one.xhtml': page(`<h2>One</h2><p>Pears.${call(1)}`),
    'notes.xhtml': endnotes(endnote(1, 'Called.'), endnote(2, 'Not called.')),
  });
  expect(passages.slice(2)).toEqual(['3 heading Notes', '4 paragraph Not called. back']);
  expect(document.tree.children.at(-1).start).toBe(2);
});

const labelled = (title) => `# ${title}

![${title} chart](https://example.org/a.png){#fig-chart}

$$x = 1$$ {#eq-sum}

$$\\begin{equation} y \\label{rule} \\end{equation}$$

${title}: @fig-chart, @eq-sum, $\\eqref{rule}$.
`;

test('a label means what it does in its own file, and else what it does in another', () => {
  const { document, passages, faults } = bound('version: 1\ncontents: [a.md, b.md, c.md]', {
    'a.md': `${labelled('Ebb')}\nLater: @eq-last.`,
    'b.md': `${labelled('Flood')}\n$$z$$ {#eq-last}`,
    'c.md': '# Slack\n\nEither: @fig-chart.',
  });
  const sentences = passages.filter((each) => /(?:Ebb|Flood|Later|Either): /.test(each));
  expect(
    sentences.map((each) => each.replace(/^\d+ paragraph /, '').replaceAll('\u00a0', ' ')),
  ).toEqual([
    'Ebb: Figure 1, Equation 1, $\\eqref{rule}$.',
    'Later: Equation 5.',
    'Flood: Figure 2, Equation 3, $\\eqref{rule-2}$.',
    'Either: Figure 1.',
  ]);
  expect(document.passagesByName.get('rule-2').node.math.number).toBe('4');
  expect(faults).toEqual(['c.md:3 repeated-anchor']);
});

test('a citation is left for the bibliography', () => {
  const { passages, faults } = bound('version: 1\ncontents: [a.md]', {
    'a.md': '# A\n\nSo [@north2020].',
  });
  expect([passages[1], ...faults]).toEqual([
    '2 paragraph So [@north2020].',
    'a.md:3 missing-citation',
  ]);
});

test('a file in another language than the book keeps it', () => {
  const { document } = bound('version: 1\nlanguage: en\ncontents: [a.md, d.md]', {
    ...FILES,
    'a.md': '---\nlang: fr\n---\n# Marées',
  });
  expect(document.passages.map(({ node }) => node.language)).toEqual(['fr', undefined, undefined]);
});
