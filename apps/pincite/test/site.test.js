/** @module-tag slow */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  accessibilityFaults,
  browserPage,
  need,
  PINCITE,
  pincite,
  run,
  scratch,
} from 'test-support';
import { expect, onTestFinished, test } from 'vitest';
import jar from 'vnu-jar';

const pilot = (title, approach, fees) => `@title: ${title}

@creator:
 :author: Harbour Office

@date:
 :published: 2024-03-09

@classify:
 :topic_register: sailing:harbours

:A~ @title

1~${approach}

1~${fees}
`;

// The chapters are named differently in each language: only the numbers agree.
const LIBRARY = {
  'books/en/pilot.sst': pilot(
    'The Harbour Pilot',
    'approach Approach\n\nKeep the beacon to port.',
    'fees Fees\n\nThe first night is free.\n\nA berth costs a shilling.~{ Paid at the office. }~',
  ),
  'books/de/pilot.sst': pilot(
    'Der Hafenlotse',
    'ansteuerung Ansteuerung\n\nDie Bake bleibt an Backbord.',
    'kosten Kosten\n\nDie erste Nacht ist frei.\n\nEin Platz kostet einen Schilling.~{ Im Büro. }~',
  ),
};
const FORMATS = ['-f', 'html,html-segments,text,sqlite,site'];
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

function built(layout = 'language', settings = '', files = {}) {
  const config = `version: 1\nlayout: ${layout}\n${settings}`;
  const cwd = scratch({ ...LIBRARY, ...files, 'pincite.config.yaml': config });
  const { status, stderr } = pincite(['build', 'books', ...FORMATS], { cwd });
  expect(status, stderr).toBe(0);
  return join(cwd, '_site');
}

const fromDisk = (layout) => `${pathToFileURL(built(layout)).href}/`;

/** A plain file host, which has the site under a sub-path. */
async function onFileHost(layout) {
  const folder = built(layout);
  const server = createServer(async ({ url }, response) => {
    const path = decodeURIComponent(/^\/our\/books\/([^?]*)/.exec(url)?.[1] ?? 'outside');
    const content = await readFile(join(folder, path)).catch(() => undefined);
    response.writeHead(content ? 200 : 404, { 'content-type': TYPES[extname(path)] ?? '' });
    response.end(content);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}/our/books/`;
}

function underServe() {
  const args = [PINCITE, 'serve', 'books', ...FORMATS, '--port', '0'];
  const child = spawn(process.execPath, args, { cwd: scratch(LIBRARY) });
  onTestFinished(() => child.kill());
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk) => {
      output += chunk;
      const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(output);
      if (address) resolve(address[0]);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('exit', () => reject(new Error(output)));
  });
}

const click = (target) => target.click();

/** Reaches a control with the Tab key alone, and presses Enter. */
async function press(target) {
  const { keyboard } = target.page();
  await target.waitFor();
  for (let tabs = 0; !(await target.evaluate((each) => each.matches(':focus'))); tabs++) {
    expect(tabs, 'presses of Tab').toBeLessThan(15);
    await keyboard.press('Tab');
  }
  await keyboard.press('Enter');
}

async function expectPassage(page, id, text) {
  const passage = page.locator(`#${id}:target`);
  expect(await passage.innerText()).toContain(text);
  const colour = await passage.evaluate((each) => getComputedStyle(each).backgroundColor);
  expect(colour).not.toBe('rgba(0, 0, 0, 0)');
}

async function copiedBy(use, button) {
  const page = button.page();
  await page.evaluate(() => navigator.clipboard.writeText(''));
  await use(button);
  return (await page.waitForFunction(async () => navigator.clipboard.readText())).jsonValue();
}

async function searchAndCite(page, root, use) {
  await page.goto(`${root}index.html`);
  await use(page.getByRole('link', { name: 'Search' }));
  await page.waitForURL(/search\.html$/);
  await page.getByRole('searchbox').fill('shilling');
  await use(page.getByRole('button', { name: 'Search' }));
  expect(await page.innerText('.hit mark')).toBe('shilling');
  await use(page.locator('.hit-link'));
  await expectPassage(page, 'o6', 'A berth costs a shilling.');

  const tools = page.getByRole('group', { name: 'Passage' });
  const link = await copiedBy(use, tools.getByRole('button', { name: 'Copy link' }));
  expect(link).toBe(page.url());
  expect(await copiedBy(use, tools.getByRole('button', { name: 'Copy citation' }))).toBe(
    `Harbour Office, The Harbour Pilot (2024), ¶ 6. ${link}`,
  );

  await use(tools.getByRole('link', { name: 'Deutsch' }));
  await page.waitForURL(/kosten\.html#o6$/);
  await expectPassage(page, 'o6', 'Ein Platz kostet einen Schilling.');
  await page.getByRole('button', { name: 'Link kopieren' }).waitFor();
}

test.for([
  ['on a file host', () => onFileHost('filetype')],
  ['from a disk', () => fromDisk('document')],
  ['under serve', underServe],
])('a reader searches, cites and changes language %s', async ([, publish], context) => {
  const page = await browserPage(context, { permissions: ['clipboard-read', 'clipboard-write'] });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  const root = await publish();
  await searchAndCite(page, root, click);
  await searchAndCite(page, root, press);
  expect(faults).toEqual([]);
});

test('under serve, search needs no script', async (context) => {
  const page = await browserPage(context, { javaScriptEnabled: false });
  await page.goto(await underServe());
  await page.getByRole('searchbox').fill('beacon');
  await page.keyboard.press('Enter');
  await page.locator('.hit-link').waitFor();
  expect(await page.innerText('main')).not.toContain('JavaScript');
  await page.click('.hit-link');
  await expectPassage(page, 'o3', 'Keep the beacon to port.');
});

test('a document and a number lead to the passage', async (context) => {
  const page = await browserPage(context);
  const root = fromDisk();
  const links = [
    'html/pilot/index.html#5',
    'html/pilot/approach.html#o5',
    'manifest/pilot.html#5-6',
  ];
  for (const link of links) {
    await page.goto(`${root}en/${link}`, { waitUntil: 'commit' });
    await page.waitForURL(/fees\.html#o5$/);
    await expectPassage(page, 'o5', 'The first night');
  }
  await page.getByRole('group', { name: 'Passage' }).waitFor();
  await page.keyboard.press('Escape');
  expect(await page.isVisible('.tools')).toBe(false);
  for (const number of ['5', '6']) {
    await press(page.getByRole('link', { name: number, exact: true }));
    await page.getByRole('status').getByText(`¶ ${number}`).waitFor();
  }

  await page.goto(`${root}en/html/pilot/approach.html#99`, { waitUntil: 'commit' });
  await page.waitForURL(/index\.html#o99$/);
  expect(await page.getByRole('alert').innerText()).toBe('No passage has this number');

  await page.getByRole('link', { name: 'Formats' }).click();
  await page.getByLabel('Go to passage number').fill('3');
  await page.keyboard.press('Enter');
  await expectPassage(page, 'o3', 'Keep the beacon');

  await page.goto(`${root}en/html/pilot/fees.html`);
  await page.getByRole('link', { name: 'Deutsch' }).click();
  await page.waitForURL(/kosten\.html#o4$/);
});

test('every kind of page fits a phone, and axe-core finds nothing', async (context) => {
  const page = await browserPage(context, { viewport: { width: 320, height: 640 } });
  const root = fromDisk();
  const paths = [
    'index.html',
    'search.html?q=night',
    'search.html?q=the&numbers=on',
    'catalogue/authors.html',
    'catalogue/language-de.html',
    'de/manifest/pilot.html',
    'en/html/pilot.html#o6',
    'de/html/pilot/kosten.html#o4',
  ];
  for (const [index, path] of paths.entries()) {
    await page.emulateMedia({ colorScheme: index % 2 ? 'dark' : 'light' });
    await page.goto(root + path);
    if (path.includes('?')) await page.locator('.result-document').waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(320);
    expect(await accessibilityFaults(page), path).toEqual([]);
  }
});

test('a published site with its own home page is valid HTML', async (context) => {
  const java = need(context, 'java');
  const settings = `title: Harbour
baseUrl: https://example.org/library/
home: books/en/welcome.sst
footer: Kept by the [Office](https://example.org/)
`;
  const cwd = built('filetype', settings, {
    'books/en/welcome.sst': ':A~ Welcome\n\nSee { the pilot }pilot.sst first.\n',
  });
  const read = (path) => readFile(join(cwd, path), 'utf8');
  expect(await read('index.html')).toContain('<a href="html/pilot.en/index.html">the pilot</a>');
  const page = await read('html/pilot.de/index.html');
  expect(page).toContain(
    'hreflang="en" href="https://example.org/library/html/pilot.en/index.html"',
  );
  expect(page).toContain('<meta property="og:title" content="Der Hafenlotse">');
  expect(page).toContain('<meta name="DC.creator" content="Harbour Office">');
  expect(await read('sitemap.xml')).toContain('/library/html/pilot.de/kosten.html</loc>');

  const args = ['-XX:TieredStopAtLevel=1', '-jar', jar, '--errors-only', '--skip-non-html', '.'];
  expect(run(java, args, { cwd })).toMatchObject({ stderr: '', status: 0 });
});
