// This private class is the writer behind xmlbuilder2's public `createCB`. The public interface loads
// a whole DOM and a YAML parser, and with it a book's DocBook takes nearly four times the CPU time.
// So the version is exact, and `test/private-writer.test.js` fails when the class changes.
import { XMLCBWriter } from 'xmlbuilder2/lib/writers/XMLCBWriter.js';
import type { XmlElement } from './tree.js';

export interface XmlOptions {
  /** The name in a `<!DOCTYPE name>` line. */
  doctype?: string;
}

type WriterOptions = ConstructorParameters<typeof XMLCBWriter>[0];

const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** What XML 1.0 cannot hold, even as a reference. */
const FORBIDDEN = String.raw`\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\ud800-\udfff`;

/** The writer takes text as it comes, so this is the one place where it is made safe. */
function escaper(special: string): (text: string) => string {
  // Most text needs nothing, and a pattern that does not pair surrogates finds that out faster.
  const suspect = new RegExp(`[${special}${FORBIDDEN}]`);
  const unsafe = new RegExp(`[${special}${FORBIDDEN}]`, 'gu');
  const replacement = (character: string): string => REFERENCES[character] ?? '\ufffd';
  return (text) => (suspect.test(text) ? text.replace(unsafe, replacement) : text);
}

const escapeText = escaper('&<>\r');
const escapeAttribute = escaper('&<>"\t\n\r');

function write({ name, attributes, children }: XmlElement, writer: XMLCBWriter): string {
  let markup = writer.openTagBegin(name);
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) markup += writer.attribute(key, escapeAttribute(String(value)));
  }
  markup += writer.openTagEnd(name, children.length === 0, false);
  if (children.length === 0) return markup;
  for (const child of children) {
    if (typeof child === 'string') markup += writer.text(escapeText(child));
    else markup += 'name' in child ? write(child, writer) : writer.instruction(child.target, '');
  }
  return markup + writer.closeTag(name);
}

/** Writes a document in UTF-8. It adds no white space, since in mixed content that is text. */
export function toXml(root: XmlElement, options: XmlOptions = {}): string {
  const writer = new XMLCBWriter({ prettyPrint: false } as WriterOptions);
  const doctype = options.doctype ? `${writer.docType(options.doctype, '', '')}\n` : '';
  return `${writer.declaration('1.0', 'UTF-8')}\n${doctype}${write(root, writer)}\n`;
}
