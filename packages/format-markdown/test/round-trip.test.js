import { toMarkdown } from '@pincite/format-markdown';
import { isFormula, oneLine, SILENT, textOf, walk } from '@pincite/model';
import { parseMarkdown } from '@pincite/parse-markdown';
import { generatedSampleWithKinds, kindSamples } from '@pincite/testing';
import { casesIn, compiled } from 'test-support';
import { expect, test } from 'vitest';

const read = (text) => compiled(text, { parse: parseMarkdown, path: 'test.md' }).document;
const write = (document) =>
  toMarkdown(document, { report: SILENT, name: 'test', options: {} })[0].content;

const passagesOf = ({ passages }) =>
  passages.filter(({ ocn }) => ocn).map(({ ocn, node }) => `${ocn} ${oneLine(textOf(node))}`);

/** What the text of the passages does not show. A tab comes back as details. */
function kindsOf({ tree }) {
  const kinds = [];
  walk(tree, (node) => {
    if (isFormula(node)) kinds.push(`formula ${node.math.number}`);
    if (/^(?:callout|details|tab|caption|title)$/.test(node.role))
      kinds.push(node.role.replace(/^tab$/, 'details'));
    for (const field of ['rowSpan', 'columnSpan', 'ordinal', 'language', 'direction'])
      if (node[field]) kinds.push(`${field} ${node[field]}`);
    if (node.ruby) kinds.push(`ruby ${node.ruby.reading}`);
    if (node.blocks) kinds.push(`blocks ${node.blocks.length}`);
  });
  return kinds;
}

test.for(casesIn(new URL('cases', import.meta.url), '.md', '.written'))(
  '$file',
  async ({ input, expected }) => {
    const document = read(input);
    const written = write(document);
    await expect(written).toMatchFileSnapshot(expected);
    const copy = read(written);
    expect(passagesOf(copy)).toEqual(passagesOf(document));
    expect(kindsOf(copy)).toEqual(kindsOf(document));
    expect(passagesOf(read(write(copy)))).toEqual(passagesOf(document));
  },
);

const generated = Array.from({ length: 40 }, (_, seed) => generatedSampleWithKinds(seed + 1));

test.for([...kindSamples, ...generated])(
  '$name reads back with its numbers and formulas',
  (sample) => {
    const outline = ({ passages }) =>
      passages
        .filter(({ ocn }) => ocn)
        .map(({ ocn, node }) => {
          const formulas = [];
          walk(node, (inner) => {
            if (isFormula(inner)) formulas.push(oneLine(inner.value));
          });
          return [ocn, ...formulas];
        });
    const document = sample.document();
    expect(outline(read(write(document)))).toEqual(outline(document));
  },
);
