/** @module-tag slow */
// Every package's README has a JavaScript example. It runs against the built packages, and prints
// what the `text` block after it shows.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { linkPackages, ROOT, run, scratch } from 'test-support';
import { expect, test } from 'vitest';

const packages = readdirSync(join(ROOT, 'packages'));

test.for(packages)('the example of %s runs', (name) => {
  const readme = readFileSync(join(ROOT, 'packages', name, 'README.md'), 'utf8');
  const [, example, output] = /```js\n(.*?)```\n.*?```text\n(.*?)```/s.exec(readme) ?? [];
  expect(output, 'a js block, then a text block').toBeDefined();
  const cwd = scratch({ 'example.mjs': example });
  linkPackages(cwd);
  const { stdout, stderr, status } = run(process.execPath, ['example.mjs'], { cwd });
  expect(status, stderr).toBe(0);
  expect(stdout.trim()).toBe(output.trim());
});
