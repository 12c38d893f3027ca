import { toXml, type XmlAttributes, type XmlElement, type XmlNode } from '@pincite/xml';
import type { Element } from 'hast';

const VOID_ELEMENTS = new Set(['br', 'col', 'hr', 'img', 'input', 'link', 'meta', 'wbr']);

function toXmlElement({ tagName, properties, children }: Element): XmlElement {
  const content: XmlNode[] = [];
  for (const child of children) {
    if (child.type === 'element') content.push(toXmlElement(child));
    else if (child.type === 'text') content.push(child.value);
  }
  // A program that takes the page for HTML would read `<span/>` as an element that never ends.
  if (content.length === 0 && !VOID_ELEMENTS.has(tagName)) content.push('');
  const { xmlns, lang } = properties;
  const attributes = lang ? { xmlns, 'xml:lang': lang, ...properties } : properties;
  return { name: tagName, attributes: attributes as XmlAttributes, children: content };
}

/** Writes an `html` element in the XML syntax. */
export function writeXhtml(html: Element): string {
  const properties = { xmlns: 'http://www.w3.org/1999/xhtml', ...html.properties };
  return toXml(toXmlElement({ ...html, properties }), { doctype: 'html' });
}
