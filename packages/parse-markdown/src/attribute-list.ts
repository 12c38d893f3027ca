/** Reads `{#id .class key="value"}`, as pandoc, Python-Markdown and kramdown write it. */
import type { Token } from 'markdown-it';
import { matchAt } from './tokens.js';

export interface AttributeList {
  id?: string;
  classes: string[];
  values: Map<string, string>;
}

const OPENING = /\{:?/y;
const CLOSING = /\s{0,20}\}/y;
const ITEM =
  /[\s,]{0,20}(?:#([^\s{}]{1,200})|\.([\p{L}_][\p{L}\p{N}_+#:.-]{0,80})|(-)|([\w:.-]{1,80})=(?:"((?:[^"\\]|\\.){0,2000})"|'([^']{0,2000})'|([^\s{}"',]{1,200})))(?=[\s,}]|$|(?<=[{\s]-)#)/uy;
const MOST_ITEMS = 40;

/** The items from an offset on, without braces, and the offset after them. */
export function itemsAt(text: string, start: number): AttributeList & { end: number } {
  const list: AttributeList = { classes: [], values: new Map() };
  let end = start;
  for (let count = 0; count < MOST_ITEMS; count++) {
    const [written, id, name, dash, key, double, single, bare] = matchAt(ITEM, text, end) ?? [];
    if (!written) break;
    end += written.length;
    if (id) list.id = id;
    if (name || dash) list.classes.push(name ?? 'unnumbered');
    if (key) list.values.set(key, double?.replaceAll('\\"', '"') ?? single ?? bare ?? '');
  }
  return { ...list, end };
}

export function attributeListAt(
  text: string,
  start: number,
): (AttributeList & { end: number }) | undefined {
  const opening = matchAt(OPENING, text, start)?.[0];
  if (!opening) return undefined;
  const list = itemsAt(text, start + opening.length);
  const closing = list.end > start + opening.length && matchAt(CLOSING, text, list.end)?.[0];
  return closing ? { ...list, end: list.end + closing.length } : undefined;
}

/** A text without the list that ends it. One that touches a link or a code span belongs to that. */
export function splitTrailingList(text: string): [rest: string, list?: AttributeList] {
  const start = text.endsWith('}') ? text.lastIndexOf('{') : -1;
  const list =
    start >= 0 && !/[\\\])`]/.test(text.charAt(start - 1)) && attributeListAt(text, start);
  return list && list.end === text.length ? [text.slice(0, start).trimEnd(), list] : [text];
}

/** Gives a token what any element can have: a name, a language and a direction. */
export function setCommonAttributes(token: Token, { id, values }: AttributeList): void {
  for (const key of ['id', 'lang', 'dir']) {
    const value = (key === 'id' && id) || values.get(key);
    if (value) token.attrSet(key, value);
  }
}
