/** XML as the plain data that citeproc takes. */
import { SaxesParser } from 'saxes';

export interface Element {
  name: string;
  attrs: Record<string, string>;
  children: Array<Element | string>;
}

const DEEPEST = 100;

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
  parser.on('closetag', () => open.pop());
  parser.on('text', (value) => value.trim() && open.at(-1)?.children.push(value));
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
