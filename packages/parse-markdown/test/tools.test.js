// The dialects of mdBook, GitBook and MkDocs. The cases include what lies in cases/files.
import { fileURLToPath } from 'node:url';
import { compile, reporterFor, SILENT, textOf } from '@pincite/model';
import { parseMarkdown } from '@pincite/parse-markdown';
import { Reader } from '@pincite/source';
import { casesIn, describeReading, jsonLines, pincite, scratch } from 'test-support';
import { VFile } from 'vfile';
import { describe, expect, test } from 'vitest';

const ROOT = fileURLToPath(new URL('cases', import.meta.url));

function read(file, dialect) {
  const vfile = new VFile();
  const report = reporterFor(vfile);
  const reader = new Reader({ file, root: ROOT, report });
  const context = { report, include: reader.include, options: { dialect } };
  const document = compile(parseMarkdown(reader.main(), context), { report, id: 'test' });
  return describeReading({ document, messages: vfile.messages });
}

describe.for(['mdbook', 'gitbook', 'mkdocs'])('%s', (dialect) => {
  test.for(casesIn(new URL(`cases/${dialect}`, import.meta.url), '.md', '.tree'))(
    '$file',
    async ({ file, expected }) => {
      await expect(read(`${ROOT}/${dialect}/${file}`, dialect)).toMatchFileSnapshot(expected);
    },
  );
});

test('included text keeps its file and line, and its addresses start from the page', () => {
  const cwd = scratch({
    'book.toml': '[book]\ntitle = "Scales"',
    'src/SUMMARY.md': '- [A](a.md)\n- [B](b.md)',
    'src/a.md': '# A\n\n{{#include parts/care.md}}\n\n[Lost](#lost) {{#quiz a}}',
    'src/parts/care.md': 'See [B](b.md) ![dot](dot.svg).\n\n![Gone](gone.svg)',
    'src/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
    'src/b.md': '# B\n\n{{#quiz b}}\n\n{{#include none.md}}\n\nEnd.',
  });
  const { status, stdout, stderr } = pincite(['objects', 'book.toml'], { cwd });
  const places = jsonLines(stdout).map(({ file, line }) => `${file}:${line}`);
  expect(places.slice(-5)).toEqual([
    'src/parts/care.md:1',
    'src/parts/care.md:3',
    'src/a.md:5',
    'src/b.md:1',
    'src/b.md:7',
  ]);
  expect(stderr.match(/^\S+:\d+(?=:\d+:? +warning)/gm).sort()).toEqual([
    'src/a.md:5',
    'src/a.md:5',
    'src/b.md:5',
    'src/parts/care.md:3',
  ]);
  expect(stderr).toContain('"quiz", and keeps only its text (also at src/b.md:3)');
  expect(status).toBe(0);
});

test('an MkDocs project has the extensions and variables that it names', () => {
  const cwd = scratch({
    'mkdocs.yml': `site_name: Scales
extra: { pan: { size: 12 } }
plugins: [macros, mkdocstrings]
markdown_extensions:
  - pymdownx.mark
  - pymdownx.snippets: { base_path: [parts], auto_append: [links.md] }`,
    'parts/links.md': '[maker]: https://example.org',
    'docs/index.md':
      '# Home\n\n==a== ^b^ {{ pan.size }} {{ config.site_name }}{{ now() }} [maker] [`Pan`][scales.Pan] [hook][a hook]',
  });
  const { stdout, stderr } = pincite(['objects', 'mkdocs.yml'], { cwd });
  expect(jsonLines(stdout).at(-1).text).toBe('a ^b^ 12 Scales maker Pan hook');
  expect(stderr).toMatch(/template expression "now".*plugin "autorefs"/s);
});

test('a GitBook has the variables of its book.json, and includes from its root', () => {
  const cwd = scratch({
    'book.json': '{ "variables": { "pan": { "size": 12 } } }',
    'SUMMARY.md': '* [A](a/a.md)',
    'a/a.md': '# A\n\n{% include "/size.md" %}',
    'size.md': '{{ book.pan.size }} kg',
  });
  const { stdout } = pincite(['objects', 'SUMMARY.md', '--from', 'summary'], { cwd });
  expect(jsonLines(stdout).at(-1).text).toBe('12 kg');
});

test('the mentions and cards of a GitBook show the titles of their pages', () => {
  const cwd = scratch({
    'SUMMARY.md': '* [A](a.md)\n* [B](b.md)',
    'a.md': [
      '# A',
      'See [b.md](b.md "mention") and [#x](b.md#id-1.-oil "mention").\\',
      '{% content-ref url="b.md" %}\n[b.md](b.md)\n{% endcontent-ref %}',
      '<table data-view="cards"><tr><td><i class="fa-globe">:globe:</i><a href="b.md">b.md</a></td></tr></table>',
    ].join('\n\n'),
    'b.md': '# Brass\n\n## 1. Oil',
  });
  const { stdout, stderr } = pincite(['objects', 'SUMMARY.md', '--from', 'summary'], { cwd });
  const texts = jsonLines(stdout).map(({ text }) => text);
  expect(texts.slice(-5, -2)).toEqual(['See Brass and 1. Oil.', 'Brass', 'Brass']);
  expect(stderr).toContain('the icon "fa-…"');
});

test("an mdBook's preprocessors are not run, but its macros for KaTeX hold", () => {
  const cwd = scratch({
    'book.toml': '[book]\ntitle = "Scales"\n[preprocessor.katex]\nmacros = "macros.txt"',
    'macros.txt': '\\kg:{#1\\,\\mathrm{kg}}',
    'src/SUMMARY.md': '# Summary\n\n- [A <T>](a.md)',
    'src/a.md': '# A\n\n{{%course outline}}\n\nIt holds $\\kg{12}$, {{ note }}as `{{ a }}` says.',
  });
  const { stdout, stderr } = pincite(['convert', 'book.toml', '-t', 'text'], { cwd });
  expect(stdout).toMatch(/It holds 12\skg, as .?\{\{ a \}\}.? says/);
  expect(stdout).not.toMatch(/course|\\def/);
  expect(stderr).toMatch(/SUMMARY.md:3:.*unknown-tag/);
  expect(stderr.match(/placeholder "\w+"/g)).toEqual([
    'placeholder "course"',
    'placeholder "note"',
  ]);
});

test('an entry of nav may be a folder', () => {
  const cwd = scratch({
    'mkdocs.yml': 'site_name: Scales\nnav:\n  - Care: care/\n  - a.md',
    'docs/a.md': '# A',
    'docs/care/oil.md': '# Oil',
  });
  const { stdout, stderr } = pincite(['objects', 'mkdocs.yml'], { cwd });
  expect(jsonLines(stdout).map(({ text }) => text)).toEqual(['Care', 'Oil', 'A']);
  expect(stderr).toBe('');
});

test('variables cannot make a short file enormous', () => {
  const rules = new Set();
  const report = { warn: (rule) => rules.add(rule) };
  const options = { dialect: 'gitbook', variables: JSON.stringify({ a: 'ab '.repeat(1_500_000) }) };
  const tree = parseMarkdown({ path: 'test.md', text: '{{ a }}' }, { report, options });
  expect([textOf(tree), ...rules]).toEqual(['{{ a }}', 'limit']);
});

const OPENERS = {
  mdbook: ['{{#a ', '{{#tab}}\n', '\\\\( ', '\\\\[ ', '"\'', '<span class="caption">a</span>\n\n'],
  gitbook: ['{% a ', '{% hint %}\n', '{% endtab %}\n', '{# ', '{{ ', 'a`', '[a](b ', '{% a %}'],
  mkdocs: [
    '==a ',
    '^a ',
    '~a ',
    '{++',
    '++a',
    '/// a\n',
    '<div markdown>\n',
    '<p>\n',
    '*[a]: b\na ',
  ],
};

test.for(Object.entries(OPENERS).flatMap(([name, all]) => all.map((each) => [name, each])))(
  'in %s, 3,000 times %j keeps the text',
  ([dialect, opener]) => {
    const source = { path: 'test.md', text: `${opener.repeat(3_000)}end` };
    const tree = parseMarkdown(source, { report: SILENT, options: { dialect } });
    expect(textOf(tree)).toContain('end');
  },
);
