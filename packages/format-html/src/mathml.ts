/** MathML as elements of a page. It may come from a stored tree, so only what draws a formula passes. */
import type { MathElement } from '@pincite/model';
import type { Element } from 'hast';
import { type Attributes, h } from './hast.js';

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const ELEMENTS = words(`mi mn mo ms mtext mspace mrow mfrac msqrt mroot mstyle merror mpadded
  mphantom menclose msub msup msubsup munder mover munderover mmultiscripts mprescripts none
  mtable mtr mtd`);

const ATTRIBUTES = words(`accent accentunder class columnalign columnlines columnspacing columnspan
  depth displaystyle fence form frame height largeop linebreak linethickness lspace mathbackground
  mathcolor mathsize mathvariant maxsize minsize movablelimits notation rowalign rowlines rowspacing
  rowspan rspace scriptlevel separator stretchy style symmetric voffset width`);

/** A style may space, colour and frame a part of a formula. It may not load or place anything. */
const HARMLESS_STYLE =
  /^\s*(?:(?:padding|margin|border|font|math|text|background-color|color|width|height|vertical-align|justify)[a-z-]*)\s*:[\w\s.,#%+-]*$/;

function attributesOf({ attributes = {} }: MathElement): Attributes {
  const kept = Object.fromEntries(
    Object.entries(attributes).filter(([name]) => ATTRIBUTES.has(name)),
  );
  const style = kept.style?.split(';').filter((each) => HARMLESS_STYLE.test(each));
  return { ...kept, style: style?.join(';') || undefined };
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

/** Roughly how many characters wide a formula is. It errs on the wide side. */
export function widthOf(node: MathElement | string): number {
  if (typeof node === 'string') return [...node].length;
  const widths = node.children.map(widthOf);
  if (node.name === 'mfrac' || node.name === 'mtable')
    return widths.reduce((most, each) => Math.max(most, each), 0);
  return widths.reduce((sum, each) => sum + each, 0);
}
