/** @module-tag slow */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, scratch } from 'test-support';
import { expect, test } from 'vitest';
import { readManifest } from '../workspace.js';
import {
  commitAll,
  copyCheckout,
  emptyProject,
  expectWorkingCompiler,
  installed,
  PATIENCE,
  succeed,
} from './support.js';

test('npm installs a working compiler from the repository', { timeout: PATIENCE }, async () => {
  const folder = scratch();
  const repository = await copyCheckout(join(folder, 'repository'));
  // The packages may come from our build cache. With this version, the app itself cannot.
  const app = join(repository, 'apps/pincite');
  const version = `0.0.0-git.${Date.now()}`;
  writeFileSync(join(app, 'package.json'), JSON.stringify({ ...readManifest(app), version }));
  await commitAll(repository);

  const project = emptyProject(join(folder, 'project'));
  await succeed(project, ['npm', 'install', `git+${pathToFileURL(repository)}`], {
    TURBO_CACHE_DIR: join(ROOT, '.turbo/cache'),
  });
  expect(await installed(project, 'pincite', '--version')).toBe(`${version}\n`);
  await expectWorkingCompiler(project);
});
