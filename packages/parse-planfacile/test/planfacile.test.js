import { textOf } from '@pincite/model';
import { parsePlanfacile } from '@pincite/parse-planfacile';
import { casesIn, compiled, describeReading } from 'test-support';
import { expect, test } from 'vitest';

const read = (text) => compiled(text, { parse: parsePlanfacile, path: 'test.plf' });

test.for(casesIn(new URL('cases', import.meta.url), '.plf', '.txt'))('$file', async (each) => {
  await expect(describeReading(read(each.input))).toMatchFileSnapshot(each.expected);
});

test('macros that double at each step stop at the limit, and the rest is still read', () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `#define{m${n + 1}}{#m${n}##m${n}#}\n`);
  const { document, messages } = read(
    `#define{m0}{}${doubling.join('')}#idea{a}A#text #m40# and #m1# after#end`,
  );
  expect(messages.map(({ ruleId, line, fatal }) => [ruleId, line, fatal])).toEqual([
    ['endless-macro', 41, true],
  ]);
  expect(textOf(document.passages[1].node)).toBe('and #m1# after');
});

test('values that double at each step stop at the limit too', () => {
  const text = `#define{d}{#1##1#}#idea{a}A#text ${'#d{'.repeat(30)}${'word '.repeat(200)}${'}'.repeat(30)}#end`;
  expect(read(text).messages.map(({ ruleId }) => ruleId)).toContain('endless-macro');
});

test.for(['{', '#dep{', '#x{', '}', '#'])('keeps the words after a long run of %s', (run) => {
  const { document } = read(`#idea{a}A#text ${run.repeat(10_000)} last`);
  expect(textOf(document.passages.at(-1).node)).toMatch(/last$/);
});
