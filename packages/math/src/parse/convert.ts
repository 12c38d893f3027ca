/** Turns Temml's tree, which is tuned to its style sheet and to browsers' faults, into plain MathML. */
import type { MathElement } from '@pincite/model';
import { accentOf } from '../layout/accents.js';
import { inAlphabet } from '../layout/alphabets.js';
import { CLASSES } from '../names.js';
import { attributesOf, ELEMENTS } from './attributes.js';
import { FormulaError } from './error.js';
import { withFunctionSpaces } from './function-spaces.js';
import { LIMITS } from './limits.js';
import { hasClass, type TemmlNode } from './temml-node.js';

type Attributes = Record<string, string>;

const TOKENS = new Set(['mi', 'mn', 'mo', 'mtext']);
/** These take any number of children, and set them in a row. */
const ROWS = new Set(['mrow', 'mstyle', 'mpadded', 'mphantom', 'menclose', 'msqrt', 'mtd']);
/** XML cannot hold these characters, or validators refuse them. */
const FORBIDDEN = /[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/u;

function element(
  name: string,
  children: MathElement['children'],
  attributes: Attributes = {},
): MathElement {
  return Object.keys(attributes).length > 0 ? { name, attributes, children } : { name, children };
}

const row = (children: MathElement[]): MathElement =>
  children.length === 1 && children[0] ? children[0] : element('mrow', children);

const textOf = (node: TemmlNode): string => node.text ?? node.children?.map(textOf).join('') ?? '';

/** In a display, Temml writes `\\` as an operator that has nothing at all. */
const isLineBreak = ({ type, attributes = {}, children }: TemmlNode): boolean =>
  attributes.linebreak === 'newline' ||
  (type === 'mo' && !children?.length && Object.keys(attributes).length === 0);

const holdsElements = (node: TemmlNode): boolean =>
  node.children?.some((child) => child.type !== undefined || holdsElements(child)) === true;

/** The element that says what a node means, where Temml says it with a style or an attribute. */
function nameOf(node: TemmlNode): string {
  const { type = 'mrow', style, attributes = {} } = node;
  if (TOKENS.has(type) && holdsElements(node)) return 'mrow';
  if (type === 'mrow' && style?.border) return 'menclose';
  if (type === 'mrow' && ('displaystyle' in attributes || 'scriptlevel' in attributes))
    return 'mstyle';
  if (type === 'mpadded' && attributes.lspace === '0' && Object.keys(attributes).length === 1)
    return 'mrow';
  if (Object.hasOwn(ELEMENTS, type)) return type;
  throw new FormulaError(`It needs the element ${type}, which is not supported`);
}

/** MathML Core knows no `mathvariant` but `normal`, so the letters themselves carry the alphabet. */
function token(name: string, node: TemmlNode): MathElement {
  const text = inAlphabet(textOf(node), String(node.attributes?.mathvariant));
  if (FORBIDDEN.test(text)) throw new FormulaError('It holds a control character');
  // MathML drops the spaces at the ends of a token.
  const kept = name === 'mtext' ? text.replace(/^ | $/g, '\u00a0') : text;
  return element(name, kept ? [kept.normalize()] : [], attributesOf(node, name));
}

/** Temml makes signs such as `∇` bold with a style. Some of them have a bold form in Unicode. */
function embolden({ children }: MathElement): void {
  for (const [index, child] of children.entries()) {
    if (typeof child === 'string') children[index] = inAlphabet(child, 'bold');
    else embolden(child);
  }
}

function table(rows: MathElement[], attributes: Attributes): MathElement {
  const cells = (rows[0]?.children ?? []) as MathElement[];
  if (cells.at(-1)?.attributes?.class === CLASSES.number) attributes.class = CLASSES.numbered;
  return element('mtable', rows, attributes);
}

/** Temml sizes an accent with a style, and leaves it unmarked. */
function markAccent(node: TemmlNode, converted: MathElement): MathElement {
  const mark = node.children?.[1];
  const isUnder = converted.name === 'munder';
  if (mark?.type !== 'mo' || mark.attributes?.stretchy === undefined) return converted;
  if (node.attributes?.accent === 'false' || !accentOf(textOf(mark), isUnder)) return converted;
  if (hasClass(mark, 'tml-vec')) (converted.children[1] as MathElement).children = ['\u20d7'];
  converted.attributes = { ...converted.attributes, [isUnder ? 'accentunder' : 'accent']: 'true' };
  return converted;
}

/** MathML Core has no `menclose`, so a line above or below is better written as an accent. */
function enclosure(
  children: MathElement[],
  { notation = 'box', ...colors }: Attributes,
): MathElement {
  const line = (text: string): MathElement => element('mo', [text], { stretchy: 'true' });
  if (notation === 'top')
    return element('mover', [row(children), line('‾')], { ...colors, accent: 'true' });
  if (notation === 'bottom')
    return element('munder', [row(children), line('_')], { ...colors, accentunder: 'true' });
  return element('menclose', children, { ...colors, notation });
}

class Converter {
  readonly #display: boolean;
  #count = 0;

  constructor(display: boolean) {
    this.#display = display;
  }

  /** The children of a node that sets them in a row. Lines that `\\` parts become a table. */
  row(nodes: TemmlNode[], depth: number): MathElement[] {
    const lines: MathElement[][] = [[]];
    for (const [index, node] of nodes.entries()) {
      // The empty group that keeps a comma out of a number has done its work.
      if (nodes[index - 1]?.attributes?.separator && isEmptyGroup(node)) continue;
      if (isLineBreak(node) && this.#display) lines.push([]);
      else lines.at(-1)?.push(...this.#convert(node, depth));
    }
    const filled = lines.filter((line) => line.length > 0).map(withFunctionSpaces);
    if (filled.length > 1) {
      const rows = filled.map((line) => element('mtr', [element('mtd', line)]));
      return [table(rows, { displaystyle: 'true' })];
    }
    const [children = []] = filled;
    const [only] = children;
    const isPlainRow = children.length === 1 && only?.name === 'mrow' && !only.attributes;
    return isPlainRow && !isFenced(only) ? (only.children as MathElement[]) : children;
  }

  #convert(node: TemmlNode, depth: number): MathElement[] {
    if (depth > LIMITS.depth) throw new FormulaError('It is nested too deeply');
    if (++this.#count > LIMITS.elements) throw new FormulaError('It is too large');
    if (node.text !== undefined) return [token('mtext', node)];
    if (isLineBreak(node)) return [element('mspace', [], { width: '1em' })];
    if (node.type === undefined) return this.row(node.children ?? [], depth + 1);
    const name = nameOf(node);

    if (node.style?.marginLeft && !node.children?.length)
      return [
        element(
          'mspace',
          [],
          attributesOf({ attributes: { width: node.style.marginLeft } }, 'mspace'),
        ),
      ];
    const converted = TOKENS.has(name) ? token(name, node) : this.#parent(name, node, depth + 1);
    if (node.style?.fontWeight === 'bold') embolden(converted);
    const isEmpty = converted.children.length === 0 && !converted.attributes;
    return isEmpty && name === 'mspace' ? [] : [converted];
  }

  #parent(name: string, node: TemmlNode, depth: number): MathElement {
    const attributes = attributesOf(node, name);
    const nodes = (node.children ?? []).filter(
      (child) => name !== 'menclose' || !isDecoration(child),
    );
    const children = ROWS.has(name)
      ? this.row(nodes, depth)
      : nodes.map((child) => row(this.#convert(child, depth)));
    if (name === 'menclose') return enclosure(children, attributes);
    if (name === 'mtable') return table(children, { ...attributes, ...spacingOf(node) });
    if (name === 'mrow' && Object.keys(attributes).length === 0) return row(children);
    const converted = element(name, children, attributes);
    return name === 'mover' || name === 'munder' ? markAccent(node, converted) : converted;
  }
}

/** A stretchy bracket grows with its whole row, so that row must stay. */
const isFenced = ({ children: [first] }: MathElement): boolean =>
  typeof first === 'object' && first.attributes?.fence === 'true';

const isEmptyGroup = ({ type, children, style }: TemmlNode): boolean =>
  type === 'mrow' && !children?.length && !style?.marginLeft;

/** Temml's style sheet draws a stroke or a circle in an empty row. */
const isDecoration = (node: TemmlNode): boolean => !node.children?.length && !!node.classes?.length;

/** The columns of aligned equations meet, where those of a matrix stand apart. */
function spacingOf(node: TemmlNode): Attributes {
  const [left, right] = node.children?.[0]?.children ?? [];
  const meets =
    hasClass(left, 'tml-right') &&
    hasClass(right, 'tml-left') &&
    left?.style?.paddingRight === '0em';
  return meets ? { columnspacing: '0em' } : {};
}

export function fromTemml(root: TemmlNode, display: boolean): MathElement {
  const children = new Converter(display).row(root.children ?? [], 0);
  const isBlank = children.every(({ name, children }) => name === 'mrow' && children.length === 0);
  return element('math', isBlank ? [] : children, display ? { display: 'block' } : {});
}
