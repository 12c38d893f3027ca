/** What the readers of MathML's elements share. */
import type { MathElement } from '@pincite/model';
import type { Layout } from './types.js';

export interface Reading {
  /** Reads an element. One that is missing reads as an empty row. */
  read(element: MathElement | undefined): Layout;
  /** Names something that the layout cannot hold. */
  lose(what: string): void;
  /** The `mathvariant` that an ancestor set. */
  variant?: string;
}

export const rowOf = (children: Layout[]): Layout =>
  children.length === 1 && children[0] ? children[0] : { type: 'row', children };

export const isEmpty = (node: Layout): boolean => node.type === 'row' && node.children.length === 0;

export const itemsOf = (node: Layout): Layout[] => (node.type === 'row' ? node.children : [node]);

/** The child elements. Text that stands outside a token is read as `mtext`. */
export const elementsOf = ({ children }: MathElement): MathElement[] =>
  children
    .filter((child) => typeof child !== 'string' || child.trim() !== '')
    .map((child) => (typeof child === 'string' ? { name: 'mtext', children: [child] } : child));

export function textOf(element: MathElement): string {
  let text = '';
  // A stack, since a stranger's token may hold elements to any depth.
  const pending: MathElement['children'] = [element];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') text += next;
    else if (next.name === 'mglyph') text += next.attributes?.alt ?? '';
    else for (const child of next.children.toReversed()) pending.push(child);
  }
  return text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');
}

export const hasClass = (element: MathElement | undefined, name: string): boolean =>
  element?.attributes?.class?.split(' ').includes(name) === true;
