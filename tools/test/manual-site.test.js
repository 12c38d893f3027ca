import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { accessibilityFaults, browserPage, ROOT, run, scratch } from 'test-support';
import { expect, test } from 'vitest';
import { manualPages } from './manual-pages.js';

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

test('the manual builds as a site without a warning, and can be searched', async (context) => {
  const site = scratch();
  const built = run('npm', ['run', '--silent', 'docs', '--', '--output', site], { cwd: ROOT });
  expect(built.status, built.stderr).toBe(0);
  expect(deadLinks(site)).toEqual([]);

  const page = await browserPage(context);
  await page.goto(pathToFileURL(join(site, 'index.html')).href);
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.getByRole('link', { name: 'Search', exact: true }).click();
  await page.getByRole('searchbox').fill('"British statutes"');
  await page.keyboard.press('Enter');
  await page.locator('.hit-link').click();
  expect(await page.locator(':target').textContent()).toContain('always room between two numbers');
});

test("the README's table leads to every page", () => {
  const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
  expect(manualPages().filter((page) => !readme.includes(`](${page})`))).toEqual([]);
});
