import { gzipSync } from 'node:zlib';
import { configJsonSchema, findSources, loadProject, Toolchain } from '@pincite/build';
import { ROOT, scratch } from 'test-support';
import { expect, test } from 'vitest';
import { built, catalogueIn, config, read, sst, toolchain } from './support.js';

const load = (yaml, request) =>
  loadProject({
    cwd: scratch({ 'pincite.config.yaml': yaml, 'a.sst': sst('A') }),
    toolchain,
    ...request,
  });

test.for([
  ['version: 1\ntitel: x', 2, 'Did you mean "title"?'],
  ['version: 1\ntargets:\n  web:\n    formts: [html]', 4, 'Did you mean "formats"?'],
  ['version: 1\nformats:\n  - html\n  - txet', 4, 'Did you mean "text"?'],
  ['version: 1\noptions:\n  text:\n    widht: 9', 4, 'Did you mean "width"?'],
  ['version: 1\nlayout: filetyp', 2, 'Did you mean "filetype"?'],
  ['version: 1\nmarkups:\n  .txt: sisou', 3, 'Did you mean "sisu"?'],
  ['version: 1\nnumbers: maybe', 2, 'true or false'],
  ['version: 1\ntitle: a\ntitle: b', 3, 'unique'],
  ['title: x', 1, 'start with "version: 1"'],
  ['', 1, 'start with "version: 1"'],
  ['version: 2\nfuture: yes', 1, 'upgrade Pincite'],
  ['version: 1\ntargets:\n  a: {extends: a}', 3, 'a → a'],
  ['version: 1\noutput: ../elsewhere', 2, 'outside the project'],
  ['version: 1\nsources: ["{..,x}/*"]', 2, 'outside the project'],
  ['version: 1\nstyleSheets: [../a.css]', 2, 'no file in the project'],
  ['version: 1\nfooter: "[x](javascript:void)"', 2, 'safe'],
  ['version: 1\nallowRaw: true', 2, 'There is no key "allowRaw"'],
])('%j is refused at line %i', async ([yaml, line, words]) => {
  await expect(load(yaml)).rejects.toMatchObject({
    diagnostics: [{ line, message: expect.stringContaining(words) }],
  });
});

test('a configuration is read as people save and write it', async () => {
  const text =
    '\ufeffVersion: 1\r\nTitle: Bücher \r\nbaseurl: https://example.org\r\nformats: text\r\nexclude:\r\n';
  const { options } = await load(Buffer.from(text, 'utf16le'));
  expect(options).toMatchObject({
    site: { title: 'Bücher' },
    formats: ['text'],
    baseUrl: 'https://example.org/',
  });
});

test('targets derive from one another, and the command line overrides them', async () => {
  const targets = {
    web: { formats: ['html', 'site'], exclude: ['b.sst'], options: { text: { width: 50 } } },
    small: { extends: 'web', exclude: ['notes'], title: 'Small' },
  };
  const names = ['a.sst', 'b.sst', 'c.sst', 'deep/notes/d.sst'];
  const cwd = scratch({
    ...Object.fromEntries(names.map((name) => [name, sst(name)])),
    'pincite.config.yaml': config({ title: 'All', exclude: ['c.*'], targets }),
  });
  const optionsFor = async (request) => (await loadProject({ cwd, toolchain, ...request })).options;
  expect((await optionsFor({})).sources).toHaveLength(3);
  expect(await optionsFor({ target: 'small' })).toMatchObject({
    sources: [{ id: 'a' }],
    formats: ['html', 'site'],
    formatOptions: { text: { width: 50 } },
    site: { title: 'Small' },
  });
  expect((await optionsFor({ target: 'small', formats: ['text'] })).formats).toEqual(['text']);
  await expect(optionsFor({ target: 'smal' })).rejects.toThrow('Did you mean "small"?');
});

test('the project gives markups, default metadata and ids', async () => {
  const cwd = scratch({
    'texts/sub/a.book': sst('A'),
    'texts/b.sst': sst('B', 'Words.', '@creator:\n :author: Harbour Board'),
    'pincite.config.yaml': config({
      sources: ['texts'],
      language: 'de',
      markups: { book: 'sisu' },
      metadata: { authors: ['Tide Office'] },
      documents: { 'texts/b.sst': { id: 'byelaws' } },
    }),
  });
  await built(cwd);
  expect(
    catalogueIn(cwd).map(({ id, language, metadata }) => [id, language, metadata.authors[0].name]),
  ).toEqual([
    ['byelaws', 'de', 'Harbour Board'],
    ['sub/a', 'de', 'Tide Office'],
  ]);
  expect((await built(cwd, { locations: ['texts/sub/a.book'] })).statuses).toEqual({
    'sub/a.book': 'unchanged',
  });
});

test('in a folder a parser can claim by content, and the rest is passed over', async () => {
  const howto = {
    name: 'howto',
    extensions: [],
    possibleExtensions: [''],
    recognizes: (start) => start.includes('HOWTO'),
  };
  const cwd = scratch({
    'Tides.gz': gzipSync(`Tides HOWTO\n${Array.from({ length: 9000 }, (_, at) => at * at)}`),
    Makefile: 'all:',
    'old/.pincite/version': '1',
    'old/Moon': 'Moon HOWTO',
  });
  const skipped = [];
  const options = {
    cwd,
    toolchain: new Toolchain([{ parsers: [howto] }]),
    onSkip: (_, reason) => skipped.push(reason),
  };
  expect(await findSources(['.'], options)).toMatchObject([{ id: 'Tides' }]);
  expect(skipped).toEqual(['it holds output', 'no markup claims it']);
});

test('the manual names every key of the JSON Schema', async () => {
  const { properties, required } = await configJsonSchema();
  expect(required).toEqual(['version']);
  for (const key of Object.keys(properties))
    expect(read(ROOT, 'docs/guide/projects.md')).toContain(`\`${key}\``);
});

test('the home page may lie outside the project, if the command line allows that', async () => {
  const top = scratch({
    'welcome.sst': sst('Welcome'),
    'docs/a.sst': sst('A'),
    'docs/pincite.config.yaml': config({ home: '../welcome.sst', formats: ['html', 'site'] }),
  });
  const cwd = `${top}/docs`;
  await expect(built(cwd)).rejects.toThrow('is no file in the project');
  await built(cwd, { allowOutside: true });
  expect(JSON.parse(read(cwd, '_site/index.html')).home).toBe('Welcome');
});
