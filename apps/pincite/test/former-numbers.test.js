import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { browserPage, need, pincite, run, scratch } from 'test-support';
import { expect, test } from 'vitest';

const text = (value) => [{ type: 'text', value }];
const chapter = (ocn, title) => ({ type: 'heading', depth: 1, ocn, children: text(title) });
const seal = (ocn, more) => ({
  type: 'paragraph',
  ocn,
  index: [{ term: 'seal' }],
  children: text('Robbe'),
  ...more,
});

/** A later edition, in which passages were inserted, moved, merged and deleted. */
const EDITED = [
  chapter('1', 'Ebbe'),
  seal('100', { index: [{ term: 'seal' }, { term: 'tide', span: 3 }] }),
  ...['60a', '60aa', '9'].map((ocn) => seal(ocn)),
  chapter('59', 'Flut'),
  seal('60', { formerNumbers: [{ ocn: '61', withdrawnIn: 2 }, { ocn: '62' }] }),
  seal('60za'),
];

function built(formats) {
  const tree = { type: 'root', children: EDITED, metadata: { title: 'Gezeiten', language: 'de' } };
  const cwd = scratch({ 'book.json': JSON.stringify({ format: 'pincite', version: 1, tree }) });
  expect(pincite(['build', 'book.json', '--strict', '-f', formats], { cwd }).status).toBe(0);
  return join(cwd, '_site/de');
}

test('former numbers land on a notice, or on the merged passage', {
  tags: 'slow',
}, async (context) => {
  const site = pathToFileURL(built('html,html-segments,xhtml,site')).href;
  const page = await browserPage(context);
  const notice = page.locator('.withdrawn');
  const background = () =>
    page.locator('#o60').evaluate((passage) => getComputedStyle(passage).backgroundColor);
  for (const path of ['html/book.html', 'html/book/index.html', 'xhtml/book.xhtml']) {
    for (const prefix of ['#o', '#']) {
      await page.goto('about:blank');
      await page.goto(`${site}/${path}${prefix}61`, { waitUntil: 'commit' });
      await notice.waitFor();
      expect(await notice.textContent()).toBe(
        'Absatz 61 wurde in Ausgabe 2 zurückgezogen. Er stand bei Absatz 60.',
      );
      expect(await notice.locator('a').getAttribute('href')).toBe('#o60');
      const plain = await background();
      await page.goto(`${site}/${path}${prefix}62`, { waitUntil: 'commit' });
      await page.locator('.merged:target').waitFor({ state: 'attached' });
      expect(await notice.isVisible()).toBe(false);
      expect(await background()).not.toBe(plain);
    }
  }
});

test('a merged number has a PDF destination, and an e-book with notices is valid', {
  tags: 'slow',
}, (context) => {
  const site = built('pdf,epub');
  const { stdout } = run(need(context, 'pdfinfo'), ['-dests', join(site, 'pdf/book.pdf')]);
  const placeOf = (id) => stdout.match(new RegExp(`^(.*)"${id}"$`, 'm'))?.[1];
  expect(placeOf('o62')).toEqual(expect.stringContaining(placeOf('o60')));
  expect(placeOf('o61')).toBeUndefined();
  const checked = run(need(context, 'java'), [
    '-XX:TieredStopAtLevel=1',
    '-jar',
    need(context, 'epubcheck'),
    join(site, 'epub/book.epub'),
  ]);
  expect(checked.stdout + checked.stderr).toContain('0 errors / 0 warnings');
});

test('the index and the concordance list numbers in their order, wherever they stand', () => {
  const site = built('html,concordance');
  const listed = (path, pattern) =>
    readFileSync(join(site, path), 'utf8')
      .match(pattern)[1]
      .replace(/<[^>]*>/g, ' ')
      .match(/\d[\w–]*/g);
  const all = ['9', '60', '60za', '60a', '60aa', '100'];
  expect(listed('html/book.html', />seal(.*?)<\/li>/s)).toEqual(all);
  expect(listed('html/book.html', />tide(.*?)<\/li>/s)).toEqual(['9', '60a–60aa', '100']);
  expect(listed('html/book.concordance.html', />robbe.*?<dd>(.*?)<\/dd>/s)).toEqual(all);
});
