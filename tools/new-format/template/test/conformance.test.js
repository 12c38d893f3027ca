import { checkFormat, readBracketed } from '@pincite/testing';
import { test } from 'vitest';
import { toSkeleton } from '../src/index.js';

// As the format takes shape, read it back with a parser that you did not write.
const read = ([file]) => readBracketed(file.content);

test('keeps every word and number', () => checkFormat(toSkeleton, { read, kinds: true }), 60_000);
