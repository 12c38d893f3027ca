/** Turns the engine's text into nodes, with links to entries and to addresses. */
import { type Inline, linkAddresses, type Place, safeAddress } from '@pincite/model';
import { nodesOf, type Run } from './csl/output.js';
import type { Item } from './works/work.js';

export const anchorFor = (key: string): string => `ref-${key}`;

export const text = (value: string): Inline => ({ type: 'text', value });

/** The addresses of a work are known exactly, even if they end in a bracket or a full stop. */
function addressesOf({ DOI, URL }: Item): Array<[shown: string, url: string]> {
  const pairs: Array<[string, string]> = [];
  if (typeof URL === 'string') pairs.push([URL, URL]);
  if (typeof DOI === 'string') {
    const url = `https://doi.org/${DOI.replace(/[%#?]/g, encodeURIComponent)}`;
    for (const host of ['https://doi.org/', 'http://dx.doi.org/', ''])
      pairs.push([host + DOI, url]);
  }
  return pairs.filter(
    ([shown, url]) => shown.length > 5 && /^(?:https?|ftp):/i.test(url) && safeAddress(url),
  );
}

export function withAddresses(value: string, item: Item = {}): Inline[] {
  const found = addressesOf(item).find(([shown]) => value.includes(shown));
  if (!found) return value ? linkAddresses(value) : [];
  const [shown, url] = found;
  return value
    .split(shown)
    .flatMap((part): Inline[] => [
      { type: 'link', url, children: [text(shown)] },
      ...withAddresses(part, item),
    ])
    .slice(1);
}

export interface LinkTarget {
  item: Item;
  /** Undefined if the work has no entry in the list. */
  anchor: string | undefined;
}

/** A citation in a note is long, so only its opening words are the link. */
export function linkedCitation(
  runs: Run[],
  targetOf: (id: string) => LinkTarget | undefined,
  { isLong, position }: { isLong: boolean; position: Place | undefined },
): Inline[] {
  const linked = new Set<string>();
  return nodesOf(runs, ({ text: value, id = '' }) => {
    const { item, anchor } = targetOf(id) ?? {};
    const nodes = withAddresses(value, item);
    const [first] = nodes;
    if (!anchor || first?.type !== 'text' || (isLong && linked.has(id))) return nodes;
    const [, before = '', words = '', after = ''] =
      (isLong ? /^([\s,]*)([^,]*)(.*)$/s : /^()(.*)()$/s).exec(first.value) ?? [];
    if (!/[\p{L}\p{N}]/u.test(words)) return nodes;
    linked.add(id);
    const url = `#${encodeURIComponent(anchor.replace(/\p{Cs}/gu, ''))}`;
    const link: Inline = { type: 'link', url, children: [text(words)], position };
    return [...withAddresses(before), link, ...withAddresses(after), ...nodes.slice(1)];
  });
}
