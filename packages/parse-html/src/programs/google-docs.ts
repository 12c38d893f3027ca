/** Google Docs writes each level of a list as a list of its own, and draws the numbers with CSS. */
import { decodeReference, type Reporter } from '@pincite/model';
import { attribute, type Element } from '../elements.js';
import type { Rule } from '../style-sheets.js';
import { type FlatList, nestLists } from './flat-lists.js';

const LIST_CLASS = /(?:^| )(lst-\w+-(\d))(?: |$)/;
const REDIRECT = /^https?:\/\/(?:www\.)?google\.com\/url\?/;

/** What stands before each item, by the class of its list. */
function markersIn(rules: Rule[]): Map<string, string> {
  return new Map(
    rules.flatMap(({ selector, style }) => {
      const name = /^\.(lst-[\w-]+) ?> ?li::?before$/.exec(selector)?.[1];
      return name ? [[name, style.get('content') ?? '']] : [];
    }),
  );
}

export function nestGoogleLists(elements: Element[], rules: Rule[], report: Reporter): void {
  const markers = markersIn(rules);
  const read = (list: Element): FlatList | undefined => {
    const [, key, level] =
      (/^[ou]l$/.test(list.name) && LIST_CLASS.exec(attribute(list, 'class'))) || [];
    if (!key) return undefined;
    const styles = [...(markers.get(key) ?? '').matchAll(/, ?([a-z-]+)\)/g)];
    list.style = new Map([['list-style-type', styles.at(-1)?.[1] ?? '']]);
    if (styles.length > 1) {
      const reason = 'The items of this list keep only the last part of numbers such as 2.1';
      report.warn('html-left-out', reason, list.position);
      markers.set(key, styles.at(-1)?.[0] ?? '');
    }
    return { list, level: Number(level), key };
  };
  for (const parent of elements) {
    if (
      parent.children.some((child) => 'name' in child && LIST_CLASS.test(attribute(child, 'class')))
    )
      nestLists(parent, read);
  }
}

/** Google Docs leads each link through a page of its own. */
export function withoutRedirect(url: string): string {
  if (!REDIRECT.test(url)) return url;
  const target = /[?&]q=(https?:[^&#]+|https?%3A[^&#]+)/i.exec(url)?.[1];
  return target ? decodeReference(target) : url;
}
