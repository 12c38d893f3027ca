import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { accessibilityFaults, browserPage, ROOT, run, scratch } from 'test-support';
import { expect, test } from 'vitest';
import { manualPages, textOf } from './manual-pages.js';

const GROUPS = ['Guide', 'Markups', 'Reference', 'Developers'];

function deadLinks(site) {
  const isDead = (url) =>
    !existsSync(fileURLToPath(url)) ||
    (url.hash && !readFileSync(url, 'utf8').includes(`id="${decodeURI(url.hash.slice(1))}"`));
  return readdirSync(site, { recursive: true })
    .filter((path) => path.endsWith('.html'))
    .flatMap((path) => {
      const page = pathToFileURL(join(site, path));
      const links = readFileSync(page, 'utf8').matchAll(/<\w[^<>]* (?:href|src)="([^"]*)"/g);
      return [...links].map(([, link]) => new URL(link, page));
    })
    .filter((url) => url.protocol === 'file:' && isDead(url))
    .map(String);
}

test('the manual builds as a site without a warning, and can be searched', {
  tags: 'slow',
}, async (context) => {
  const site = scratch();
  const built = run('npm', ['run', '--silent', 'docs', '--', '--output', site], { cwd: ROOT });
  expect(built.status, built.stderr).toBe(0);
  expect(deadLinks(site)).toEqual([]);

  const page = await browserPage(context);
  await page.goto(pathToFileURL(join(site, 'index.html')).href);
  expect(await accessibilityFaults(page)).toEqual([]);
  expect(await page.locator('main h2').allTextContents()).toEqual(GROUPS);
  await page.getByRole('link', { name: 'Search', exact: true }).first().click();
  await page.getByRole('searchbox').fill('"British statutes"');
  await page.keyboard.press('Enter');
  await page.locator('.hit-link').click();
  expect(await page.locator(':target').textContent()).toContain('always room between two numbers');
});

test("the README's table leads to every page", () => {
  const readme = textOf('README.md');
  expect(manualPages().filter((page) => !readme.includes(`](${page})`))).toEqual([]);
});

test("the manual's first page leads to every other page", () => {
  const index = textOf('docs/README.md');
  const unlisted = manualPages().filter(
    (page) => !index.includes(`](${page.replace('docs/', '')})`),
  );
  expect(unlisted).toEqual(['docs/README.md']);
});
