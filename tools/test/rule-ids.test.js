// docs/reference/diagnostics.md lists the rule ids of the source, and no others.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from 'test-support';
import { expect, test } from 'vitest';

const within = (folder, options) => readdirSync(folder, options).map((name) => join(folder, name));
const source = ['packages', 'apps']
  .flatMap((group) => within(join(ROOT, group)))
  .flatMap((folder) => within(join(folder, 'src'), { recursive: true }))
  .filter((path) => path.endsWith('.ts'))
  .map((path) => readFileSync(path, 'utf8'))
  .join('');

const documented = readFileSync(join(ROOT, 'docs/reference/diagnostics.md'), 'utf8')
  .match(/^\|[^|]*/gm)
  .flatMap((cell) => cell.match(/(?<=`)[a-z-]+(?=`)/g) ?? []);

/** The first string that is handed to what reports a fault, or the two that a condition chooses from. */
const REPORTED =
  /(?:\b(?:warn|error|Fault|caught|asText)\([^'`;{]*|\brule(?:Id)?: )'([a-z-]+)'(?: : '([a-z-]+)')?,/g;

test('every rule id that is reported is in the reference', () => {
  const reported = new Set([...source.matchAll(REPORTED)].flatMap(([, a, b]) => (b ? [a, b] : a)));
  expect(reported.size).toBeGreaterThan(100);
  expect([...reported].filter((id) => !documented.includes(id))).toEqual([]);
});

test('every rule id in the reference is in the source, and is listed once', () => {
  expect(documented.filter((id) => !source.includes(`'${id}'`))).toEqual([]);
  expect(documented).toEqual([...new Set(documented)]);
});
