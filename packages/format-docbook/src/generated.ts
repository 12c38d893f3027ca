/** This module writes each generated part as the element that DocBook has for its kind. */
import type { Fact, GeneratedEntry, GeneratedPart } from '@pincite/model';
import { onLines, type XmlContent, x } from '@pincite/xml';

const locatorLinks = ({ locators }: GeneratedEntry): XmlContent =>
  locators.map(({ id, label }) => [', ', x('link', { linkend: id }, label)]);

function tocEntry(entry: GeneratedEntry): XmlContent {
  const attributes = { linkend: entry.target?.id, role: `level-${entry.depth + 1}` };
  return x('tocentry', attributes, entry.text, locatorLinks(entry));
}

/** The index is written out, because one that a style sheet makes would point at pages. */
function indexEntries(entries: readonly GeneratedEntry[]): XmlContent {
  const groups: XmlContent[][] = [];
  for (const entry of entries) {
    if (entry.depth === 0) groups.push([]);
    const name = entry.depth === 0 ? 'primaryie' : 'secondaryie';
    groups.at(-1)?.push(x(name, {}, entry.text, locatorLinks(entry)));
  }
  return groups.map((lines) => x('indexentry', {}, onLines(lines)));
}

function fact({ label, value, url }: Fact): XmlContent {
  const lines = value
    .split('\n')
    .map((line) => x('para', {}, url ? x('link', { 'xlink:href': url }, line) : line));
  return x('varlistentry', {}, onLines(x('term', {}, label), x('listitem', {}, onLines(lines))));
}

export function generatedPart(part: GeneratedPart): XmlContent {
  const titled = (name: string, content: XmlContent): XmlContent =>
    x(name, {}, onLines(x('title', {}, part.title), content));
  if (part.kind === 'facts')
    return titled('colophon', x('variablelist', {}, onLines(part.facts.map(fact))));
  return part.isAlphabetical
    ? titled('index', indexEntries(part.entries))
    : titled('toc', part.entries.map(tocEntry));
}
