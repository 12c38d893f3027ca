import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pincite, ROOT, run, scratch } from 'test-support';
import { expect, test } from 'vitest';

const scaffold = (cwd, ...args) =>
  run(process.execPath, [join(ROOT, 'tools/new-format/new-format.js'), ...args], {
    env: { INIT_CWD: cwd },
  });

/** Links just what the package declares, from this checkout. */
function install(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.devDependencies })) {
    const link = join(folder, 'node_modules', name);
    const target = name.replace(/^(?:@pincite\/)?/, (ours) =>
      ours ? 'packages/' : 'node_modules/',
    );
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, target), link, 'junction');
  }
}

function expectToBuildAndConform(folder) {
  install(folder);
  const tool = (name, ...args) => run(join(ROOT, 'node_modules/.bin', name), args, { cwd: folder });
  expect(tool('tsc')).toMatchObject({ status: 0, stdout: '' });
  expect(tool('vitest', 'run')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('1 passed'),
  });
}

test('a new format builds, conforms, and works as a plugin', { tags: 'slow' }, () => {
  const cwd = scratch({ 'tides.sst': ':A~ Tides\n\nThe harbour dries.' });
  expect(scaffold(cwd, 'tide-table', 'mine').stdout).toContain('Made pincite-format-tide-table');
  const folder = join(cwd, 'mine');
  expectToBuildAndConform(folder);
  const { stdout } = pincite(['convert', 'tides.sst', '-t', 'tide-table', '--plugin', './mine'], {
    cwd,
  });
  expect(stdout).toBe('# Tides [1]\n\nThe harbour dries. [2]\n');
  expect(readFileSync(join(folder, 'README.md'), 'utf8')).toContain(stdout);
});

// The fixture stands for the formats that others have written. Mend the packages, never the fixture.
test('a format made by the released scaffold still builds and conforms', { tags: 'slow' }, () => {
  const folder = scratch();
  cpSync(join(ROOT, 'tools/test/fixtures/released-format'), folder, { recursive: true });
  expectToBuildAndConform(folder);
});

test('it refuses a bad name, and a folder that exists', () => {
  const cwd = scratch({ 'mine/notes.txt': 'Mine' });
  expect(scaffold(cwd, 'Tide Table', 'other').stderr).toContain('NAME must be');
  expect(scaffold(cwd, 'tides', 'mine').stderr).toContain('exists already');
});
