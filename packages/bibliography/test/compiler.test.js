import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { jsonLines, pincite, scratch } from 'test-support';
import { expect, test } from 'vitest';
import { WORKS } from './support.js';

function objects(file, cwd) {
  const { stdout, stderr } = pincite(['objects', file], { cwd });
  return { texts: jsonLines(stdout).map(({ text }) => text), stderr };
}

const paper = (path) => `---\nbibliography: ${path}\n---\nSee [@north].\n`;

test('a paper has its citation, its references and its list of works', () => {
  const { texts, stderr } = objects(
    'paper.md',
    fileURLToPath(new URL('cases/grafts', import.meta.url)),
  );
  expect(texts[1].replaceAll('\u00a0', ' ')).toBe(
    'Whip grafts take best (North Orchard Society 2020, p. 4). See Method and Table 1.',
  );
  expect([texts.at(-1), stderr]).toEqual(['North Orchard Society. 2020. Grafts.', '']);
});

test('one bibliography serves a book, with the files of its parts', () => {
  const cwd = scratch({
    'all.book':
      'version: 1\ntitle: All\nbibliography: w.bib\ncsl: numeric\ncontents: [a.md, more/b.md]',
    'w.bib': WORKS,
    'a.md': '# A\n\n[@own] [@north]',
    'more/b.md': '---\nbibliography: [own.bib, ../w.bib]\n---\n# B\n\n[@north]',
    'more/own.bib': '@book{own, title = {Own}, year = 1990}',
  });
  expect(objects('all.book', cwd)).toEqual({
    texts: [
      'A',
      '[1] [2]',
      'B',
      '[2]',
      'Bibliography',
      '[1] Own. 1990.',
      '[2] North, Ada. Grafts. 2020.',
    ],
    stderr: '',
  });
});

test.for([
  ['gone.bib', 'missing-bibliography'],
  ['../w.bib', 'outside-root'],
  ['https://example.org/w.bib', 'Pincite fetches none'],
])('%s is reported, and leaves the citations as written', ([path, reason]) => {
  const cwd = join(scratch({ 'w.bib': WORKS, 'root/a.md': paper(path) }), 'root');
  const { texts, stderr } = objects('a.md', cwd);
  expect(texts).toEqual(['See [@north].']);
  expect(stderr).toContain(reason);
});

test('a bibliography that appears or changes outdates the cache, and goes into the pod', () => {
  const cwd = scratch({ 'a.md': paper('w.bib') });
  const built = (bib) => {
    if (bib) writeFileSync(join(cwd, 'w.bib'), bib);
    pincite(['build', '.', '-f', 'text,pod'], { cwd });
    return readFileSync(join(cwd, '_site/en/txt/a.txt'), 'utf8');
  };
  expect(built()).toContain('[@north]');
  expect(built(WORKS)).toContain('North 2020');
  expect(built(WORKS.replace('2020', '2021'))).toContain('North 2021');
  expect(objects('_site/en/pod/a.zip', cwd).texts[0]).toBe('See (North 2021).');
});

const REPORT = `---
bibliography: w.bib
---
## Sums {#sec:sums}

$$a = 1$$ {#eq:a}

So @eq:a.

See @sec:sums and [@two, p. 4].
`;
const TWO = '@book{two, author = {North, Ada and Vale, Ben}, title = {Grafts}, year = 2020}';

test('a first lock fits passages with references, and holds when what they refer to is renumbered', () => {
  const cwd = scratch({ 'a.md': REPORT, 'w.bib': TWO });
  const numbered = () => pincite(['objects', 'a.md'], { cwd });
  const before = numbered().stdout;
  pincite(['lock', 'a.md'], { cwd });
  expect(numbered()).toMatchObject({ stdout: before, stderr: '' });
  writeFileSync(
    join(cwd, 'a.md'),
    REPORT.replace('$$a', () => '$$z$$ {#eq:z}\n\n$$a'),
  );
  expect(jsonLines(numbered().stdout)[3]).toMatchObject({ ocn: '3', text: 'So Equation\u00a02.' });
});

test('the translation of a passage with a citation is used', () => {
  const cwd = scratch({ 'a.md': REPORT, 'w.bib': TWO });
  const po = pincite(['convert', 'a.md', '-t', 'po'], { cwd }).stdout.replace(
    /(msgctxt .*\nmsgid ((?:".*"\n)+))msgstr ""\n/g,
    (_, head, words) => `${head}msgstr ${words.replace('See ', 'Siehe ').replace('p. 4', 'S. 4')}`,
  );
  writeFileSync(join(cwd, 'a~de.po'), po);
  const { stdout, stderr } = pincite(['convert', 'a.md', '--po', 'a~de.po', '-t', 'text'], { cwd });
  expect([stdout, stderr]).toEqual([expect.stringMatching(/Siehe Sums.*2020, S\. 4/), '']);
});
