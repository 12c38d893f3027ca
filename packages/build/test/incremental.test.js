import { mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { scratch } from 'test-support';
import { expect, test } from 'vitest';
import { built, catalogueIn, config, contentOf, filesIn, read, snapshot, sst } from './support.js';

const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="9"/>`;
const DRAFT = config({ documents: { 'b.sst': { draft: true } } });

const LIBRARY = {
  'en/a.ssm': sst('A', '<< part.ssi\n\nSee { b }b.sst#two here.'),
  'en/part.ssi': 'A part.\n\n{ pic.svg "A picture" }image\n',
  'en/pic.svg': svg(5),
  'en/b.sst': sst('B'),
  'de/b.sst': sst('B auf Deutsch'),
  'en/c.sst': sst('C', '{ pic.svg "The same" }image'),
};

function put(cwd, path, content) {
  mkdirSync(dirname(join(cwd, path)), { recursive: true });
  writeFileSync(join(cwd, path), content);
}

test('a second build rewrites nothing, and repeats the warnings', async () => {
  const cwd = scratch({ ...LIBRARY, 'en/d.sst': sst('D', '{ lost }nowhere.sst') });
  const site = join(cwd, '_site');
  const times = () => filesIn(site).map((path) => [path, statSync(join(site, path)).mtimeMs]);
  const first = await built(cwd);
  const before = times();
  const second = await built(cwd);
  expect(second.rebuilt).toEqual([]);
  expect(second.rules).toEqual(['broken-link']);
  expect(second.diagnostics).toEqual(first.diagnostics);
  expect(times()).toEqual(before);
  expect((await built(cwd, { force: true })).rebuilt).toHaveLength(5);
  expect((await built(cwd, { version: 'next' })).rebuilt).toHaveLength(5);
});

test.for([
  ['an include', 'en/part.ssi', 'Another part.', ['en/a.ssm']],
  ['an image', 'en/pic.svg', svg(6), ['en/a.ssm', 'en/c.sst']],
  ['the words of a link target', 'en/b.sst', sst('B', 'Other.'), ['en/b.sst']],
  ['the number of a link target', 'en/b.sst', sst('B', 'One.\n\nTwo.'), ['en/a.ssm', 'en/b.sst']],
  ['the title of a translation', 'de/b.sst', sst('Neu'), ['de/b.sst', 'en/b.sst']],
  [
    'settings that were absent',
    'de/_sisu/sisu_document_make',
    '@make:\n :num_top: 1\n',
    ['de/b.sst'],
  ],
  ['a damaged output', '_site/en/txt/c.txt', 'Scribbles', ['en/c.sst']],
])('a change of %s rebuilds what depends on it', async ([, path, content, expected]) => {
  const cwd = scratch(LIBRARY);
  await built(cwd);
  put(cwd, path, content);
  expect((await built(cwd)).rebuilt).toEqual(expected);
});

test("a removed source takes its output and rows along, but nobody else's files", async () => {
  const cwd = scratch(LIBRARY);
  await built(cwd);
  put(cwd, '_site/en/html/c/mine.txt', 'mine');
  put(cwd, '_site/en/txt/c.txt', 'now mine');
  rmSync(join(cwd, 'en/c.sst'));
  await built(cwd);
  const files = filesIn(join(cwd, '_site'));
  expect(files.filter((path) => /\/c[./]/.test(path))).toEqual([
    'en/html/c/mine.txt',
    'en/txt/c.txt',
  ]);
  expect(files.filter((path) => path.includes('images/pic'))).toHaveLength(1);
  const { documents } = await contentOf(join(cwd, '_site/pincite.db'));
  expect(documents.map(({ id }) => id)).toEqual(['a', 'b', 'b']);
});

test('what the command line leaves out is left alone', async () => {
  const cwd = scratch(LIBRARY);
  await built(cwd);
  const files = () => filesIn(join(cwd, '_site')).filter((path) => !path.startsWith('.'));
  const before = files();
  await built(cwd, { locations: ['en/a.ssm'] });
  await built(cwd, { locations: ['de'] });
  expect(catalogueIn(cwd)).toHaveLength(4);
  expect(read(cwd, '_site/en/html/a.html')).toContain('html/b/two.html#o4');
  await built(cwd, { formats: ['text'] });
  expect(files()).toEqual(before);
});

test('a document with an error keeps its last good output, and is tried again', async () => {
  const cwd = scratch(LIBRARY);
  await built(cwd);
  const before = await snapshot(join(cwd, '_site'));
  renameSync(join(cwd, 'en/part.ssi'), join(cwd, 'away'));
  for (const _ of [1, 2]) expect((await built(cwd)).statuses['en/a.ssm']).toBe('failed');
  expect(await snapshot(join(cwd, '_site'))).toEqual(before);
});

test('a format that fails stops no other', async () => {
  const cwd = scratch({ 'a.sst': sst('Unwritable') });
  for (const _ of [1, 2])
    expect((await built(cwd, { formats: ['context', 'text'] })).rules).toEqual(['format-failed']);
  expect(read(cwd, '_site/en/txt/a.txt')).toContain('Words.');
});

test('a site is the same wherever its sources lie, and names no absolute path', async () => {
  const files = {
    ...LIBRARY,
    'en/d.sst': sst('D', '{ lost }nowhere.sst { map }../map.pdf'),
    'map.pdf': 'map',
  };
  const [one, other, elsewhere] = [scratch(files), scratch(files), scratch()];
  await built(one);
  await built(elsewhere, { locations: [other] });
  const site = await snapshot(join(one, '_site'));
  expect(await snapshot(join(elsewhere, '_site'))).toEqual(site);
  expect(JSON.stringify(site)).not.toContain(one);
});

test('no records are kept unless a format needs them', async () => {
  const cwd = scratch(LIBRARY);
  await built(cwd, { formats: ['html'] });
  expect(filesIn(join(cwd, '_site')).filter((path) => path.includes('records'))).toEqual([]);
});

const BODIES = [
  'Plain.',
  'One.\n\nTwo.\n\n1~extra Extra\n\nThree.',
  '{ b }b.sst#two and { a [3sS]}a.sst',
  '{ deep }b/one.sst and { named }../named/toc.html#3',
  '<< ../part.ssi',
  '{ pic.svg "A picture" }image { map }../map.pdf',
];
const SOURCES = ['en/a.ssm', 'en/b.sst', 'de/b.sst', 'en/b/one.sst', 'de/a.ssm'];
const CONFIGS = [
  config({}),
  DRAFT,
  config({ layout: 'filetype', title: 'Shelf' }),
  config({ layout: 'document', formats: ['html', 'context', 'site'] }),
  config({ exclude: ['de'], formats: ['html-segments', 'sqlite'] }),
  config({ documents: { 'en/b.sst': { id: 'named' } }, options: { text: { width: 40 } } }),
];
const oneOf = (values) => fc.constantFrom(...values);
const edits = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.tuple(
      oneOf(SOURCES),
      fc.tuple(oneOf(['X', 'Y']), oneOf(BODIES)).map((parts) => sst(...parts)),
    ),
  },
  {
    weight: 2,
    arbitrary: fc.tuple(oneOf([...SOURCES, 'en/pic.svg', 'map.pdf']), fc.constant(undefined)),
  },
  { weight: 2, arbitrary: fc.tuple(fc.constant('pincite.config.yaml'), oneOf(CONFIGS)) },
  {
    weight: 1,
    arbitrary: fc.tuple(oneOf(['en/pic.svg', 'map.pdf', 'part.ssi']), oneOf([svg(1), svg(2)])),
  },
);

test('after any edits, an incremental build equals a clean one', { tags: 'slow' }, async () => {
  const property = fc.asyncProperty(
    fc.array(edits, { minLength: 6, maxLength: 6 }),
    async (steps) => {
      const start = Object.fromEntries(SOURCES.map((path, at) => [path, sst('X', BODIES[at + 1])]));
      const cwd = scratch({
        ...start,
        'part.ssi': 'Part.',
        'map.pdf': 'map',
        'z.sst': sst('Z', BODIES[2]),
      });
      await built(cwd);
      for (const [path, content] of steps) {
        if (content === undefined) rmSync(join(cwd, path), { force: true });
        else put(cwd, path, content);
        const output = scratch();
        const [incremental, clean] = [await built(cwd), await built(cwd, { output })];
        expect(await snapshot(join(cwd, '_site'))).toEqual(await snapshot(output));
        expect(new Set(incremental.diagnostics)).toEqual(new Set(clean.diagnostics));
      }
    },
  );
  await fc.assert(property, {
    seed: 7,
    numRuns: Number(process.env.RUNS ?? 5),
    endOnFailure: true,
  });
});
