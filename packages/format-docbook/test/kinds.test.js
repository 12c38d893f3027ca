import { toDocbook } from '@pincite/format-docbook';
import { need, run } from 'test-support';
import { expect, test } from 'vitest';
import { writtenKinds, writtenMarkdown } from '../../../tools/test-support/kinds.js';
import { FIGURES, MIXED } from '../../../tools/test-support/mixed-text.js';

const docbook = async (text) =>
  (await writtenMarkdown(toDocbook, text, { numbers: false })).content;

test('writes every kind, and says that ruby stays in brackets', async () => {
  const { content, rules } = await writtenKinds(toDocbook);
  await expect(content).toMatchFileSnapshot('cases/kinds.xml');
  expect(rules).toEqual(['plain-fallback']);
});

test('pandoc finds the formulas', async (context) => {
  const { content: input } = await writtenKinds(toDocbook);
  const { stdout } = run(need(context, 'pandoc'), ['-f', 'docbook', '-t', 'latex'], { input });
  expect(stdout).toContain('\\frac{a + b}{2}');
});

test('the number of a figure is its label, and is not printed in its title', async () => {
  const content = await docbook(FIGURES);
  expect(content).toMatch(
    /<table xml:id="o\d+" label="1">\s*<title><phrase xml:id="o\d+"><alt role="label">Table\s1: <\/alt>The largest wave\./,
  );
  expect(content).toMatch(/<example label="1">\s*<title>.*The height\./);
});

test('a callout within another is a sidebar', async () => {
  expect(await docbook('> [!TIP]\n> Outer.\n>\n> > [!CAUTION]\n> > Inner.')).toMatch(
    /<tip>.*Outer.*<sidebar role="caution">.*Inner/s,
  );
});

test.for([
  ['english', /<para xml:id="o2" dir="rtl">.*<para xml:id="o3" dir="rtl">/s],
  ['hebrew', /<literal dir="ltr">lamp\.start\(\)<\/literal>.*dir="ltr">This whole/s],
  ['languages', /<phrase xml:lang="fr">à bientôt.*xml:lang="ja">直骨海.*xml:lang="de">Der/s],
  ['japanese', /<phrase role="ruby">番人.*<phrase role="rt">ばんにん/],
  ['lists', /override="7".*startingnumber="3".*override="2".*override="1".*loweralpha/s],
])('keeps what the document of %s says', async ([name, pattern]) => {
  expect(await docbook(MIXED[name])).toMatch(pattern);
});
