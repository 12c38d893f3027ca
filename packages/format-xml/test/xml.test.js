import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { toFlatXml, toNestedXml } from '@pincite/format-xml';
import { checkFormat } from '@pincite/testing';
import { written } from 'test-support';
import { describe, expect, test } from 'vitest';
import { jingComplaints, readXml, textIn } from '../../../tools/test-support/xml.js';

const SCHEMA = fileURLToPath(new URL('../schema/document.rng', import.meta.url));
const BOOK = readFileSync(new URL('cases/book.sst', import.meta.url), 'utf8');

/** The attributes that stand for words: an image's description, a list's label, an equation's number. */
function shown({ name, children, attributes: { alt, label, number } }) {
  if (children.length === 0) return alt;
  if (!label && !(name === 'formula' && number)) return undefined;
  const inner = children.map((child) => textIn(child, shown)).join('');
  return label ? `${label} ${inner}` : `${inner} (${number})`;
}

const read = ([file]) =>
  readXml(file.content, {
    linkOf: ({ ref }) => ref,
    replace: shown,
  });

describe.for([
  ['sax', toFlatXml],
  ['dom', toNestedXml],
])('xml-%s', ([name, format]) => {
  test('conforms', () => checkFormat(format, { read, kinds: true }));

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
