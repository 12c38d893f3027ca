/** Word processors write every level of a list side by side. This nests them. */
import { attribute, type Content, type Element, isBlank, setAttribute } from '../elements.js';

export interface FlatList {
  list: Element;
  level: number;
  /** Neighbours with the same level and key are one list. */
  key: string;
}

const itemsOf = ({ children }: Element): Element[] =>
  children.filter((child): child is Element => child.type === 'element' && child.name === 'li');

function append({ children }: Element, next: Element): void {
  const [first] = itemsOf(next);
  if (first && attribute(next, 'start')) setAttribute(first, 'value', attribute(next, 'start'));
  for (const child of next.children) children.push(child);
}

/** Puts a list among those that are open. Returns false if it belongs to none of them. */
function nest(flat: FlatList, open: FlatList[]): boolean {
  while ((open.at(-1)?.level ?? -1) > flat.level) open.pop();
  const peer = open.at(-1)?.level === flat.level ? open.pop() : undefined;
  if (peer?.key === flat.key) {
    append(peer.list, flat.list);
    open.push(peer);
    return true;
  }
  // A list that stands between items belongs to the item before it.
  open.at(-1)?.list.children.push(flat.list);
  open.push(flat);
  return open.length > 1;
}

/** `read` says whether a child is a list, or stands for one. */
export function nestLists(parent: Element, read: (child: Element) => FlatList | undefined): void {
  const open: FlatList[] = [];
  parent.children = parent.children.flatMap((child): Content[] => {
    const flat = child.type === 'element' ? read(child) : undefined;
    if (flat) return nest(flat, open) ? [] : [flat.list];
    if (!isBlank(child)) open.length = 0;
    return [child];
  });
}
