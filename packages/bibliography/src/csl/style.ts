/** Finds and checks the style that a document names. */
import { Fault, type NamedFile, type TransformContext } from '@pincite/model';
import { readNamed, whyUnread } from '../files.js';
import { AUTHOR_DATE, BUILT_IN } from '../styles/built-in.js';
import { type Element, elementAt, elementsOf, parseXml } from './xml.js';

/** Macros may use each other twice over, so a short style could take for ever. */
const MOST_STEPS = 50_000;
/** The engine writes out every branch of the macros that it sorts by. */
const MOST_IN_SORT_KEYS = 400_000;
const DEEPEST_MACROS = 50;

export const defaultStyle = (): Element => parseXml(AUTHOR_DATE);

const refusal = (reason: string): Fault => new Fault('bad-style', reason);
const sum = (sizes: number[]): number => sizes.reduce((total, size) => total + size, 0);
const longest = (sizes: number[]): number =>
  sizes.length + sizes.reduce((a, b) => Math.max(a, b), 0);

/** An element that prints text counts for more, since the text may be long. */
function weightOf({ name, attrs }: Element): number {
  const prints = name === 'names' || (name === 'text' && !attrs.value);
  return (prints ? 10 : 1) + Math.floor(Object.values(attrs).join('').length / 100);
}

/** Counts elements with their macros written out. `ofChoice` counts the branches of a `choose`. */
function sizeOf(
  parts: Element[],
  style: Element,
  ofChoice: (sizes: number[]) => number,
  weigh: (element: Element) => number,
): number {
  const macros = new Map(elementsOf(style, 'macro').map((macro) => [macro.attrs.name, macro]));
  const sizes = new Map<string, number>();
  const ofMacro = (name: string, depth: number): number => {
    const macro = macros.get(name);
    if (!macro) throw refusal(`uses the macro "${name}", which it does not define`);
    if (depth > DEEPEST_MACROS)
      throw refusal(`has macros that use themselves, or nest more than ${DEEPEST_MACROS} deep`);
    if (!sizes.has(name)) sizes.set(name, ofElement(macro, depth + 1));
    return sizes.get(name) ?? 0;
  };
  const ofElement = (element: Element, depth: number): number => {
    const inner = elementsOf(element).map((child) => ofElement(child, depth));
    const { macro } = element.attrs;
    const own = macro === undefined ? weigh(element) : ofMacro(macro, depth);
    return own + (element.name === 'choose' ? ofChoice(inner) : sum(inner));
  };
  return sum(parts.map((part) => ofElement(part, 0)));
}

function checkSize(style: Element): void {
  const parts = elementsOf(style).filter(({ name }) => name !== 'macro');
  const sorts = parts.flatMap((part) => elementsOf(part, 'sort'));
  if (
    sizeOf(parts, style, longest, weightOf) > MOST_STEPS ||
    sizeOf(sorts, style, sum, () => 1) > MOST_IN_SORT_KEYS
  )
    throw refusal('is too large once its macros are written out');
}

function parseStyle(text: string): Element {
  try {
    return parseXml(text);
  } catch (error) {
    throw refusal(`is not XML: ${(error as Error).message.replace(/\.$/, '')}`);
  }
}

/** A dependent style only names its parent, which may lie beside it or in the folder above. */
function withParent(style: Element, file: NamedFile, context: TransformContext): Element {
  const link = elementsOf(elementAt(style, 'info'), 'link').find(
    ({ attrs }) => attrs.rel === 'independent-parent',
  );
  if (!link || elementAt(style, 'citation')) return style;
  const name = `${link.attrs.href
    ?.split('/')
    .at(-1)
    ?.replace(/\.csl$/, '')}.csl`;
  const folder = file.path.replace(/[^/]*$/, '');
  const read = (path: string) => readNamed({ ...file, path }, context);
  const source = read(folder + name) ?? (folder ? read(`${folder}../${name}`) : undefined);
  if (!source) throw refusal(`depends on the style "${name}", which must lie beside it`);
  const parent = parseStyle(source.text);
  const locale = style.attrs['default-locale'];
  if (locale) parent.attrs['default-locale'] = locale;
  return parent;
}

/** Throws a `Fault` whose message says what is wrong with the style, as the end of a sentence. */
export function readStyle(file: NamedFile, context: TransformContext): Element {
  const builtIn = BUILT_IN.get(file.path);
  if (builtIn) return parseXml(builtIn);
  const path = /\.\w+$/.test(file.path) ? file.path : `${file.path}.csl`;
  const source = readNamed({ ...file, path }, context);
  if (!source) throw refusal(whyUnread(file));
  const style = withParent(parseStyle(source.text), file, context);
  if (style.name !== 'style' || !elementAt(style, 'citation', 'layout'))
    throw refusal('is no CSL style, since it has no layout for citations');
  checkSize(style);
  return style;
}
