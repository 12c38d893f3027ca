/** This module writes the generated parts, such as the index and the facts, as sections. */
import {
  type Document,
  type Fact,
  type FormatContext,
  type GeneratedEntry,
  type GeneratedList,
  type GeneratedMatter,
  type GeneratedPart,
  generatedMatter,
} from '@pincite/model';
import { type Content, h, onLines } from './hast.js';
import { inlines, linkText } from './inlines.js';
import { headingTag, hrefOf, ID_PREFIX, isFragment, type Page } from './page.js';

/** The contents are left out, because they are the `nav` that an e-book's reader looks for. */
export function matterOf(document: Document, context?: FormatContext): GeneratedMatter {
  return generatedMatter(document, { ...context?.options, hasOwnContents: true });
}

/** Cuts a list into groups, each of which begins with an item that `opensGroup` accepts. */
function groups<Item>(
  items: readonly Item[],
  opensGroup: (item: Item, first: Item) => boolean,
): Array<[Item, ...Item[]]> {
  const found: Array<[Item, ...Item[]]> = [];
  for (const item of items) {
    const last = found.at(-1);
    if (last && !opensGroup(item, last[0])) last.push(item);
    else found.push([item]);
  }
  return found;
}

/** The number of the passage that an entry leads to. It needs our style sheet to stand apart. */
export function numberAt(ocn: string | undefined, page: Page): Content {
  const isShown =
    page.medium === 'web' && !isFragment(page) && page.context.options.numbers !== false;
  return isShown && ocn && h('span', { class: 'at' }, ` ${ocn}`);
}

function entryList(entries: readonly GeneratedEntry[], page: Page): Content {
  const link = (id: string, content: Content): Content =>
    h('a', { href: hrefOf(id, page) }, content);
  const items = groups(entries, (entry, first) => entry.depth <= first.depth).map(
    ([{ label, target, locators }, ...subentries]) =>
      h(
        'li',
        {},
        target
          ? link(target.id, [h('span', {}, linkText(label, page)), numberAt(target.ocn, page)])
          : inlines(label, page),
        locators.map((each) => [', ', link(each.id, each.label)]),
        subentries.length > 0 && entryList(subentries, page),
      ),
  );
  return h('ul', {}, onLines(items));
}

function generatedList({ entries, isAlphabetical }: GeneratedList, page: Page): Content {
  if (!isAlphabetical) return entryList(entries, page);
  const letters = groups(entries, ({ initial }) => initial !== undefined).map((group) => [
    h(headingTag(2, page), { class: 'initial' }, group[0].initial),
    entryList(group, page),
  ]);
  return h('div', { class: 'columns' }, onLines(letters));
}

function factValue({ value, url }: Fact, medium: Page['medium']): Content {
  const lines = value.split('\n').map((line, index) => [index > 0 && h('br'), line]);
  const isLink = url && (medium === 'web' || !url.startsWith('file:'));
  return h('dd', {}, isLink ? h('a', { href: url }, lines) : lines);
}

export function factList(facts: readonly Fact[], medium: Page['medium']): Content {
  const rows = groups(facts, (fact, first) => fact.label !== first.label).map((group) => [
    h('dt', {}, group[0].label),
    group.map((fact) => factValue(fact, medium)),
  ]);
  return h('dl', {}, onLines(rows));
}

export function generatedSection(part: GeneratedPart, page: Page): Content {
  const { name, title } = part;
  const role = part.kind === 'list' && part.isAlphabetical ? 'doc-index' : undefined;
  const heading = h(headingTag(1, page), { class: 'chapter' }, title);
  const content =
    part.kind === 'list' ? generatedList(part, page) : factList(part.facts, page.medium);
  return h('section', { id: ID_PREFIX + name, class: name, role }, onLines(heading, content));
}
