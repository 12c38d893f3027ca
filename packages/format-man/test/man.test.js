import { toMan } from '@pincite/format-man';
import { checkFormat } from '@pincite/testing';
import { need, run, written } from 'test-support';
import { expect, test } from 'vitest';
import { writtenKinds, writtenMarkdown } from '../../../tools/test-support/kinds.js';

const ABOUT_THE_DATE = /missing date|cannot parse date/;

function shown(mandoc, page, ...args) {
  const { stdout } = run(mandoc, ['-K', 'utf-8', '-T', 'utf8', ...args], { input: page });
  // Bold and underlining are written as overstrikes.
  return stdout.replace(/.[\b]/gu, '');
}

test('conforms, as mandoc reads it', async (context) => {
  const mandoc = need(context, 'mandoc');
  const read = ([{ content }]) => {
    const lint = run(mandoc, ['-K', 'utf-8', '-T', 'lint', '-W', 'warning'], { input: content });
    const complaints = lint.stdout.split('\n').filter((line) => line && !ABOUT_THE_DATE.test(line));
    return { text: shown(mandoc, content), complaints };
  };
  await checkFormat(toMan, { read, kinds: true });
}, 60_000);

test('the manpage header gives the name, section and synopsis', async (context) => {
  const header = ':manpage: name=tide - print tide tables; section=1; synopsis=tide -v . tide PORT';
  const { content } = await written(toMan, `@title: Tide\n\n@make:\n ${header}\n\nText.`);
  const text = shown(need(context, 'mandoc'), content);
  expect(text).toMatch(/^TIDE\(1\)/);
  expect(text).toMatch(/NAME\s+tide - print tide tables\s+SYNOPSIS\s+tide -v\n\s+tide PORT/);
});

test('front matter follows the contents; notes, index and rights close the page', async () => {
  const { content } = await written(
    toMan,
    '@title: Tide\n\n@rights:\n :license: CC0\n\n@notes:\n :abstract: In short.\n\n1~ Ebb\n\nLow.~{ Aside. }~\n={ water:low }',
  );
  expect(content).toMatch(/CONTENTS.*In short.*Low\..*Aside.*INDEX.*low, 2.*CC0/s);
});

test('a link shows its address after the passage', async () => {
  const { content } = await written(toMan, 'See { tables }https://example.org/x now.');
  expect(content).toContain('See tables now. [1]\n.RS 2\n\\(-> tables: <https://example.org/\\:x>');
});

test('formulas are readable, cells span, and what falls back is named', async (context) => {
  const mandoc = need(context, 'mandoc');
  const { content, rules } = await writtenKinds(toMan);
  expect(run(mandoc, ['-K', 'utf-8', '-T', 'lint', '-W', 'error'], { input: content }).stdout).toBe(
    '',
  );
  const text = shown(mandoc, content);
  for (const words of ['h = (a + b)/2', '⎝ 333  x² ⎠', 'Height in metres', '5. fires'])
    expect(text.replaceAll('\u00a0', ' ')).toContain(words);
  expect(rules).toEqual(['plain-fallback', 'plain-fallback']);
});

test('a list of tables shows a formula as its caption does', async () => {
  const text = '---\nlot: true\n---\n| a |\n|-|\n| b |\n\n: On $\\frac12$ {#tbl:a}';
  const { content } = await writtenMarkdown(toMan, text);
  expect(content.match(/On 1\/2/g)).toHaveLength(2);
});
