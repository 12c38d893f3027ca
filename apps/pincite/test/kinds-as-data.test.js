// The commands that compare, search and count text, on documents with formulas, figures and ruby.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { jsonLines, pincite, scratch } from 'test-support';
import { expect, test } from 'vitest';

const listing = (name) =>
  `\`\`\`sh {#lst:${name} caption="How to ${name}"}\n${name} the boat\n\`\`\`\n\n`;
const FIRST = `As @lst:moor shows, $a^2$ is enough rope.\n\n${listing('moor')}`;
const SECOND = FIRST.replace('\n\n', `\n\n${listing('launch')}`);

test('a new listing changes neither the captions after it nor the references to them', () => {
  const cwd = scratch({ 'a.md': FIRST, 'b.md': SECOND });
  const { stdout } = pincite(['diff', 'a.md', 'b.md', '--json'], { cwd });
  expect(new Set(jsonLines(stdout).map(({ change }) => change))).toEqual(new Set(['added']));
});

test('a lock keeps the numbers of formulas and captions, while listings are counted anew', () => {
  const cwd = scratch({ 'a.md': FIRST });
  const passages = () => jsonLines(pincite(['objects', 'a.md'], { cwd }).stdout);
  const numberOf = (all, words) => all.find(({ text }) => text.includes(words)).ocn;
  const before = passages();
  pincite(['lock', 'a.md'], { cwd });
  writeFileSync(join(cwd, 'a.md'), SECOND);
  const after = passages();
  for (const words of ['$a^2$', 'How to moor', 'moor the boat'])
    expect(numberOf(after, words)).toBe(numberOf(before, words));
  expect(after[0].text).toContain('Listing\u00a02');
});

test('a word with ruby is found by its letters and by its reading, and TeX is no word of a concordance', () => {
  const text = '<ruby>灯<rt>とう</rt>台<rt>だい</rt></ruby>の番人 keeps $\\frac{1}{2}$\n';
  const cwd = scratch({ 'a.md': text });
  pincite(['build', 'a.md', '-f', 'sqlite,concordance', '-o', 'out'], { cwd });
  for (const query of ['灯台の番人', 'だい', 'frac']) {
    const { stdout } = pincite(['search', '--db', 'out/pincite.db', '--json', query], { cwd });
    expect(jsonLines(stdout).map(({ ocn }) => ocn)).toEqual(['1']);
  }
  const concordance = readFileSync(join(cwd, 'out/en/html/a.concordance.html'), 'utf8');
  expect(concordance).toContain('keeps');
  expect(concordance).not.toContain('frac');
});
