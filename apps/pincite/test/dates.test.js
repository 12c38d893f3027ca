import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { need, pincite, run, scratch } from 'test-support';
import { expect, test } from 'vitest';

const post = (title, date) => `---\ntitle: ${title}\ndate: ${date}\n---\n\nText.\n`;

test('the feed, the blog and the home page order the posts of one day by their moments', () => {
  const older = Array.from({ length: 38 }, (_, n) => [`old-${n}.md`, post(`Old ${n}`, '2020')]);
  const cwd = scratch({
    'a.md': post('Noon', '2026-06-14 12:00:00 +0200'),
    'b.md': post('Night', '2026-06-14T23:30:00-07:00'),
    'c.md': post('Morning', '2026-06-14T07:15:00+02:00'),
    ...Object.fromEntries(older),
  });
  const flags = ['-f', 'html,feed,site', '--base-url', 'https://example.org/', '-o', 'out'];
  expect(pincite(['build', '.', ...flags], { cwd }).status).toBe(0);
  const text = (path) => readFileSync(join(cwd, 'out', path), 'utf8');
  for (const path of ['atom.xml', 'blog/index.html', 'index.html']) {
    expect(text(path).match(/(?<=>)(?:Night|Noon|Morning)(?=<)/g), path).toEqual([
      'Night',
      'Noon',
      'Morning',
    ]);
  }
  expect(text('blog/index.html')).not.toContain('2026-06-15');
});

test('a day that the calendar lacks is named, and is in no field that a program reads', () => {
  const cwd = scratch({ 'a.md': post('Leap', '2026-02-30') });
  const { stdout, stderr } = pincite(['convert', 'a.md', '-t', 'man'], { cwd });
  expect(stderr).toMatch(/The calendar has no "2026-02-30".*bad-date/s);
  expect(stdout).toMatch(/^\.TH \S+ \S+ "" /m);
  expect(stdout.replaceAll('\\', '')).toContain('2026-02-30');
});

test('epubcheck accepts a book with such a day and an animation', { tags: 'slow' }, (context) => {
  const epubcheck = need(context, 'epubcheck');
  const cwd = scratch({
    'a.md': `${post('Leap', '2026-02-30')}\n![A lamp](lamp.svg)\n`,
    'lamp.svg': `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="4">
      <animate attributeName="r" to="0" dur="1s"/></circle></svg>`,
  });
  pincite(['convert', 'a.md', '-t', 'epub', '-o', 'a.epub'], { cwd });
  expect(
    run('java', ['-XX:TieredStopAtLevel=1', '-jar', epubcheck, 'a.epub'], { cwd }).stdout,
  ).toContain('0 errors / 0 warnings');
});
