import { toText } from '@pincite/format-text';
import { checkFormat, readBracketed } from '@pincite/testing';
import { test } from 'vitest';

const read = ([file]) => readBracketed(file.content);

test.for([{}, { width: 30, notes: 'foot' }])('conforms with the options %o', (options) =>
  checkFormat(toText, { read, kinds: true, options }),
);
