// The suite in packages/db holds this index to the same answers as the databases. These tests cover
// what only the static index has: its files, and the script that loads them.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { search } from '@pincite/db';
import { openStaticIndex, SEARCH_SCRIPT, staticIndex } from '@pincite/db-static';
import { browserPage, scratch } from 'test-support';
import { expect, test } from 'vitest';
import { record } from '../../db/test/library.js';

const TIDES = record('tides', 'en', ['High water', 'Low <b>water</b>', 'The harbour dries']);

async function filesOf(records) {
  const files = {};
  for await (const { path, content } of staticIndex(records)) files[path] = content;
  return files;
}

/** Runs a part's file as a page does, and returns the data that it hands over. */
function load(files, name) {
  let data;
  const pinciteSearchPart = (_, given) => {
    data = structuredClone(given);
  };
  runInNewContext(files[`search-index/${name}.js`], { pinciteSearchPart });
  return data;
}

test('a search loads only the text of its hits, and no part twice', async () => {
  const texts = Array.from({ length: 500 }, (_, index) => `Sounding w${index}`);
  const files = await filesOf([TIDES, record('soundings', 'en', texts)]);
  const loaded = [];
  const index = await openStaticIndex(async (name) => {
    loaded.push(name);
    return load(files, name);
  });
  for (const _ of ['first', 'again'])
    expect((await search(index, 'w300')).hits.map(({ ocn }) => ocn)).toEqual(['301']);
  expect(loaded.map((name) => name.split('/')[0])).toEqual(['catalogue', 'words', 'text']);
});

test('an edit renames the parts that it changes, so a cache never mixes two builds', async () => {
  const before = await filesOf([TIDES]);
  const after = await filesOf([record('tides', 'en', ['High water', 'Slack water'])]);
  expect(await filesOf([TIDES])).toEqual(before);
  const rewritten = Object.keys(after).filter(
    (path) => before[path] && before[path] !== after[path],
  );
  expect(rewritten).toEqual(['search-index/catalogue.js']);
});

test('an index of a newer version is refused', async () => {
  const catalogue = { ...load(await filesOf([TIDES]), 'catalogue'), version: 2 };
  await expect(openStaticIndex(async () => catalogue)).rejects.toThrow(/version 2.*reads only 1/);
});

test('the script searches from a disk, and names a missing part', {
  tags: 'slow',
}, async (context) => {
  const files = await filesOf([TIDES]);
  files['search.html'] = `<!doctype html><html lang="en"><meta charset="utf-8">
    <script src="${SEARCH_SCRIPT}" defer></script><input name="q"><div id="results"></div>`;
  const page = await browserPage(context);
  const searchIn = (site) =>
    page.goto(`${pathToFileURL(join(scratch(site), 'search.html'))}?q=low`);

  await searchIn(files);
  expect(await page.textContent('.hit-snippet')).toBe('Low <b>water</b>');
  expect(await page.getAttribute('.hit-link', 'href')).toBe('en/tides.html#o2');
  expect(await page.inputValue('[name=q]')).toBe('low');

  const { 'search-index/catalogue.js': _, ...incomplete } = files;
  await searchIn(incomplete);
  await expect
    .poll(() => page.textContent('#results'), { timeout: 30_000 })
    .toContain('catalogue.js');
});
