import { toEpub } from '@pincite/format-epub';
import { compile } from '@pincite/model';
import { checkFormat, kindSamples, samples, writeSample } from '@pincite/testing';
import { unzipSync } from 'fflate';
import { need, run, scratch } from 'test-support';
import { expect, test } from 'vitest';
import { readPages } from '../../../tools/test-support/pages.js';

function read([book]) {
  const pages = Object.entries(unzipSync(book.content)).filter(([path]) => path.endsWith('.xhtml'));
  const decoded = pages.map(([path, bytes]) => ({
    path,
    content: new TextDecoder().decode(bytes),
  }));
  return readPages(decoded);
}

test('conforms', () => checkFormat(toEpub, { read, kinds: true }));

const named = (name) => [...samples, ...kindSamples].find((sample) => sample.name === name);

/** epubcheck takes seconds to start and reads one book, so the samples are bound into one. */
function omnibus() {
  const documents = [
    'every-node',
    ...[...samples, ...kindSamples].map(({ name }) => name).filter((name) => name !== 'every-node'),
  ].map((name) => named(name).document());
  const tree = { ...documents[0].tree, children: documents.flatMap((each) => each.tree.children) };
  const assets = new Map(documents.flatMap((each) => [...each.assets]));
  const names = new Map([[tree.metadata.presentation.cover.url, documents[0].cover.name]]);
  const json = JSON.stringify(tree, (key, value) => {
    if (value?.type === 'image') names.set(value.url, value.asset);
    return key === 'ocn' ? undefined : value;
  });
  return compile(JSON.parse(json), {
    report: { warn() {} },
    readImage: (url) => assets.get(names.get(url)),
  });
}

test.for([
  { name: 'omnibus', document: omnibus },
  named('arabic'),
  named('mixed-directions'),
  named('empty'),
])('epubcheck accepts $name', { tags: 'slow' }, async (sample, context) => {
  const epubcheck = need(context, 'epubcheck');
  const [{ content }] = await writeSample(toEpub, sample);
  const args = [
    '-XX:TieredStopAtLevel=1',
    '-jar',
    epubcheck,
    '--failonwarnings',
    '--quiet',
    'book.epub',
  ];
  const { stderr, status } = run(need(context, 'java'), args, {
    cwd: scratch({ 'book.epub': content }),
  });
  expect(stderr).toBe('');
  expect(status).toBe(0);
});

test('code is highlighted', async () => {
  const [{ content }] = await writeSample(toEpub, named('every-node'));
  const text = Buffer.concat(Object.values(unzipSync(content))).toString();
  expect(text).toContain('<span class="hljs-keyword">const</span>');
  expect(text).toContain('.hljs-keyword');
});

const filesOf = async (name) => {
  const [{ content }] = await writeSample(toEpub, named(name));
  return (path) => Buffer.from(unzipSync(content)[`EPUB/${path}`]).toString();
};

test('the manifest names the pages that hold MathML, and no others', async () => {
  const opf = (await filesOf('formulas'))('package.opf');
  expect(opf.match(/href="[^"]*"(?=[^>]*mathml)/g)).toEqual([
    'href="contents.xhtml"',
    'href="page-1.xhtml"',
  ]);
  expect(opf).toContain('properties="nav mathml"');
  expect(opf).toContain('accessibilityFeature">MathML<');
  expect((await filesOf('every-node'))('package.opf')).not.toMatch(/mathml/i);
});

test('details and tabs are unfolded', async () => {
  const page = (await filesOf('callouts'))('page-1.xhtml');
  expect(page).toMatch(/Folded summary.*Concealed reasoning.*Rowing.*Ship oars/s);
  expect(page).not.toMatch(/<details|<summary/);
});

test('languages and directions are marked, for XML too', async () => {
  const page = (await filesOf('mixed-languages'))('page-1.xhtml');
  expect(page).toContain('<span xml:lang="fr" lang="fr">à bientôt</span>');
  expect(page).toMatch(/<p xml:lang="he"[^>]* dir="rtl"><a class="ocn"[^>]* dir="ltr">/);
  expect(page).toContain('<code dir="ltr">lamp.start()</code>');
});

test.for([
  ['images', ['textual', 'visual']],
  ['every-node', ['textual']],
])('the access modes of %s are %s', async ([name, modes]) => {
  const [{ content }] = await writeSample(toEpub, named(name));
  const opf = Buffer.from(unzipSync(content)['EPUB/package.opf']).toString();
  expect(opf.match(/(?<=accessMode">)\w+/g)).toEqual(modes);
});
