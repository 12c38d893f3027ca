import { toText } from '@pincite/format-text';
import { casesIn, written } from 'test-support';
import { expect, test } from 'vitest';
import { writtenKinds, writtenMarkdown } from '../../../tools/test-support/kinds.js';

test.for(casesIn(new URL('cases', import.meta.url), '.sst', '.txt'))(
  '$file',
  async ({ input, expected }) => {
    const { content } = await written(toText, input, { width: 50 });
    await expect(content).toMatchFileSnapshot(expected);
  },
);

test('a word longer than the line is not cut', async () => {
  const address = `https://example.org/${'tide/'.repeat(20)}`;
  const { content } = await written(toText, `See ${address} today.`, { width: 30 });
  expect(content).toContain(`See\n${address}\ntoday. [1]`);
});

test('notes can follow their passage', async () => {
  const { content } = await written(toText, 'One.~{ Aside. }~\n\nTwo.', { notes: 'foot' });
  expect(content).toContain('One.[^1] [1]\n\n[^1] Aside.\n\nTwo. [2]');
  expect(content).not.toContain('Notes');
});

test('numbers and contents can be left out', async () => {
  const { content } = await written(toText, '1~ Tides\n\nText.', {
    numbers: false,
    contents: false,
  });
  expect(content).not.toMatch(/\d|Contents/);
});

test('lines can end in CRLF', async () => {
  const { content } = await written(toText, 'One.\n\nTwo.', { 'line-ends': 'crlf' });
  expect(content).toContain('One. [1]\r\n\r\nTwo. [2]\r\n');
});

test('formulas, callouts and true tables are readable', async () => {
  const { content, rules } = await writtenKinds(toText, { width: 60 });
  await expect(content).toMatchFileSnapshot('cases/kinds.txt');
  expect(rules).toEqual([]);
});

test('a list of tables shows a formula as its caption does', async () => {
  const text = '---\nlot: true\n---\n| a |\n|-|\n| b |\n\n: On $\\frac12$ {#tbl:a}';
  const { content } = await writtenMarkdown(toText, text);
  expect(content.match(/On 1\/2/g)).toHaveLength(2);
});
