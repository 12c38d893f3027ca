/** MathML as elements of a page. It may come from a stored tree, so only what draws a formula passes. */
import type { MathElement } from '@pincite/model';
import type { Element } from 'hast';
import { type Attributes, h } from '../hast.js';

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const ELEMENTS = words(`mi mn mo ms mtext mspace mrow mfrac msqrt mroot mstyle merror mpadded
  mphantom menclose msub msup msubsup munder mover munderover mmultiscripts mprescripts none
  mtable mtr mtd`);

const ATTRIBUTES = words(`accent accentunder class columnalign columnlines columnspacing columnspan
  depth displaystyle fence form frame height largeop linebreak linethickness lspace mathbackground
  mathcolor mathsize mathvariant maxsize minsize movablelimits notation rowalign rowlines rowspacing
  rowspan rspace scriptlevel separator stretchy symmetric voffset width`);

function attributesOf({ attributes = {} }: MathElement): Attributes {
  return Object.fromEntries(Object.entries(attributes).filter(([name]) => ATTRIBUTES.has(name)));
}

function isKnown(node: MathElement | string): boolean {
  return typeof node === 'string' || (ELEMENTS.has(node.name) && node.children.every(isKnown));
}

function element(node: MathElement | string): Element | string {
  return typeof node === 'string'
    ? node
    : h(node.name, attributesOf(node), node.children.map(element));
}

/** Returns undefined if the formula holds an element that is not Presentation MathML. */
export function mathElement(root: MathElement, attributes: Attributes): Element | undefined {
  if (!root.children.every(isKnown)) return undefined;
  return h('math', { ...attributes, ...attributesOf(root) }, root.children.map(element));
}
