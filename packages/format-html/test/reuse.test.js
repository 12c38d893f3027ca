import { toHtml, toHtmlSegments } from '@pincite/format-html';
import { walk } from '@pincite/model';
import { compiled } from 'test-support';
import { expect, test } from 'vitest';

const TEXT =
  ':A~ Tides\n\n1~one One\n\nLow water.~{ Twice a day. }~\n\nSee {two}#two.\n\n1~two Two\n\nNeaps.\n';

test('a document that is edited between two calls is written as it then is', () => {
  const { document, report } = compiled(TEXT);
  const context = { report, name: 'tides', options: {} };
  toHtml(document, context);
  walk(document.tree, (node) => {
    if (node.value === 'Low water.') node.value = 'High water.';
  });
  expect(toHtml(document, context)[0].content).toContain('High water.');
});

test('work that two formats share changes neither', () => {
  const { document, report } = compiled(TEXT);
  const both = (shared) =>
    [toHtml, toHtmlSegments].map((format) =>
      format(document, { report, name: 'tides', options: {}, shared }),
    );
  expect(both(new Map())).toEqual(both(undefined));
});
