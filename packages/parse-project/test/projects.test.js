import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { browserPage, jsonLines, pincite, scratch } from 'test-support';
import { expect, test } from 'vitest';

const PIXEL = Buffer.from('R0lGODlhAQABAAAAACwAAAAAAQABAAACAkQBADs=', 'base64');

/** Builds a project, and gives its outline, its pages and what was said of it. */
function built(files, ...source) {
  const cwd = scratch(files);
  const { status, stdout } = pincite(['build', ...source, '-f', 'html-segments,json', '--json'], {
    cwd,
  });
  const [language] = existsSync(join(cwd, '_site'))
    ? readdirSync(join(cwd, '_site')).filter((name) => name !== '.pincite')
    : [];
  const said = jsonLines(stdout).map(({ file, line, rule }) => `${file}:${line} ${rule}`);
  if (!language) return { status, said };
  const id = source[0].replace(/.*\//, '').replace(/\.\w+$/, '');
  const folder = join(cwd, '_site', language, 'html', id);
  const { tree, ...head } = JSON.parse(
    readFileSync(join(cwd, '_site', language, 'json', `${id}.json`)),
  );
  const words = (node) => node.value ?? node.children.map(words).join('');
  const outline = tree.children
    .filter(({ type }) => type === 'heading')
    .map((node) => `${node.rank ?? node.depth} ${words(node)}`);
  const page = (name) => readFileSync(join(folder, `${name}.html`), 'utf8');
  const links = (name) =>
    [...page(name).matchAll(/<a href="([^"]*)">(\w+)<\/a>/g)].map(
      ([, href, text]) => `${text} ${href}`,
    );
  return { status, said, ...head, metadata: tree.metadata, outline, folder, page, links };
}

const MDBOOK = {
  'book.toml': `[book]
title = "The Orchard"
authors = ["Ann Example <ann@example.org>"]
language = "de"
src = "text"

[output.html.redirect]
"/old/spade.html" = "../tools/spade.html#care-1"
"gone.html" = "https://example.org/gone"
"../outside.html" = "planting.html"
`,
  'text/SUMMARY.md': `# Summary

[Welcome](README.md)

# Work

- [Planting](planting.md)
  - [The spade](tools/spade.md)
- [To come]()
- [Absent](absent.md)
`,
  'text/README.md':
    'See [file](tools/spade.md), [page](tools/spade.html#care-1), [root](/planting.md#whats-new) and [wrong](planting.md#none).\n',
  'text/planting.md': "# Planting\n\n![A dot](/dot.gif)\n\n## What's new?\n\nLittle.\n",
  'text/tools/spade.md':
    '## Spades\n\nBack to [start](../index.html).\n\n### Care\n\nOil.\n\n### Care\n\nHang.\n',
  'text/dot.gif': PIXEL,
};

test('an mdBook is one work, with a page for each file, and its links land', () => {
  const book = built(MDBOOK, 'book.toml');
  expect(book).toMatchObject({ status: 0, title: 'The Orchard', language: 'de' });
  expect(book.metadata.authors).toEqual([{ name: 'Ann Example' }]);
  expect(book.outline).toEqual([
    '1 Welcome',
    'part Work',
    '1 1. Planting',
    expect.stringMatching(/^2 What.s new/),
    '2 1.1 Spades',
    '3 Care',
    '3 Care',
    '1 2. To come',
  ]);
  expect(book.said.toSorted()).toEqual([
    'text/README.md:1 broken-link',
    'text/SUMMARY.md:10 missing-include',
  ]);
  expect(book.links('home')).toEqual(
    expect.arrayContaining([
      'file tools-spade.html#o8',
      'page tools-spade.html#o12',
      'root planting.html#o6',
      'wrong planting.html#o4',
    ]),
  );
  expect(book.links('tools-spade')).toContain('start home.html#o1');
  expect(book.page('planting')).toContain('<img ');
  expect(book.page('gone')).toContain('href="https://example.org/gone"');
  expect(existsSync(join(book.folder, '../outside.html'))).toBe(false);
});

test('old addresses lead on, with their anchors', { tags: 'slow' }, async (context) => {
  const { folder } = built(MDBOOK, 'book.toml');
  const page = await browserPage(context);
  for (const [old, target] of [
    ['tools/spade.html#care', 'tools-spade.html#care'],
    ['old/spade.html', 'tools-spade.html#o12'],
  ]) {
    await page.goto(`${pathToFileURL(folder)}/${old}`);
    await page.waitForURL(`**/${target}`);
    expect(await page.locator(':target').count()).toBe(1);
  }
});

test('a GitBook opens with its README, and has each file once', () => {
  const book = built(
    {
      'book.json': '{ "author": "Ann Example" }',
      'ja/README.md': '# 果樹園\n\nようこそ。\n',
      'ja/SUMMARY.md':
        '# Summary\n\n* [Tools](my tools/README.md)\n  * [Saw](my%20tools/README.md#saw)\n* [Shop](https://example.org/)\n',
      'ja/my tools/README.md': '# Tools\n\n## Saw\n\nSharp.\n',
    },
    'ja/SUMMARY.md',
    '--from',
    'summary',
  );
  expect(book).toMatchObject({ title: '果樹園', language: 'ja', said: [] });
  expect(book.metadata.authors).toEqual([{ name: 'Ann Example' }]);
  expect(book.outline).toEqual(['1 果樹園', '1 Tools', '2 Saw', '1 Shop']);
});

const MKDOCS = {
  'base.yml': 'docs_dir: pages\ntheme: { language: fr }\n',
  'mkdocs.yml': `INHERIT: base.yml
site_name: !ENV [NAME, The Orchard]
copyright: '&copy; <a href="https://example.org">Example</a>'
markdown_extensions:
  - pymdownx.emoji:
      emoji_index: !!python/name:material.extensions.emoji.twemoji
exclude_docs: |
  private/
plugins:
  - redirects: { redirect_maps: { old.md: work/digging.md } }
nav:
  - Work:
      - work/index.md
      - Tools:
          - Dig: work/digging.md
`,
  'pages/index.md':
    '# Home\n\n[folder](work/) [url](work/digging/#ete) [again](work/digging.md#ete_1)\n',
  'pages/work/index.md': 'No title.\n',
  'pages/work/digging.md':
    '# Digging\n\n<img src="../../dot.gif">\n\n## Été\n\nDry.\n\n## Été\n\nHot.\n',
  'pages/extra_notes.md': 'Unlisted.\n',
  'pages/private/plan.md': '# Secret\n',
  'pages/dot.gif': PIXEL,
};

test('an MkDocs site follows its nav, and keeps the files that it leaves out', () => {
  const site = built(MKDOCS, 'mkdocs.yml');
  expect(site).toMatchObject({ title: 'The Orchard', language: 'fr', said: [] });
  expect(site.metadata.rights).toEqual([{ kind: 'copyright', value: '© Example' }]);
  expect(site.outline).toEqual([
    '1 Home',
    '1 Work',
    '2 Tools',
    '3 Digging',
    '4 Été',
    '4 Été',
    '1 Extra notes',
  ]);
  expect(site.links('home')).toEqual(
    expect.arrayContaining([
      'folder work.html#o3',
      'url work-digging.html#o8',
      'again work-digging.html#o10',
    ]),
  );
  expect(site.page('work-digging')).toContain('Tools');
  expect(site.page('old/index')).toContain('href="../work-digging.html');
  expect(site.page('work/digging/index')).toContain('href="../../work-digging.html');
});

test('a Quarto book has parts and appendices, and references across its files', () => {
  const book = built(
    {
      '_quarto.yml': `book:
  title: The Orchard
  author: [{ name: { given: Ann, family: Example } }]
  date: today
  chapters:
    - index.qmd
    - part: work.qmd
      chapters: [dig.qmd]
  appendices: [tables.qmd]
`,
      'index.qmd': '# Preface {.unnumbered}\n\nSee @sec-depth.\n',
      'work.qmd': '# Work\n\nHard.\n',
      'dig.qmd': '---\ntitle: Digging\n---\n\n## Depth {#sec-depth}\n\nA spit.\n',
      'tables.qmd': '# Tables\n\n## Yields\n',
    },
    '_quarto.yml',
  );
  expect(book.said).toEqual([]);
  expect(book.metadata).toMatchObject({ authors: [{ name: 'Ann Example' }] });
  expect(book.metadata.dates).toBeUndefined();
  expect(book.outline).toEqual([
    '1 Preface',
    'part Work',
    '1 1. Digging',
    '2 1.1 Depth',
    'part Appendices',
    '1 Tables',
    '2 Yields',
  ]);
  expect(book.page('home')).toMatch(/href="dig.html#o6">Section.1\.1</);
});

test.for([
  ['book.toml', '[book]\ntitle = oops\n', 'book.toml:2 bad-project'],
  ['book.toml', '[book]\n', 'book.toml:1 missing-include'],
  ['mkdocs.yml', 'site_name: A\nnav: [a.md\nmore: b\n', 'mkdocs.yml:3 bad-project'],
  ['mkdocs.yml', 'INHERIT: mkdocs.yml\ndocs_dir: .\n', 'mkdocs.yml:1 include-cycle'],
  ['_quarto.yml', '- a list\n', '_quarto.yml:1 bad-project'],
])('a broken %s names its line', ([name, text, fault]) => {
  expect(built({ [name]: text }, name)).toEqual({ status: 1, said: [fault] });
});

test('a project reads and lists nothing outside its root', () => {
  const cwd = scratch({
    'site/mkdocs.yml': 'docs_dir: ../secret\nnav: [a.md]\n',
    'secret/a.md': 'Hidden.',
  });
  const { stdout, stderr } = pincite(['objects', 'mkdocs.yml'], { cwd: join(cwd, 'site') });
  expect(stdout).not.toContain('Hidden');
  expect(stderr.match(/outside-root/g)).toHaveLength(2);
});

test('a folder keeps its meaning and names the command, and init names the project file', () => {
  const cwd = scratch({
    ...MKDOCS,
    'notes/a.qmd': 'Text.',
    'notes/b.md': 'Text.',
    'git/SUMMARY.md': '* [A](a.md)',
    'git/a.md': 'Text.',
  });
  const said = (...args) => pincite(args, { cwd }).stderr;
  expect(said('build', '.', '-f', 'text')).toMatch(
    /"pincite build mkdocs.yml".*Built 8 documents/s,
  );
  expect(said('check', 'notes')).toContain('"pincite build notes/a.qmd"');
  expect(said('check', 'git')).toContain('"pincite build git/SUMMARY.md --from summary"');
  for (const folder of [cwd, join(cwd, 'git')]) {
    pincite(['init'], { cwd: folder });
    const { stderr } = pincite(['build', '-f', 'text', '-o', 'out'], { cwd: folder });
    expect(stderr).toBe('Built 1 document in out\n');
  }
});

test('a project is locked and cited like any document', () => {
  const cwd = scratch(MKDOCS);
  expect(pincite(['lock', 'mkdocs.yml'], { cwd }).status).toBe(0);
  const { stdout } = pincite(['cite', 'mkdocs.yml', '9'], { cwd });
  expect(stdout).toContain('Dry.');
  expect(stdout).toContain('work-digging.html#o9');
});

test.for([['book.toml'], ['SUMMARY.md', '--from', 'summary'], ['mkdocs.yml'], ['_quarto.yml']])(
  'the sample %s has both of its files',
  (source) => {
    const cwd = fileURLToPath(new URL('cases', import.meta.url));
    const { stdout, stderr } = pincite(['objects', ...source], { cwd });
    expect(stderr).toBe('');
    expect(stdout).toMatch(/First dig.*One spit/s);
  },
);

test('a pattern that could take long to match is passed over, with a warning', () => {
  const files = {
    'mkdocs.yml': `exclude_docs: "${'*a'.repeat(20)}b"`,
    [`docs/${'a'.repeat(99)}.md`]: 'Text.',
  };
  expect(built(files, 'mkdocs.yml').said).toEqual(['mkdocs.yml:1 bad-pattern']);
});

test('a link from the root brings a download along', () => {
  const files = {
    'mkdocs.yml': 'site_name: A',
    'docs/a/b.md': '[plan](/plan.pdf)',
    'docs/plan.pdf': '%PDF',
  };
  const site = built(files, 'mkdocs.yml');
  expect(site.said).toEqual([]);
  expect(site.page('a-b')).toMatch(/href="[./]*files\/\w+\/plan.pdf"/);
});
