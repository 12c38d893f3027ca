import { fileURLToPath } from 'node:url';
import { toFb2 } from '@pincite/format-fb2';
import { checkFormat } from '@pincite/testing';
import { expect, test } from 'vitest';
import { jingComplaints, readXml } from '../../../tools/test-support/xml.js';

const read = ([file]) =>
  readXml(file.content, {
    linkOf: (attributes) => attributes['l:href']?.match(/^#(.*)/)?.[1],
    replace: ({ name }) => (name === 'description' || name === 'binary' ? '' : undefined),
  });

test('keeps every word and number', () => checkFormat(toFb2, { read, kinds: true }));

test('nests and orders its elements as FictionBook demands', { tags: 'slow' }, async (context) => {
  const schema = fileURLToPath(new URL('fixtures/fictionbook.rnc', import.meta.url));
  expect(await jingComplaints(context, schema, toFb2)).toBe('');
});
