import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SILENT } from '@pincite/model';
import { parseMarkdown } from '@pincite/parse-markdown';
import { pincite, scratch } from 'test-support';
import { expect, test } from 'vitest';

const metadataOf = (text, dialect) =>
  parseMarkdown({ path: 'a.md', text }, { report: SILENT, options: { dialect } }).metadata;

test.for([
  '+++\ntitle = "Plan"\ndraft = true\n+++\n',
  '+++\ntitle = "Plan\ndraft = true\n+++\n',
  '---\npublished: false\n---\n',
  '---\ntitle: a: b: [\ndraft: true\n---\n',
  '---\ntitle: Plan\ndraft: true\n\nNever closed.',
])('%j is a draft', (text) => {
  expect(metadataOf(text).draft).toBe(true);
});

test('`published` is a date, unless it says yes or no', () => {
  expect(metadataOf('---\npublished: true\n---\n')).toEqual({});
  expect(metadataOf('---\npublished: 2026-06-16\n---\n').dates[0].value).toBe('2026-06-16');
});

test.for(['cover: a.png', 'cover-image: a.png', 'cover:\n  image: a.png'])(
  '%j is a cover',
  (line) => {
    expect(metadataOf(`---\n${line}\n---\n`)).toEqual({
      presentation: { cover: { url: 'a.png' } },
    });
  },
);

test('keys that steer other tools are passed over, but not in gfm', () => {
  const text = '---\nlayout: post\nformat:\n  html:\n    toc: true\nharbour: Skerry\n---\n';
  expect(metadataOf(text).other).toEqual([{ kind: 'harbour', value: 'Skerry' }]);
  expect(metadataOf(text, 'gfm').other).toHaveLength(3);
  expect(metadataOf('+++\ntitle = "A"\n+++\n', 'gfm')).toEqual({});
});

test('a build leaves out a TOML draft, and finds the repeated headings of another file', () => {
  const cwd = scratch({
    'plan.md': '+++\ndraft = true\n+++\n\nNot ready.',
    'links.md': '# Links\n\n[second](tides.md#notes-1) and [third](tides.md#notes-2)',
    'tides.md': '# Tides\n\n## Notes\n\nA.\n\n## Notes\n\nB.\n\n## Notes\n\nC.',
  });
  expect(pincite(['build', '.', '-f', 'html'], { cwd }).stderr).not.toContain('warning');
  const pages = readdirSync(join(cwd, '_site'), { recursive: true });
  expect(pages.join()).not.toContain('plan');
  const links = pages.find((path) => path.endsWith('links.html'));
  expect(readFileSync(join(cwd, '_site', links), 'utf8')).toMatch(/tides.html#o4.*tides.html#o6/);
});
