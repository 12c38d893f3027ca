import { toFeed } from '@pincite/format-feed';
import { toJson } from '@pincite/format-json';
import { parseHtml } from '@pincite/parse-html';
import { parseJson } from '@pincite/parse-json';
import { parseMarkdown } from '@pincite/parse-markdown';
import { parseMuse } from '@pincite/parse-muse';
import { parseSisu } from '@pincite/parse-sisu';
import { parseText } from '@pincite/parse-text';
import { compiled } from 'test-support';
import { expect, test } from 'vitest';

const markdown = (date) => `---\ntitle: Watch\ndate: ${date}\n---\n\nText.\n`;
const NIGHT = '2026-06-14T23:30:00-07:00';

function read(text, parse = parseMarkdown) {
  const { document, report, messages } = compiled(text, { parse });
  const context = { report, name: 'test', options: {}, baseUrl: 'https://example.org/' };
  const [{ content }] = toFeed(document, context);
  const rules = messages.map(({ ruleId }) => ruleId);
  return { document, context, rules, published: /<published>(.*?)</.exec(content)[1] };
}

test.each([
  ['2026-06-14 12:00:00 +0200', '2026-06-14T10:00:00Z'],
  ['2026-06-14t12:00:00.250z', '2026-06-14T12:00:00Z'],
  ['2026-06-14 9:05 +05:30', '2026-06-14T03:35:00Z'],
  ['2026-06-14T12:00-03', '2026-06-14T15:00:00Z'],
  ['20260614T120000Z', '2026-06-14T12:00:00Z'],
  ['2026-06-14-09-30', '2026-06-14T09:30:00Z'],
  ['Sun, 14 Jun 2026 12:00:00 EDT', '2026-06-14T16:00:00Z'],
  ['Sun Jun 14 12:00:00 CEST 2026', '2026-06-14T10:00:00Z'],
  ['June 14, 2026 at 12:15 a.m.', '2026-06-14T00:15:00Z'],
  ['14 August 2026 9:30pm UTC+2', '2026-08-14T19:30:00Z'],
])('%s is published at %s', (date, published) => {
  expect(read(markdown(date))).toMatchObject({ published, rules: [] });
});

test.each([
  ['Markdown', markdown(NIGHT), parseMarkdown],
  ['SiSU', `@date:\n :published: ${NIGHT}\n\n:A~ Watch\n\nText.`, parseSisu],
  ['Muse', `#title Watch\n#date ${NIGHT}\n\nText.`, parseMuse],
  ['HTML', `<title>Watch</title><meta name="date" content="${NIGHT}"><p>Text.`, parseHtml],
  ['plain text', `Watch\n\n${NIGHT}\n\nThe night was long and calm.`, parseText],
])('%s keeps the time beside the day that was written', (_, text, parse) => {
  const { document, published } = read(text, parse);
  expect(published).toBe('2026-06-15T06:30:00Z');
  expect(document.metadata.dates).toEqual([
    { kind: 'published', value: '2026-06-14', time: '23:30:00-07:00' },
  ]);
});

test('the time survives the JSON tree', () => {
  const { document, context } = read(markdown(NIGHT));
  const [{ content }] = toJson(document, context);
  expect(read(content, parseJson).published).toBe('2026-06-15T06:30:00Z');
});

test.each(['25:00', '12:00 IST', '12:61'])('the time %s is named, and its day counts', (time) => {
  expect(read(markdown(`2026-06-14 ${time}`))).toMatchObject({
    published: '2026-06-14T00:00:00Z',
    rules: ['bad-date'],
  });
});
