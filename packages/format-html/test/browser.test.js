/** @module-tag slow */
import { pathToFileURL } from 'node:url';
import { toHtml, toHtmlSegments } from '@pincite/format-html';
import { accessibilityFaults, browserPage, scratch, written } from 'test-support';
import { expect, test } from 'vitest';

const PILOT = `@title: The Harbour Pilot
 :subtitle: Notes for visiting boats

@creator:
 :author: Harbour Office

:A~ @title @author

1~approach The approach

Keep the beacon to port.~{ It was rebuilt after the storm. }~ Then turn north.
={ beacon }

The tables are at https://example.org/${'tide-tables/'.repeat(12)} for all to read.

code{

berth --length 12 ${'--with-a-long-option '.repeat(8)}

}code

table{~h c3; 30; 30; 40;

Berth
Depth
${'Remarks'.repeat(12)}

North
2 m
Dries

}table

1~fees Fees

_* A night is free.
`;

/** The address of a folder that holds the document in both forms. */
async function published() {
  const outputs = await Promise.all([toHtml, toHtmlSegments].map((each) => written(each, PILOT)));
  const files = outputs.flatMap((output) => output.files);
  const folder = scratch(Object.fromEntries(files.map(({ path, content }) => [path, content])));
  return pathToFileURL(folder).href;
}

const highlighted = (page) =>
  page.$$eval('main [id]', (elements) =>
    elements.filter((each) => getComputedStyle(each).boxShadow !== 'none').map(({ id }) => id),
  );

test('numbers and notes are links that work without script', async (context) => {
  const page = await browserPage(context, { javaScriptEnabled: false });
  const folder = await published();
  for (const file of ['test.html', 'test/approach.html']) {
    for (const anchor of ['o3', '3']) {
      await page.goto(`${folder}/${file}#${anchor}`);
      expect(await highlighted(page)).toEqual(['o3']);
    }
    await page.getByRole('link', { name: '4', exact: true }).click();
    expect(page.url()).toBe(`${folder}/${file}#o4`);
    expect(await highlighted(page)).toEqual(['o4']);

    await page.locator('[role=doc-noteref]').click();
    expect(await page.innerText(':target')).toContain('rebuilt after the storm');
    await page.locator('[role=doc-backlink]').click();
    expect(await page.locator('#o3 :target').count()).toBe(1);
  }
});

test('the number is not copied with the text', async (context) => {
  const page = await browserPage(context, { permissions: ['clipboard-read'] });
  await page.goto(`${await published()}/test/fees.html`);
  await page.evaluate(() => getSelection().selectAllChildren(document.querySelector('main')));
  await page.keyboard.press('ControlOrMeta+c');
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied.trim().split(/\n+/)).toEqual(['Fees', 'A night is free.']);
});

test('on a phone nothing scrolls sideways, and axe-core finds nothing', async (context) => {
  const page = await browserPage(context, { viewport: { width: 320, height: 640 } });
  const folder = await published();
  const visits = [
    ['test.html#o3', 'light'],
    ['test.html#o3', 'dark'],
    ['test/index.html', 'light'],
    ['test/approach.html#n1', 'dark'],
    ['test/book-index.html', 'light'],
  ];
  for (const [file, colorScheme] of visits) {
    await page.emulateMedia({ colorScheme });
    await page.goto(`${folder}/${file}`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), file).toBe(320);
    expect(await accessibilityFaults(page), file).toEqual([]);
  }
}, 120_000);

test('print is black on white, with the numbers and without the navigation', async (context) => {
  const page = await browserPage(context, { colorScheme: 'dark' });
  await page.emulateMedia({ media: 'print' });
  await page.goto(`${await published()}/test/approach.html`);
  expect(await page.$eval('#o3', (each) => getComputedStyle(each).color)).toBe('rgb(0, 0, 0)');
  expect(await page.isVisible('#o3 .ocn')).toBe(true);
  expect(await page.getByRole('navigation').count()).toBe(0);
});
