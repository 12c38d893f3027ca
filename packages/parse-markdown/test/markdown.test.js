import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { oneLine, SILENT, textOf, walk } from '@pincite/model';
import { parseMarkdown } from '@pincite/parse-markdown';
import {
  casesIn,
  compiled,
  describeReading,
  jsonLines,
  pincite,
  ROOT,
  scratch,
} from 'test-support';
import { expect, test } from 'vitest';

const read = (text) => compiled(text, { parse: parseMarkdown, path: 'test.md' });

test.for(casesIn(new URL('cases', import.meta.url), '.md', '.tree'))(
  '$file',
  async ({ input, expected }) => {
    await expect(describeReading(read(input))).toMatchFileSnapshot(expected);
  },
);

test('the opening heading is the title only if it has no peer', () => {
  expect(read('# One\n\n## Two').document.titleHeading.ocn).toBe('1');
  expect(read('# One\n\n# Two').document.titleHeading).toBeUndefined();
});

test.for(['lighthouse.sst', 'byelaws.ssm', 'tides.md'])(
  'our Markdown of %s reads back with its numbers',
  (name) => {
    const source = join(ROOT, 'examples/en', name);
    const copy = join(scratch(), 'copy.md');
    pincite(['convert', source, '-t', 'markdown', '-o', copy]);
    // A list's label may have moved into the text, or out of it.
    const ending = (text) =>
      oneLine(text)
        .replace(/^\w+\. /, '')
        .slice(0, 40);
    const passagesOf = (file) =>
      jsonLines(pincite(['objects', file]).stdout).map(({ ocn, text, notes }) => [
        ocn,
        ending(text),
        notes.length,
      ]);
    const original = passagesOf(source);
    expect(original.length).toBeGreaterThan(5);
    expect(passagesOf(copy)).toEqual(original);
  },
);

test('marks give inserted and missing numbers, to code too', () => {
  const { document, messages } = read(
    [
      '<a id="o7a"></a>Seven [back](#u1) <sup>[7a](#o7a)</sup>',
      '<!-- pincite:generated -->\n\n## Contents\n\n<!-- /pincite:generated -->',
      '<a id="u1"></a>None',
      '<a id="o9"></a><sup>[9](#o9)</sup>\n\n```\nnine\n```',
      'Added',
    ].join('\n\n'),
  );
  expect(document.passages.map(({ ocn, node }) => [ocn, textOf(node)])).toEqual([
    ['7a', 'Seven back'],
    [undefined, 'None'],
    ['9', 'nine'],
    ['10', 'Added'],
  ]);
  expect(messages).toEqual([]);
});

test('a link to a Markdown file leads to its output', () => {
  const cwd = scratch({
    'a.md': '# A\n\n[There](sub/b%20c.md#whats-on)',
    'sub/b c.md': "# B\n\n## What's on",
  });
  const { stderr } = pincite(['build', '.', '-f', 'html'], { cwd });
  expect(stderr).not.toContain('warning');
  const page = readdirSync(join(cwd, '_site'), { recursive: true }).find((path) =>
    path.endsWith('a.html'),
  );
  expect(readFileSync(join(cwd, '_site', page), 'utf8')).toMatch(/href="[^"]*b%20c\.html#o2"/);
});

test.for([
  ['[@a, p. 4]', [{ key: 'a', suffix: 'p. 4' }]],
  [
    '[see *also* @a; -@b:c,\nch. 2; passim]',
    [
      { key: 'a', prefix: 'see also' },
      { key: 'b:c', suffix: 'ch. 2; passim', form: 'year' },
    ],
  ],
  ['@van_dyk.', [{ key: 'van_dyk', form: 'author' }]],
  ['@a [p. 4]', [{ key: 'a', form: 'author', suffix: 'p. 4' }]],
  ['@{odd key}', [{ key: 'odd key', form: 'author' }]],
  [':cite:`a,b`', [{ key: 'a' }, { key: 'b' }]],
  ['a@b.org, @scope/name, @a@b.org, `@a`, \\@a and [@a](https://example.org/@a)', []],
])('%s cites its works', ([text, expected]) => {
  const works = [];
  walk(parseMarkdown({ path: 'test.md', text }, { report: SILENT }), (node) => {
    works.push(...(node.citation?.works ?? []));
  });
  expect(works).toEqual(expected);
});

const inGfm = (text) =>
  compiled(text, { parse: parseMarkdown, context: { options: { dialect: 'gfm' } } });

test('handles and prices read as they do without the extensions', () => {
  const text = 'Thanks, @ada: it costs $4 or $90 [as @bob *said*], and @cy [sic] agrees.';
  expect(describeReading(read(text))).toBe(describeReading(inGfm(text)));
});

test('the dialect gfm reads no extension', () => {
  const lines = ['$a$ and @fig:a', '::: note', '[a]{lang=fr}', ':::'];
  const { document, messages } = inGfm(lines.join('\n\n'));
  expect(document.passages.map(({ node }) => textOf(node))).toEqual(lines);
  expect(messages).toEqual([]);
});

test('a book lists its figures, and a reference reaches another of its files', () => {
  const cwd = scratch({
    'a.book': 'version: 1\ntitle: Tides\nlot: true\ncontents: [a.md, b.md]',
    'a.md': '# A\n\nSee @tbl-dues and @eq:h.',
    'b.md': '# B\n\n| Dues |\n|-|\n| 4 |\n\n: Fees {#tbl-dues}\n\n$$h$$ {#eq:h}',
  });
  const { stdout, stderr } = pincite(['convert', 'a.book', '-t', 'markdown'], { cwd });
  expect(stderr).toBe('');
  expect(stdout).toMatch(/List of tables\s+- \[Table.1: Fees\]/);
  expect(stdout).toMatch(/See \[Table.1\]\(#o4\) and \[Equation.1\]\(#o6\)/);
});

test.for([
  '>',
  '- ',
  '*a ',
  '**',
  '[',
  '[^',
  '![',
  '[^a]: ',
  '<b>',
  'a <script>',
  '`a``',
  'www.',
  'a@',
])('20,000 times %s keeps the text', (opener) => {
  const { document } = read(`${opener.repeat(20_000)}end`);
  expect(textOf(document.tree)).toContain('end');
});

test.for([
  '$a ',
  '$\\text{$}',
  '$$ a\n',
  '\\begin{align}\n',
  '[@a ',
  '^[a ',
  '[a]{b="',
  '::: note\n',
  ': a\n',
])('3,000 times %j keeps the text', (opener) => {
  expect(textOf(read(`${opener.repeat(3_000)}end`).document.tree)).toContain('end');
});

test('a long chain of notes keeps every one', () => {
  const notes = Array.from({ length: 3000 }, (_, at) => `[^${at}]: word[^${at + 1}]`);
  const { document } = read(`Start[^0]\n\n${notes.join('\n')}`);
  const text = [document.tree, ...document.notes].map(textOf).join();
  expect(text.match(/word/g)).toHaveLength(3000);
});

test.for([
  [
    'en',
    `"It's *'low'*" -- in the '90s... 5" --- "\`a"\`"`,
    '“It’s ‘low’” – in the ’90s… 5" — “a"”',
  ],
  ['de', `"Wie geht's, 'Ada'?"`, '„Wie geht’s, ‚Ada‘?“'],
  ['ja', '彼は"潮"と言った', '彼は「潮」と言った'],
  ['en', 'https://a.org/b--c <code>"a"</code> \\"b\\"', 'https://a.org/b--c "a" "b"'],
])('smart punctuation in %s: %s', ([language, text, expected]) => {
  const context = { report: SILENT, options: { smart: true } };
  const source = { path: 'test.md', text: `---\nlang: ${language}\n---\n${text}` };
  expect(textOf(parseMarkdown(source, context))).toBe(expected);
});
