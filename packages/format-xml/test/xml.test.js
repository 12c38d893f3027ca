import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { toFlatXml, toNestedXml } from '@pincite/format-xml';
import { checkFormat } from '@pincite/testing';
import { written } from 'test-support';
import { describe, expect, test } from 'vitest';
import { jingComplaints, readXml } from '../../../tools/test-support/xml.js';

const SCHEMA = fileURLToPath(new URL('../schema/document.rng', import.meta.url));
const BOOK = readFileSync(new URL('cases/book.sst', import.meta.url), 'utf8');

const read = ([file]) =>
  readXml(file.content, {
    linkOf: ({ ref }) => ref,
    replace: ({ children, attributes }) => (children.length === 0 ? attributes.alt : undefined),
  });

describe.for([
  ['sax', toFlatXml],
  ['dom', toNestedXml],
])('xml-%s', ([name, format]) => {
  test('conforms', () => checkFormat(format, { read }));

  test('is valid by the schema', { tags: 'slow' }, async (context) => {
    expect(await jingComplaints(context, SCHEMA, format)).toBe('');
  });

  test('writes a book', async () => {
    await expect((await written(format, BOOK)).content).toMatchFileSnapshot(
      `cases/book.${name}.xml`,
    );
  });

  test('can leave out the contents', async () => {
    expect((await written(format, BOOK, { contents: false })).content).not.toContain('<contents');
  });
});
