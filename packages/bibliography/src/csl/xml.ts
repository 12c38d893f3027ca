/** XML as the plain data that citeproc takes. */
import { SaxesParser } from 'saxes';

export interface Element {
  name: string;
  attrs: Record<string, string>;
  children: Array<Element | string>;
}

const DEEPEST = 100;
/** Text is a term or a description of the style, and a term may be printed many times over. */
const LONGEST_TERM = 1000;

/** Throws an error that begins with the line and column. No entity is defined or fetched. */
export function parseXml(text: string): Element {
  const top: Element = { name: '', attrs: {}, children: [] };
  const open = [top];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > DEEPEST) parser.fail(`elements nest more than ${DEEPEST} deep.`);
    const element = { name: name.replace(/^.*:/, ''), attrs: { ...attributes }, children: [] };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => {
    const { name = '', children = [] } = open.pop() ?? {};
    // The engine fails on a term that has no text at all.
    if (children.length === 0 && /^(?:term|single|multiple)$/.test(name)) children.push('');
  });
  parser.on('text', (value) => {
    if (!value.trim()) return;
    if (value.length > LONGEST_TERM && open.some(({ name }) => name === 'terms'))
      parser.fail(`a term has more than ${LONGEST_TERM} characters.`);
    open.at(-1)?.children.push(value);
  });
  parser.write(text).close();
  return elementsOf(top)[0] ?? top;
}

export function elementsOf(parent: Element | undefined, name?: string): Element[] {
  return (parent?.children ?? []).filter(
    (child): child is Element => typeof child !== 'string' && (!name || child.name === name),
  );
}

/** The first element at a path of names. */
export function elementAt(parent: Element, ...path: string[]): Element | undefined {
  return path.reduce<Element | undefined>((found, name) => elementsOf(found, name)[0], parent);
}
