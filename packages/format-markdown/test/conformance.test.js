import { toMarkdown } from '@pincite/format-markdown';
import { checkFormat } from '@pincite/testing';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { written } from 'test-support';
import { expect, test } from 'vitest';
import { readPages } from '../../../tools/test-support/pages.js';

const rendered = (markdown) =>
  micromark(markdown.replace(/^---\n.*?\n---\n/s, ''), {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });

function read([{ path, content }]) {
  // A reader of formulas shows a tag in brackets, and a browser shows the numbers of a list.
  const shown = rendered(content)
    .replace(/\\tag\{(\w+)\}/g, '($1)')
    .replace(/<li(?: value="-?\d+")?>\s*<p/g, '$& class="passage"');
  const html = shown.replace(
    /<input ([^>]*)> (<a id="\w+">)/g,
    (_, box, anchor) => anchor + (box.includes('checked') ? '[x]' : '[ ]'),
  );
  const { text, anchors, links, languages } = readPages([{ path, content: html }]);
  // A passage runs from its anchor to the next.
  const pieces = html.split(/<a id="([ou]\d+[a-z]*)">/).slice(1);
  const passages = new Map(
    pieces.flatMap((id, at) =>
      at % 2
        ? []
        : [
            [
              id,
              readPages([{ path, content: pieces[at + 1].replace(/<\/?t\w+[^>]*>/g, ' ') }]).text,
            ],
          ],
    ),
  );
  // Markup that was not read as such.
  const complaints = text.match(/\[\^\w+\]:|\]\(#o\d+\)|<\/?(?:sup|em|a id)\b/g) ?? [];
  return { text, anchors, links, languages, passages, complaints };
}

test('a CommonMark parser reads every word and number back', () =>
  checkFormat(toMarkdown, { read, runs: 30, kinds: true }));

test.for([
  ['a /{b}/ !{c}! -{d}-', 'a *b* **c** ~~d~~', 'a <em>b</em> <strong>c</strong> <del>d</del>'],
  ['a/{"b"}/c', 'a<em>"b"</em>c', 'a<em>&quot;b&quot;</em>c'],
  ['!{/{a}/}!', '<strong>*a*</strong>', '<strong><em>a</em></strong>'],
  ['/{a}/!{b}!', '<em>a</em><strong>b</strong>', '<em>a</em><strong>b</strong>'],
])('the faces of %s survive', async ([sisu, markdown, html]) => {
  const { content } = await written(toMarkdown, sisu);
  expect(content).toContain(`</a>${markdown} <sup>`);
  expect(rendered(content)).toContain(html);
});

test('code, unnumbered passages and generated matter are marked for reading back', async () => {
  const { content } = await written(toMarkdown, '1~ Tides\n\ncode{\n\nebb()\n\n}code\n\nAside. ~#');
  expect(content).toContain(
    '<a id="o2"></a><sup>[2](#o2)</sup>\n\n```\nebb()\n```\n\n<a id="u1"></a>Aside.\n',
  );
  expect(content).toMatch(
    /<!-- pincite:generated -->\n.*- \[Tides\]\(#o1\)\n\n<!-- \/pincite:generated -->/s,
  );
});

test('the contents can be left out', async () => {
  const { content } = await written(toMarkdown, '1~ Tides', { contents: false });
  expect(content).not.toContain('Contents');
});
