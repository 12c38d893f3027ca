/** Reads the little CSS that says something of the text: `style` attributes and plain class rules. */
import { attribute, type Element } from './elements.js';

export type Style = ReadonlyMap<string, string>;

const NO_STYLE: Style = new Map();
const READ =
  /^(?:content|display|visibility|font-(?:weight|style)|text-(?:align|decoration(?:-line)?)|vertical-align|list-style(?:-type)?|mso-(?:list|element|level-number-format))$/;

/** The properties that are ever read, with their values in lower case. */
export function parseDeclarations(written: string): Map<string, string> {
  const style = new Map<string, string>();
  for (const declaration of written.toLowerCase().split(';')) {
    const colon = declaration.indexOf(':');
    const property = declaration.slice(0, Math.max(0, colon)).trim();
    const [value = ''] = declaration.slice(colon + 1).split('!');
    if (READ.test(property)) style.set(property, value.trim());
  }
  return style;
}

export function styleOf(element: Element, property: string): string {
  const written = element.attributes.get('style');
  element.style ??= written ? parseDeclarations(written) : NO_STYLE;
  return element.style.get(property) ?? '';
}

export function alignOf(element: Element): 'left' | 'center' | 'right' | null {
  const align = (styleOf(element, 'text-align') || attribute(element, 'align')).toLowerCase();
  return align === 'left' || align === 'center' || align === 'right' ? align : null;
}
