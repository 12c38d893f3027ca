import { toHtml } from '@pincite/format-html';
import { reportFallbacks } from '@pincite/model';
import { checkFormat, generatedSampleWithKinds, kindSamples } from '@pincite/testing';
import { expect, test } from 'vitest';
import { readPages } from '../../../tools/test-support/pages.js';

const KINDS = 'callout cellBlocks direction figure formula language listNumbers ruby span'.split(
  ' ',
);

/** HTML with a pattern cut out of it, which may declare that it has no form for one kind. */
const without = (pattern, fallback) => (document, context) => {
  const shows = KINDS.filter((kind) => kind !== fallback);
  reportFallbacks(document, context.report, { name: 'careless', shows });
  const [file] = toHtml(document, context);
  return [{ ...file, content: file.content.replace(pattern, '') }];
};

const rulesBrokenBy = (format, settings) =>
  checkFormat(format, { read: readPages, samples: kindSamples, runs: 0, ...settings }).then(
    () => [],
    ({ faults }) => [...new Set(faults.map(({ rule }) => rule))],
  );

test.for([
  ['formulas', /<math.*?<\/math>/gs, 'lost-formula', 'formula'],
  ['denominators', /<mtext>\w+<\/mtext>(?=<\/mfrac>)/g, 'lost-formula', 'formula'],
  ['the TeX of what did not parse', /(?<=<code class="tex">)[^<]*/g, 'lost-formula', 'formula'],
  ['a caption', /Unlabelled legend/, 'lost-word', 'figure'],
  ['the title of a tab', /Sailing/g, 'lost-word', 'callout'],
  ['a paragraph of a cell', /Hindmost/, 'lost-word', 'cellBlocks'],
  ['the readings of ruby', /<rt>.*?<\/rt>/g, 'lost-word', 'ruby'],
])('a format that drops %s fails, whatever it warns of', async ([, pattern, rule, kind]) => {
  expect(await rulesBrokenBy(without(pattern, kind))).toContain(rule);
});

test.for([
  ['equation numbers', /(?<=class="equation-number">)[^<]*/g, 'lost-formula', 'formula'],
  ['list numbers', / value="\d+"/g, 'wrong-label', 'listNumbers'],
  ['a list of tables', /<section id="pincite-tables".*?<\/section>/s, 'lost-list', 'figure'],
  ['a language', / lang="de"/g, 'lost-language', 'language'],
])('a format that drops %s fails, unless it warns', async ([, pattern, rule, kind]) => {
  expect(await rulesBrokenBy(without(pattern))).toEqual([rule]);
  expect(await rulesBrokenBy(without(pattern, kind))).toEqual([]);
});

test('the kinds are tried only for a format that asks', async () => {
  const format = without(/<math.*?<\/math>/gs);
  expect(await rulesBrokenBy(format, { samples: undefined, runs: 5 })).toEqual([]);
  expect(await rulesBrokenBy(format, { samples: [], runs: 5, kinds: true })).toEqual([
    'lost-formula',
  ]);
});

test.for([
  ['fixed', kindSamples, KINDS],
  [
    'generated',
    Array.from({ length: 25 }, (_, run) => generatedSampleWithKinds(run + 1)),
    KINDS.filter((kind) => kind !== 'direction'),
  ],
])('the %s samples hold the kinds', ([, samples, kinds]) => {
  const used = samples.flatMap((sample) => [...sample.document().refinements.keys()]);
  expect([...new Set(used)]).toEqual(expect.arrayContaining(kinds));
});
