// Languages, titles, links and images that follow from where a file lies.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { jsonLines, pincite, scratch } from 'test-support';
import { expect, test } from 'vitest';

const PIXEL = Buffer.from('R0lGODlhAQABAAAAACwAAAAAAQABAAACAkQBADs=', 'base64');

function built(files, ...sources) {
  const cwd = scratch(files);
  const { stderr } = pincite(['build', ...sources, '-f', 'html'], { cwd });
  return { cwd, stderr, page: (path) => readFileSync(join(cwd, '_site', path), 'utf8') };
}

test('the subfolders of a language folder that is named keep its language', () => {
  const { page } = built({ 'fa/top.md': 'سیب', 'fa/trees/pear.md': 'گلابی' }, 'fa');
  expect(page('fa/html/trees/pear.html')).toContain('lang="fa" dir="rtl"');
});

test('a link with a wrong anchor says so, and leads to its document', () => {
  const { page, stderr } = built({ 'a.md': '[pears](b.md#none)', 'b.md': 'Late.' }, '.');
  expect(stderr).toContain('"b.md" has no anchor "none"');
  expect(page('en/html/a.html')).toMatch(/href="[./]*en\/html\/b.html">pears/);
});

test('the address of an image may start at the root, or have a query or a fragment', () => {
  const text = '![a](/img/dot.gif) ![b](../img/dot.gif?raw=true) ![c](../img/dot.gif#light)';
  const { page, stderr } = built({ 'notes/a.md': text, 'img/dot.gif': PIXEL }, '.');
  expect(stderr).not.toContain('warning');
  expect(page('en/html/notes/a.html').match(/<img /g)).toHaveLength(3);
});

test('a lesser heading in the middle of a file is not its title', () => {
  const { page } = built({ 'notes/Watering cans.md': 'Fill them.\n\n## Cleaning\n\nRinse.' }, '.');
  expect(page('en/html/notes/Watering cans.html')).toContain('<title>Watering cans</title>');
});

test('globs that give one id to two files say how to build them all', () => {
  const { stderr } = built({ 'acts/a/index.md': 'A.', 'acts/b/index.md': 'B.' }, 'acts/*/index.md');
  expect(stderr).toContain('name a folder that holds both');
});

const book = (contents) => `version: 1\ntitle: Orchard\ncontents: ${contents}\n`;

test('in a book, links from the root land, and a wrong anchor leads to its file', () => {
  const files = {
    'one.book': book('[a.md, b.md]'),
    'a.md': '# A\n\n[one](/b) [two](/b.md#storing) [three](b.md#none)',
    'b.md': '# B\n\n## Storing',
  };
  const { page, stderr } = built(files, 'one.book');
  expect(page('en/html/one.html')).toMatch(/"#o3">one.*"#o4">two.*"#o3">three/s);
  expect(stderr.match(/broken-link/g)).toHaveLength(1);
});

test("a file's first heading is its chapter's title, and numbers and pages stay as they were", () => {
  const cwd = scratch({
    'one.book': book('[ch1.md, ch2.md]'),
    'ch1.md': '## Pruning {#cuts}\n\nCut.\n\n## Summary\n',
    'ch2.md': '```\nknife\n```\n\n# Grafting\n\nBind.\n',
  });
  const passages = jsonLines(pincite(['objects', 'one.book'], { cwd }).stdout);
  expect(passages.map(({ ocn, text }) => `${ocn} ${text}`)).toEqual([
    '2 Pruning',
    '3 Cut.',
    '4 Summary',
    '5 Grafting',
    '6 knife',
    '8 Bind.',
  ]);
  pincite(['build', 'one.book', '-f', 'html-segments'], { cwd });
  expect(readdirSync(join(cwd, '_site/en/html/one'))).toEqual(
    expect.arrayContaining(['ch1.html', 'ch2.html']),
  );
});

test('a file of a book can have children', () => {
  const cwd = scratch({
    'one.book': book('[{ file: a.md, contents: [b.md] }]'),
    'a.md': '# Planting\n\nText.',
    'b.md': '# Digging\n\nText.',
  });
  const { stdout } = pincite(['convert', 'one.book', '-t', 'text'], { cwd });
  expect(stdout).toContain('Planting (→1)\n  Digging (→3)');
});
