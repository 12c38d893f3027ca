// What the tests of the XML formats share.
import { join } from 'node:path';
import {
  generatedSample,
  generatedSampleWithKinds,
  kindSamples,
  samples,
  writeSample,
} from '@pincite/testing';
import { SaxesParser } from 'saxes';
import { need, run, scratch } from 'test-support';

/** Parses strictly, namespaces included, into `{ name, attributes, children }`. */
export function parseXml(xml) {
  const open = [{ children: [] }];
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', ({ name, attributes }) => {
    const values = Object.values(attributes).map((each) => [each.name, each.value]);
    const element = { name, attributes: Object.fromEntries(values), children: [] };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', (text) => open.at(-1).children.push(text));
  parser.write(xml).close();
  return open[0].children.find((node) => node.name);
}

/** An element and all those under it, or only the ones of a name. */
export function elementsIn(node, name) {
  if (!node.name) return [];
  const inner = node.children.flatMap((child) => elementsIn(child, name));
  return !name || node.name === name ? [node, ...inner] : inner;
}

/** The text under a node. `replace` may give other text for an element. */
export function textIn(node, replace = () => undefined) {
  if (!node.name) return node;
  return replace(node) ?? node.children.map((child) => textIn(child, replace)).join('');
}

/** A reading for `checkFormat`, of XML whose passages are the elements with ids. */
export function readXml(xml, { linkOf, replace, moved = () => false }) {
  const root = parseXml(xml);
  const elements = elementsIn(root);
  const idOf = ({ attributes }) => attributes['xml:id'] ?? attributes.id;
  const named = elements.filter(idOf);
  const inPlace = (node) => (moved(node) ? '' : replace?.(node));
  const aside = elements.filter(moved).flatMap(({ children }) => [...children, '\n']);
  return {
    text: [root, ...aside].map((node) => textIn(node, inPlace)).join(''),
    anchors: named.map(idOf),
    languages: elements.flatMap(({ attributes }) => attributes['xml:lang'] ?? []),
    passages: new Map(named.map((element) => [idOf(element), textIn(element, inPlace)])),
    links: elements.map(({ attributes }) => linkOf(attributes)).filter(Boolean),
  };
}

/** What jing says of a format's output for the samples and for generated documents. */
export async function jingComplaints(testContext, schema, format) {
  const jing = need(testContext, 'jing');
  const generated = Array.from({ length: 60 }, (_, seed) => generatedSample(seed + 1));
  const withKinds = Array.from({ length: 60 }, (_, seed) => generatedSampleWithKinds(seed + 61));
  const files = {};
  for (const sample of [...samples, ...kindSamples, ...generated, ...withKinds]) {
    const [{ path, content }] = await writeSample(format, sample);
    files[path] = content;
  }
  const folder = scratch(files);
  const syntax = schema.endsWith('.rnc') ? ['-c'] : [];
  const { stdout, status } = run(jing, [
    ...syntax,
    schema,
    ...Object.keys(files).map((p) => join(folder, p)),
  ]);
  return stdout || (status === 0 ? '' : `jing exited with ${status}`);
}

const ROMAN = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x'];

/** A small count as a list shows it, for the readers of formats that leave counting to a program. */
export function numeral(count, style) {
  if (/alpha|abc/i.test(style)) return (count + 9).toString(36);
  if (!/roman|ivx/i.test(style) || count < 1) return String(count);
  return 'x'.repeat(Math.floor((count - 1) / 10)) + ROMAN[(count - 1) % 10];
}
