/** Reads any Presentation MathML, ours or another program's, into a layout. */
import type { MathElement } from '@pincite/model';
import { hexOf } from '../colors.js';
import { emsOf } from '../lengths.js';
import { elementsOf, isEmpty, itemsOf, type Reading, rowOf, textOf } from './elements.js';
import { fence, readRow } from './rows.js';
import { readLimits, readMultiscripts, readScripts } from './scripts.js';
import { readTable } from './tables.js';
import { readIdentifier, readLiteral, readOperator, readSpace } from './tokens.js';
import type { Layout, LayoutOf } from './types.js';

type Reader = (element: MathElement, reading: Reading) => Layout;

const DEEPEST = 120;

const readChildren: Reader = (element, reading) => readRow(elementsOf(element).map(reading.read));

const readNothing: Reader = () => rowOf([]);

const readFraction: Reader = (element, reading) => {
  const [numerator, denominator] = elementsOf(element);
  return {
    type: 'fraction',
    numerator: reading.read(numerator),
    denominator: reading.read(denominator),
    rule: emsOf(element.attributes?.linethickness) !== 0,
  };
};

const readRoot: Reader = (element, reading) => {
  const [body, index] = elementsOf(element);
  return { type: 'root', body: reading.read(body), index: reading.read(index) };
};

const readFenced: Reader = (element, reading) => {
  const { open = '(', close = ')', separators = ',' } = element.attributes ?? {};
  const marks = [...separators.replace(/\s/g, '')];
  const items = elementsOf(element).flatMap((child, index): Layout[] => {
    const value = index > 0 ? (marks[index - 1] ?? marks.at(-1)) : undefined;
    const content = itemsOf(reading.read(child));
    return value ? [{ type: 'operator', value }, ...content] : content;
  });
  return fence(open.trim(), close.trim(), rowOf(items));
};

const readStyle: Reader = (element, reading) => {
  const { displaystyle, scriptlevel = '' } = element.attributes ?? {};
  const body = readChildren(element, reading);
  if (isEmpty(body)) return body;
  if (/^\+?1$/.test(scriptlevel)) return { type: 'style', body, level: 'script' };
  if (/^\+?[2-9]$/.test(scriptlevel)) return { type: 'style', body, level: 'scriptscript' };
  if (displaystyle === undefined) return body;
  return { type: 'style', body, level: displaystyle === 'true' ? 'display' : 'text' };
};

const NOTATIONS = new Map<string, LayoutOf<'enclosure'>['notation']>([
  ['box', 'box'],
  ['roundedbox', 'box'],
  ['circle', 'box'],
  ['updiagonalstrike', 'up'],
  ['downdiagonalstrike', 'down'],
  ['horizontalstrike', 'strike'],
]);

function enclose(body: Layout, name: string, reading: Reading): Layout {
  const notation = NOTATIONS.get(name);
  if (notation === 'down' && body.type === 'enclosure' && body.notation === 'up')
    return { ...body, notation: 'cross' };
  if (notation) return { type: 'enclosure', body, notation };
  if (name === 'top') return { type: 'accent', base: body, name: 'bar', wide: true };
  if (name === 'bottom') return { type: 'accent', base: body, name: 'underline', wide: true };
  if (name === 'radical') return { type: 'root', body };
  if (name === 'left') return fence('|', '', body, true);
  if (name === 'right') return fence('', '|', body, true);
  if (name === 'longdiv') return enclose(fence(')', '', body, true), 'top', reading);
  if (name === 'actuarial') return enclose(enclose(body, 'right', reading), 'top', reading);
  reading.lose(`the notation ${name}`);
  return body;
}

const readEnclosure: Reader = (element, reading) =>
  [...new Set((element.attributes?.notation ?? 'longdiv').split(/\s+/).filter(Boolean))].reduce(
    (body, name) => enclose(body, name, reading),
    readChildren(element, reading),
  );

const readPadded: Reader = (element, reading) => {
  const body = readChildren(element, reading);
  if (emsOf(element.attributes?.voffset) && !isEmpty(body)) reading.lose('its raising or lowering');
  const isNil = (length?: string): boolean => Math.abs(emsOf(length) ?? 1) < 0.02;
  const hasNoWidth = isNil(element.attributes?.width);
  if (body.type !== 'phantom') {
    if (hasNoWidth && !isEmpty(body)) reading.lose('the overlap of its parts');
    return body;
  }
  if (hasNoWidth) return { ...body, keeps: 'height' };
  return isNil(element.attributes?.height) ? { ...body, keeps: 'width' } : body;
};

/** The first child is what a browser shows, unless it is Content MathML and an annotation is not. */
const readSemantics: Reader = (element, reading) => {
  const children = elementsOf(element);
  const shown = children.filter(({ name }) => !name.startsWith('annotation'));
  const presentation = children.find(({ attributes }) =>
    /presentation/i.test(attributes?.encoding ?? ''),
  );
  if (presentation && !READERS.has(shown[0]?.name ?? ''))
    return readChildren(presentation, reading);
  return readRow(shown.map(reading.read));
};

const readAction: Reader = (element, reading) =>
  reading.read(elementsOf(element)[Number(element.attributes?.selection ?? 1) - 1]);

const readersOf = (reader: Reader, names: string): Array<[string, Reader]> =>
  names.split(' ').map((name) => [name, reader]);

const READERS: ReadonlyMap<string, Reader> = new Map([
  ...readersOf(readChildren, 'math mrow mtd merror'),
  ...readersOf(readNothing, 'none mprescripts maligngroup malignmark annotation annotation-xml'),
  ...readersOf(readLiteral, 'mn mtext ms mglyph'),
  ...readersOf(readScripts, 'msub msup msubsup'),
  ...readersOf(readLimits, 'munder mover munderover'),
  ['mi', readIdentifier],
  ['mo', readOperator],
  ['mspace', readSpace],
  ['mfrac', readFraction],
  ['msqrt', (element, reading) => ({ type: 'root', body: readChildren(element, reading) })],
  ['mroot', readRoot],
  ['mmultiscripts', readMultiscripts],
  ['mtable', readTable],
  ['mfenced', readFenced],
  ['mstyle', readStyle],
  ['menclose', readEnclosure],
  ['mpadded', readPadded],
  [
    'mphantom',
    (element, reading) => ({
      type: 'phantom',
      body: readChildren(element, reading),
      keeps: 'both',
    }),
  ],
  ['semantics', readSemantics],
  ['maction', readAction],
]);

/** How many children the elements take that do not set them in a row. */
const ARITY = new Map([
  ...['mfrac', 'mroot', 'msub', 'msup', 'munder', 'mover'].map((name) => [name, 2] as const),
  ...['msubsup', 'munderover'].map((name) => [name, 3] as const),
]);

function colored(layout: Layout, { attributes = {} }: MathElement, reading: Reading): Layout {
  let body = layout;
  for (const key of ['mathcolor', 'mathbackground']) {
    const name = attributes[key];
    if (!name || name === 'transparent' || isEmpty(body) || body.type === 'space') continue;
    const color = hexOf(name);
    if (color) body = { type: 'color', body, color, background: key === 'mathbackground' };
    else reading.lose(`the colour ${name}`);
  }
  return body;
}

function read(
  element: MathElement,
  lose: Reading['lose'],
  depth: number,
  inherited?: string,
): Layout {
  if (depth > DEEPEST) {
    lose('the structure of what is nested too deeply');
    return { type: 'text', value: textOf(element) };
  }
  const variant = element.attributes?.mathvariant ?? inherited;
  const reading: Reading = {
    read: (child) => (child ? read(child, lose, depth + 1, variant) : rowOf([])),
    lose,
    variant,
  };
  const reader = READERS.get(element.name);
  if (!reader) lose(`the element ${element.name}`);
  const layout = colored((reader ?? readChildren)(element, reading), element, reading);
  const isResized = (emsOf(element.attributes?.mathsize) ?? 1) !== 1;
  if (isResized && !isEmpty(layout)) lose('its change of size');
  const arity = ARITY.get(element.name);
  const surplus = arity ? elementsOf(element).slice(arity) : [];
  return surplus.length > 0 ? rowOf([layout, ...surplus.map(reading.read)]) : layout;
}

/** `lose` hears of each thing that the layout cannot hold. The text within it is kept. */
export function layoutOf(element: MathElement, lose: (what: string) => void = () => {}): Layout {
  return read(element, lose, 0);
}
