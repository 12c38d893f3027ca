import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { satisfies } from 'semver';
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

/** The folders of the libraries that the package in `folder` depends on. */
function librariesOf(folder) {
  const { paths } = createRequire(join(folder, 'package.json')).resolve;
  return Object.keys(readManifest(folder).dependencies ?? {}).flatMap((name) => {
    const found = paths(name)
      ?.map((parent) => join(parent, name))
      .find(existsSync);
    return found ? realpathSync(found) : [];
  });
}

test('the engines of every library allow the last Node 20, or Yarn 1 would refuse it', () => {
  const folders = new Set(releasedPackages(ROOT).map(({ folder }) => folder));
  for (const folder of folders) for (const library of librariesOf(folder)) folders.add(library);
  const manifests = [...folders].map(readManifest);
  expect(manifests.map(({ name }) => name)).toContain('image-size');
  const refusing = manifests.filter(({ engines }) => !satisfies('20.20.0', engines?.node ?? '*'));
  expect(refusing.map(({ name, version }) => `${name} ${version}`)).toEqual([]);
});
