import { toXhtml } from '@pincite/format-epub';
import { checkFormat, kindSamples, samples, writeSample } from '@pincite/testing';
import { written } from 'test-support';
import { expect, test } from 'vitest';
import { readPages } from '../../../tools/test-support/pages.js';
import { readXml } from '../../../tools/test-support/xml.js';

const linkOf = ({ href }) => href?.startsWith('#') && href.slice(1);
function replace({ name, attributes, children }) {
  if (name === 'head') return '';
  // The number stands apart, in the margin.
  return attributes.class === 'ocn' ? ` ${children[0]} ` : attributes.alt;
}
const moved = ({ attributes }) => attributes.class === 'note-call';

test('XHTML conforms', () =>
  checkFormat(toXhtml, { read: ([file]) => readXml(file.content, { linkOf, replace, moved }) }));

test('XHTML keeps every kind of content, and is well-formed', () => {
  const read = ([file]) => readXml(file.content, { linkOf }) && readPages([file]);
  return checkFormat(toXhtml, { read, kinds: true, samples: kindSamples, runs: 5 });
});

test('XHTML states its namespace, language and Dublin Core', async () => {
  const { content } = await written(toXhtml, '@title: Tides\n\nText.');
  expect(content).toContain('<html xmlns="http://www.w3.org/1999/xhtml" xml:lang="en" lang="en"');
  expect(content).toContain('<meta name="DC.title" content="Tides"/>');
});

test('only void elements close themselves, so the page can be read as HTML too', async () => {
  const [{ content }] = await writeSample(toXhtml, samples[0]);
  const names = new Set([...content.matchAll(/<(\w+)[^<>]*\/>/g)].map(([, name]) => name));
  expect([...names].filter((name) => !/^(br|col|hr|img|link|meta)$/.test(name))).toEqual([]);
  expect(names).toContain('br');
});

test('raw HTML is left out with a warning, even where it is allowed', () => {
  const rules = [];
  const report = { warn: (ruleId) => rules.push(ruleId) };
  toXhtml(samples[0].document(), { report, name: 'test', options: {}, allowRaw: true });
  expect(rules).toContain('raw-left-out');
});
