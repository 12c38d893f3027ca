import { toFb2 } from '@pincite/format-fb2';
import { expect, test } from 'vitest';
import { writtenKinds, writtenMarkdown } from '../../../tools/test-support/kinds.js';
import { MIXED } from '../../../tools/test-support/mixed-text.js';

test('writes every kind, and names once each that it has no form for', async () => {
  const { content, rules } = await writtenKinds(toFb2);
  await expect(content).toMatchFileSnapshot('cases/kinds.fb2');
  expect(rules).toEqual(['plain-fallback', 'plain-fallback', 'formula-simplified']);
});

test.for([
  ['english', /\u2067أشعل.*\u2069.*\u2067השומר.*slept!\u2069/s],
  ['hebrew', /\u2066<code>lamp\.start\(\)<\/code>\u2069.*\u2066This whole/s],
  ['languages', /xml:lang="fr">à bientôt.*xml:lang="ja">直骨海.*xml:lang="de">Der/s],
  ['japanese', /番人\(ばんにん\)/],
  ['lists', /7\.\sMooring.*8\.\sFees.*3\.\sThird.*1\.\sFirst.*b\.\sBee/s],
])('keeps what the document of %s says', async ([name, pattern]) => {
  expect((await writtenMarkdown(toFb2, MIXED[name])).content).toMatch(pattern);
});

test('a language within a link stands around the link', async () => {
  const { content } = await writtenMarkdown(
    toFb2,
    '[See <span lang="fr">ici</span>](https://example.org/)',
  );
  expect(content).toContain('xml:lang="fr"><a l:href="https://example.org/">ici</a></style>');
});
