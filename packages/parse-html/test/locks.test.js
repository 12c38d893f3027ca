// The locks were written by a release that misread these cases.
import { readFileSync } from 'node:fs';
import { parseLock, revise } from '@pincite/cite/editions';
import { parseHtml } from '@pincite/parse-html';
import { compiled } from 'test-support';
import { expect, test } from 'vitest';

const contentOf = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

// A number that is missing was that of hidden text, a note, a blank line or a wiki's control.
test.for([
  ['css-faces', '1 2 3'],
  ['formulas', '1 2 2a 3 4 5 6 7 8 9 10'],
  // Its last passage has lost most of its words, which were a frame's fallback, so it counts as new.
  ['google-docs', '1 2 3 4 5 6 8 12'],
  ['heading-note', '1 2'],
  ['hidden', '1 3'],
  ['html-notes', '1 2'],
  ['mathml', '1'],
  ['quote-marks', '1'],
  ['ruby', '1'],
  ['wiki', '2 4 5 7 8 9 11'],
  ['word', '1 2 3 4 5 6 7'],
  ['word-numbers', '1 2 3 4 6 7 8'],
])('a lock carries the numbers of %s across the corrected reading', ([name, expected]) => {
  const lock = parseLock(contentOf(`locks/${name}.html.lock`));
  let numbers;
  compiled(contentOf(`cases/${name}.html`), {
    parse: parseHtml,
    renumber: (nodes) => {
      numbers = revise(lock, nodes).numbers;
    },
  });
  expect(numbers.join(' ')).toBe(expected);
});
