import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { pincite, ROOT, run, scratch } from 'test-support';
import { expect, test } from 'vitest';

const DOCUMENTS = { 'a.sst': ':A~ Ebb\n\nLow water.', 'b.sst': ':A~ Flood\n\nHigh water.' };

const manifest = (version) =>
  JSON.stringify({ version, type: 'module', exports: { './plugin': { import: './plugin.js' } } });

const packageAt = (folder, code) => ({
  [`${folder}/package.json`]: manifest('1.0.0'),
  [`${folder}/plugin.js`]: code,
});

/** The top-level `await` is something that `require` could never load. */
const formatNamed = (name, content = 'document.title') => `
  const { isMainThread } = await import('node:worker_threads');
  const write = (document, { name }) => [{ path: name + '.out', content: ${content} }];
  export default {
    formats: [{ name: '${name}', description: 'A title', suffix: '.out', load: async () => write }],
  };`;

/** A folder with the compiler in its `node_modules`, and a function that runs that copy. */
function installation(files) {
  const cwd = scratch({ ...DOCUMENTS, ...files });
  const home = join(cwd, 'node_modules/pincite');
  const filter = (path) => !path.endsWith('cache');
  for (const part of ['bin', 'dist', 'package.json'])
    cpSync(join(ROOT, 'apps/pincite', part), join(home, part), { recursive: true, filter });
  const installed = (...args) =>
    run(process.execPath, [join(home, 'bin/pincite.js'), ...args], { cwd });
  return { cwd, installed };
}

const output = (cwd, path) => readFileSync(join(cwd, '_site', path), 'utf8');

test('plugins of the installation are found by their names, and others when named', () => {
  const { installed } = installation({
    ...packageAt('node_modules/pincite-format-one', formatNamed('one')),
    ...packageAt('node_modules/@harbour/pincite-plugin-two', formatNamed('two')),
    ...packageAt('node_modules/@pincite/format-three', formatNamed('three')),
    ...packageAt('node_modules/@pincite/format-text', 'throw new Error("built in")'),
    ...packageAt('node_modules/tides', formatNamed('four')),
  });
  const listed = (...flags) => installed('formats', ...flags).stdout.match(/\w+(?= +A title)/g);
  expect(listed()).toEqual(['two', 'three', 'one']);
  expect(listed('--plugin', 'tides', '--plugin', 'tides')).toEqual(['two', 'three', 'one', 'four']);
});

test('nothing is loaded from a folder of documents', () => {
  const cwd = scratch({
    ...DOCUMENTS,
    ...packageAt('node_modules/pincite-format-one', formatNamed('one')),
  });
  const convert = (...flags) => pincite(['convert', 'a.sst', '-t', 'one', ...flags], { cwd });
  expect(convert().stderr).toContain('There is no format "one"');
  expect(convert('--plugin', 'pincite-format-one').stderr).toContain(
    'is not installed beside Pincite',
  );
  expect(convert('--plugin', './node_modules/pincite-format-one').stdout).toBe('Ebb');
});

test('a plugin runs on workers, and its version outdates the cache', () => {
  const folder = 'node_modules/pincite-format-one';
  const { cwd, installed } = installation(
    packageAt(folder, formatNamed('one', '"main " + isMainThread')),
  );
  const build = () => {
    const { status, stderr } = installed('build', 'a.sst', 'b.sst', '-f', 'one', '--jobs', '2');
    expect(status, stderr).toBe(0);
    return output(cwd, 'en/one/a.out');
  };
  expect(build()).toBe('main false');
  writeFileSync(join(cwd, folder, 'plugin.js'), formatNamed('one'));
  expect(build()).toBe('main false');
  writeFileSync(join(cwd, folder, 'package.json'), manifest('1.0.1'));
  expect(build()).toBe('Ebb');
});

test('an edit to a plugin that is being written outdates the cache', () => {
  const cwd = scratch({ ...DOCUMENTS, ...packageAt('mine', formatNamed('one', '"draft"')) });
  const build = () => pincite(['--plugin=./mine', 'build', 'a.sst', '-f', 'one'], { cwd });
  build();
  expect(output(cwd, 'en/one/a.out')).toBe('draft');
  writeFileSync(join(cwd, 'mine/plugin.js'), formatNamed('one'));
  build();
  expect(output(cwd, 'en/one/a.out')).toBe('Ebb');
});

test('a plugin adds a parser and a driver, and its faults are understood', () => {
  const model = pathToFileURL(join(ROOT, 'packages/model/dist/index.js'));
  const code = `import { Fault } from '${model}';
    const parse = ({ text }) => ({
      type: 'root',
      children: text.split(';').map((value) => ({ type: 'paragraph', children: [{ type: 'text', value }] })),
    });
    const open = async (target) => { throw new Fault('usage', target + ' is dry'); };
    export default {
      parsers: [{ name: 'log', description: '', extensions: ['.tide'], load: async () => parse }],
      drivers: [{ name: 'well', description: '', accepts: (target) => target.startsWith('well:'), load: async () => open }],
    };`;
  const cwd = scratch({ 'a.tide': 'Ebb;Flood', ...packageAt('mine', code) });
  const withPlugin = (...args) => pincite([...args, '--plugin', './mine'], { cwd });
  expect(withPlugin('convert', 'a.tide', '-t', 'text').stdout).toContain('Flood [2]');
  expect(withPlugin('db', 'list', '--db', 'well://old')).toMatchObject({
    status: 2,
    stderr: 'error: well://old is dry\n',
  });
});

test.for([
  [{}, 'is not a folder with a readable package.json'],
  [{ 'mine/package.json': '{}' }, 'has no "./plugin" among the exports'],
  [{ 'mine/package.json': manifest('1.0.0') }, 'lacks its ./plugin.js. Is it built?'],
  [packageAt('mine', 'throw new Error("aground")'), 'failed to load: aground'],
  [packageAt('mine', 'export const formats = []'), 'has the wrong shape: its default export must'],
  [packageAt('mine', 'export default { drivers: {} }'), 'has the wrong shape: drivers must be an'],
  [packageAt('mine', 'export default { formats: [null] }'), 'has the wrong shape: formats[0].name'],
  [packageAt('mine', formatNamed('../up')), 'has the wrong shape: formats[0].name must be a small'],
])('a faulty plugin is named, with its fault (%#)', ([files, message]) => {
  const { status, stderr } = pincite(['formats', '--plugin', './mine'], { cwd: scratch(files) });
  expect(stderr).toContain(`error: The plugin ./mine ${message}`);
  expect(status).toBe(2);
});
