/** @module-tag slow */
// Releases a copy of the checkout to a registry on loopback, as docs/developers/releasing.md says to, and then
// uses the packages as someone would who has only them.
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { browserPage, ROOT } from 'test-support';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { readManifest, releasedPackages } from '../workspace.js';
import { packagingFaults } from './packaging.js';
import { startRegistry } from './registry.js';
import {
  addBook,
  commitAll,
  copyCheckout,
  emptyProject,
  expectWorkingCompiler,
  installed,
  PATIENCE,
  succeed,
  WHOLE_PDF,
} from './support.js';

vi.setConfig({ testTimeout: PATIENCE, hookTimeout: PATIENCE });

const NAMES = releasedPackages(ROOT).map(({ name }) => name);
let folder;
let checkout;
let registry;

async function release() {
  await succeed(checkout, ['npm', 'run', 'changeset', 'version']);
  await commitAll(checkout);
  await registry.release(checkout);
}

async function projectWith(name, ...packages) {
  const project = emptyProject(join(folder, name));
  await registry.install(project, ...packages);
  return project;
}

const packagesIn = async (project) =>
  JSON.parse(await succeed(project, ['npm', 'query', ':root *'])).map(({ name }) => name);
const ours = (names) => names.filter((name) => NAMES.includes(name)).sort();

beforeAll(async () => {
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'pincite-test-')));
  registry = await startRegistry(join(folder, 'registry'));
  checkout = await copyCheckout(join(folder, 'checkout'));
  // Only to install: the release builds, once the versions are set.
  const pnpm = join(ROOT, 'node_modules/.bin/pnpm');
  await succeed(checkout, [pnpm, 'install', '--frozen-lockfile', '--ignore-scripts']);
  await release();
}, PATIENCE);

afterAll(() => {
  registry?.stop();
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}, PATIENCE);

const versionOf = (name) => releasedPackages(checkout).find((each) => each.name === name).version;

test.for(NAMES)(
  '%s is published whole, and passes publint and are-the-types-wrong',
  async (name) => {
    expect(versionOf(name), 'a new package needs a changeset').not.toBe('0.0.0');
    expect(await packagingFaults(await registry.tarball(name, versionOf(name)))).toEqual([]);
  },
);

test('pincite builds and searches a book, and finds a plugin that is installed beside it', async () => {
  const project = await projectWith('compiler', 'pincite');
  expect(ours(await packagesIn(project))).toEqual(['pincite']);
  expect(await installed(project, 'pincite', '--version')).toBe(`${versionOf('pincite')}\n`);
  await expectWorkingCompiler(project);
  expect(
    readFileSync(join(project, 'node_modules/pincite/dist/THIRD-PARTY-NOTICES.txt'), 'utf8'),
  ).toMatch(/^commander .*Permission is hereby granted/ms);

  await registry.install(project, '@pincite/format-fb2');
  const fb2 = await installed(project, 'pincite', 'convert', addBook(project), '-t', 'fb2');
  expect(fb2).toMatch(/<FictionBook.*spare wick/s);
});

test('Yarn 1, which holds every library to its engines, installs a pincite that works', async () => {
  const project = emptyProject(join(folder, 'yarn'));
  await registry.addWithYarn(project, 'pincite');
  await expectWorkingCompiler(project);
});

test('@pincite/compat alone builds a book', async () => {
  const project = await projectWith('compat', '@pincite/compat');
  expect(ours(await packagesIn(project))).toEqual(['@pincite/compat']);
  const book = addBook(project);
  writeFileSync(join(project, '_sisu/sisurc.yml'), `webserv:\n  path: ${join(project, 'www')}\n`);
  await installed(project, 'sisu', '--html', '--pdf', '--papersize=a4', '--sqlite', book);
  const output = (path) => readFileSync(join(project, 'www/compat', path), 'latin1');
  expect(output('en/html/lighthouse.html')).toContain('spare wick');
  expect(output('en/pdf/lighthouse.portrait.a4.pdf')).toMatch(WHOLE_PDF);
  expect(output('en/sql/lighthouse.sql.db')).toMatch(/^SQLite format 3.*spare wick/s);
});

describe('a parser, the model and a format', () => {
  const TEXT = ':A~ Tides\n\nThe harbour "dries" at /{low water}/.';
  const pipeline = (imports, plugin) => `
    import { htmlStringify } from '@pincite/format-html';
    import { numberObjects } from '@pincite/model';
    import { sisuParse } from '@pincite/parse-sisu';
    import { unified } from 'unified';
    ${imports}
    const processor = unified().use(sisuParse).use(numberObjects)${plugin}.use(htmlStringify);
    // @ts-expect-error The tree has real types, so this is not a node of it.
    const wrong: ReturnType<typeof processor.parse>['type'] = 'wrong';
    const stringify: (...args: Parameters<typeof processor.stringify>) => string = processor.stringify;
    console.log(String(await processor.process(${JSON.stringify(TEXT)})));`;
  const PASSAGE = /<p id="o2".*The harbour "dries" at <em>low water<\/em>/;
  let project;

  /** Checks the types of the program and of every library, and runs it. */
  async function compileAndRun(name, program) {
    writeFileSync(join(project, `${name}.ts`), program);
    const tsc = join(ROOT, 'node_modules/.bin/tsc');
    await succeed(project, [
      tsc,
      '--strict',
      '--module',
      'nodenext',
      '--skipLibCheck',
      'false',
      `${name}.ts`,
    ]);
    return succeed(project, [process.execPath, `${name}.js`]);
  }

  beforeAll(async () => {
    const unified = `unified@${readManifest(ROOT).devDependencies.unified}`;
    const packages = ['@pincite/parse-sisu', '@pincite/model', '@pincite/format-html'];
    project = await projectWith('library', unified, ...packages);
  }, PATIENCE);

  test('pull in no driver, PDF engine or command line', async () => {
    const names = await packagesIn(project);
    expect(ours(names)).toEqual([
      '@pincite/format-html',
      '@pincite/math',
      '@pincite/model',
      '@pincite/parse-sisu',
    ]);
    expect(names).toContain('unified');
    expect(names.filter((name) => /sqlite|^pg|typst|resvg|fonts|commander/.test(name))).toEqual([]);
  });

  test('type-check, and compile a document', async () => {
    expect(await compileAndRun('plain', pipeline('', ''))).toMatch(PASSAGE);
  });

  test('bundle for Chromium, and run in it', async (context) => {
    const { outputFiles, warnings } = await build({
      stdin: { contents: pipeline('', ''), loader: 'ts', resolveDir: project },
      bundle: true,
      platform: 'browser',
      format: 'esm',
      write: false,
    });
    expect(warnings).toEqual([]);
    const page = await browserPage(context);
    const printed = new Promise((resolve, reject) =>
      page.on('console', resolve).on('pageerror', reject),
    );
    await page.addScriptTag({ type: 'module', content: outputFiles[0].text });
    expect((await printed).text()).toMatch(PASSAGE);
  });

  test("work with someone else's remark plugin", async () => {
    await registry.install(project, 'remark-smartypants@3.1.0');
    const program = pipeline("import smartypants from 'remark-smartypants';", '.use(smartypants)');
    expect(await compileAndRun('smart', program)).toMatch(
      /<p id="o2".*The harbour “dries” at <em>/,
    );
  });
});

describe('a patch', () => {
  const addChangeset = (name) =>
    writeFileSync(join(checkout, '.changeset/patch.md'), `---\n"${name}": patch\n---\n\nA fix.\n`);

  test('of a package deep in the bundles is planned for them too', async () => {
    addChangeset('@pincite/zip');
    await commitAll(checkout);
    await succeed(checkout, [
      'npm',
      'run',
      'changeset',
      '--',
      'status',
      '--output',
      '../plan.json',
    ]);
    const { releases } = JSON.parse(readFileSync(join(folder, 'plan.json'), 'utf8'));
    const planned = releases.filter(({ type }) => type !== 'none').map(({ name }) => name);
    expect(planned).toEqual(
      expect.arrayContaining(['@pincite/format-odt', 'pincite', '@pincite/compat']),
    );
    expect(planned).not.toContain('@pincite/model');
  });

  test('of a format releases it and the apps, and nothing else, and reaches users', async () => {
    const plugin = join(checkout, 'packages/format-man/src/plugin.ts');
    writeFileSync(plugin, readFileSync(plugin, 'utf8').replace("description: '", '$&Mended: '));
    addChangeset('@pincite/format-man');
    await release();
    const released = [];
    for (const name of NAMES)
      if (Object.keys(await registry.versions(name)).length > 1) released.push(name);
    expect(ours(released)).toEqual(['@pincite/compat', '@pincite/format-man', 'pincite']);
    const project = await projectWith('patched', 'pincite');
    expect(await installed(project, 'pincite', 'formats')).toContain('Mended: ');
  });
});
