import { join } from 'node:path';
import { ROOT } from 'test-support';
import { expect, test } from 'vitest';
import { isBundled } from '../../bundle/is-bundled.cjs';
import { readManifest, releasedPackages } from '../workspace.js';
import { succeed } from './support.js';

test('knip finds no unused file, export or dependency', { tags: 'slow' }, async () => {
  const knip = join(ROOT, 'tools/release/node_modules/.bin/knip');
  expect(await succeed(ROOT, [knip, '--no-progress'])).toBe('');
});

test('what a bundle leaves outside is installed with it, as the bundled packages ask', () => {
  const outside = readManifest(ROOT).dependencies;
  const [apps, packages] = [true, false].map((isApp) =>
    releasedPackages(ROOT).filter(({ bin }) => Boolean(bin) === isApp),
  );
  for (const { dependencies } of apps) {
    const installed = Object.entries(dependencies).filter(([name]) => !isBundled(name));
    expect(Object.fromEntries(installed)).toEqual(outside);
  }
  for (const [name, range] of Object.entries(outside)) {
    const asked = packages.flatMap(({ dependencies }) => dependencies?.[name] ?? []);
    expect(new Set(asked), name).toEqual(new Set([range]));
  }
});
