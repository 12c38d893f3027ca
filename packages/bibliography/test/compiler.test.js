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
