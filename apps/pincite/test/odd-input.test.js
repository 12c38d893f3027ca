import { oddSpaceIn } from '@pincite/model';
import { jsonLines, pincite, scratch } from 'test-support';
import { expect, test } from 'vitest';

/** A tilde stands for a no-break space. */
const pasted = (text) => text.replaceAll('~', '\u00a0');

test('a folder that overrides the language of a document draws a warning', () => {
  const text = '---\nlang: en\n---\n\nAbout us.\n';
  const cwd = scratch({ 'om/about.md': text, 'en_GB/about.md': text });
  const { stderr } = pincite(['check', '.'], { cwd });
  expect(stderr.match(/its path says "\w+"/g)).toEqual(['its path says "om"']);
});

test.each([
  ['a:~ 1\nb: 2', 2],
  ['a~: 1', 1],
  ['a:\n~~b: 1', 3],
  ['a:\n  -~b', 6],
  ['a:\n  - b:~c', 9],
  ['a: |\n  b~: c\nd:~e', 15],
  ['a: Bonjour~: le monde~!\n# b:~c\nd: >-\n  e:~f\n\n  ~- g', undefined],
])('in the YAML %j a no-break space is misplaced at %s', (yaml, offset) => {
  expect(oddSpaceIn(pasted(yaml))?.pos[0]).toBe(offset);
});

test.each([
  ['a.book', 'version:~ 1\ntitle: Kiln\ncontents: [b.md]\n', 1],
  ['a.md', '---\ntitle: Kiln\nauthor:~Ann\n---\n\nText.\n', 3],
  ['a.md', '---\nauthor:\n~~name: Ann\n---\n\nText.\n', 3],
  ['a.sst', '# SiSU 8.0\n\ntitle:\n~~main: Kiln\n\n:A~ Kiln\n', 4],
  ['pincite.config.yaml', 'version: 1\nexclude:\n  -~b.md\n', 3],
  ['madrigal.config.yaml', 'sources: [b.md]\nbrands:~{}\n', 2],
])('%s names its no-break space and the line', (file, text, line) => {
  const content = pasted(text).replace(':A\u00a0', ':A~');
  const cwd = scratch({ [file]: content, 'b.md': 'Text.\n' });
  const { stderr } = pincite(['check', ...(file.startsWith('pincite') ? [] : [file])], { cwd });
  expect(stderr).toMatch(new RegExp(`${file}:${line}\\b.*A no-break space \\(U\\+00A0\\)`));
});

test('plain text whose words are parted by no-break spaces is prose, and keeps them', () => {
  const line = pasted('Stack~the~shelves~with~care,~and~leave~a~finger~of~space~between');
  const cwd = scratch({ 'a.txt': `Firing\n\n${line}\none pot.\n` });
  expect(pincite(['convert', 'a.txt', '-t', 'markdown'], { cwd }).stdout).not.toContain('```');
  const [, passage] = jsonLines(pincite(['objects', 'a.txt'], { cwd }).stdout);
  expect(passage.text).toBe(`${line} one pot.`);
});

test('a document without passages draws a warning, in every markup', () => {
  const files = {
    ...{ 'a.md': '', 'b.sst': '% A comment\n', 'c.muse': '\n', 'd.txt': ' \n' },
    ...{ 'e.html': '<script>draw()</script>', 'f.md': '---\nlang: en\n---\n' },
  };
  const cwd = scratch({ ...files, 'whole.md': 'Text.\n' });
  const { stderr, status } = pincite(['check', ...Object.keys(files), 'whole.md'], { cwd });
  const named = stderr.split('\n').filter((line) => line.includes('no-passages'));
  expect(named.map((line) => /^[\w.]+/.exec(line)[0]).sort()).toEqual(Object.keys(files));
  expect(status).toBe(0);
});
