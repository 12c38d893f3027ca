import { toFlatXml, toNestedXml } from '@pincite/format-xml';
import { describe, expect, test } from 'vitest';
import { writtenKinds, writtenMarkdown } from '../../../tools/test-support/kinds.js';
import { FIGURES, MIXED } from '../../../tools/test-support/mixed-text.js';

describe.for([
  ['sax', toFlatXml],
  ['dom', toNestedXml],
])('xml-%s', ([name, format]) => {
  test('writes every kind, with no warning', async () => {
    const { content, rules } = await writtenKinds(format);
    await expect(content).toMatchFileSnapshot(`cases/kinds.${name}.xml`);
    expect(rules).toEqual([]);
  });

  test('lists the tables', async () => {
    expect((await writtenMarkdown(format, FIGURES)).content).toMatch(
      /<figure-list name="tables".*<figure-link ref="o\d+">Table\s1: The largest/s,
    );
  });

  test.for([
    ['english', /"o2"[^>]* dir="rtl".*"o3" dir="rtl"/s],
    ['hebrew', /"o2" dir="ltr"/],
    ['languages', /<phrase xml:lang="fr">à bientôt.*xml:lang="ja">直骨海.*xml:lang="de"/s],
    ['japanese', /<ruby><base>番人<\/base><reading>ばんにん<\/reading><\/ruby>/],
    ['lists', /"1\.".*"7\.".*"8\.".*"3\.".*"2\.".*"1\.".*"a\.".*"b\."/s],
  ])('keeps what the document of %s says', async ([document, pattern]) => {
    expect((await writtenMarkdown(format, MIXED[document])).content).toMatch(pattern);
  });
});
