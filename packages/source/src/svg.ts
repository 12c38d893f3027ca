/** An SVG file is a document too: opened on its own from a site, it can run scripts and load files. */
import { isUtf8 } from 'node:buffer';
import { Fault } from '@pincite/model';
import { type SaxesAttributeNS, SaxesParser, type SaxesTagNS } from 'saxes';
import { decoderFor } from './encodings.js';

const SVG = 'http://www.w3.org/2000/svg';
const XHTML = 'http://www.w3.org/1999/xhtml';
const DEEPEST = 500;

const ACTIVE_ELEMENT = /^(?:script|handler|listener|iframe)$/i;
/** What diagram editors put in `foreignObject` to wrap a label. */
const HTML_TEXT_ELEMENT =
  /^(?:a|b|body|br|code|div|em|font|h[1-6]|hr|i|li|ol|p|pre|s|span|strong|su[bp]|table|tbody|t[dhr]|thead|u|ul)$/;
const ADDRESS_ATTRIBUTE = /^(?:href|src|base|background|ping)$/i;
const EMBEDDED = /^\s*(?:#|$|data:image\/(?:png|jpe?g|gif|webp)[;,])/i;
const LOADS_BY_CSS =
  /@import|image-set\(|url\((?![\s"']*(?:#|data:(?:image\/(?!svg)|font\/|application\/(?:x-)?font)))/i;

const damaged = (why: string): Fault => new Fault('bad-image', `It is no well-formed SVG: ${why}`);
const unsafe = (what: string): Fault =>
  new Fault('unsafe-image', `An SVG image may not hold ${what.slice(0, 200)}`);

function checkStyle(css: string): void {
  const unescaped = css.replace(/\\(?:([\da-f]{1,6})\s?)?/gi, (_, hex?: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : '',
  );
  if (LOADS_BY_CSS.test(unescaped)) throw unsafe('a style that loads another file');
}

function checkAttribute({ local, name, value }: SaxesAttributeNS, tag: SaxesTagNS): void {
  if (/^on/i.test(name)) throw unsafe(`a script (${name})`);
  if (local === 'attributeName' && /href|^\s*on/i.test(value))
    throw unsafe(`an animation of ${value}`);
  const isPlainLink = tag.local === 'a' && local === 'href' && /^(?:https?|mailto):/i.test(value);
  if (ADDRESS_ATTRIBUTE.test(local) && !EMBEDDED.test(value) && !isPlainLink)
    throw unsafe(`a reference to "${value}"`);
  if (value.includes('(')) checkStyle(value);
}

function checkElement(tag: SaxesTagNS, depth: number): void {
  if (depth === 0 && (tag.local !== 'svg' || tag.uri !== SVG))
    throw damaged(`it must start with <svg xmlns="${SVG}">`);
  if (depth > DEEPEST) throw unsafe(`elements nested more than ${DEEPEST} deep`);
  const isActive =
    tag.uri === XHTML ? !HTML_TEXT_ELEMENT.test(tag.local) : ACTIVE_ELEMENT.test(tag.local);
  if (isActive) throw unsafe(`<${tag.local}>`);
  for (const attribute of Object.values(tag.attributes)) checkAttribute(attribute, tag);
}

/** The root's start tag with only its size, spelt in the one way that the measuring library reads. */
function sizeTag({ attributes }: SaxesTagNS): string {
  const stated = ['width', 'height', 'viewBox'].flatMap((name) => {
    const value = attributes[name]?.value.replace(/[\s,"<>]+/g, ' ').trim();
    return value ? [`${name}="${value}"`] : [];
  });
  return `<svg ${stated.join(' ')}>`;
}

/** Returns a start tag that states the size. */
function check(text: string): string {
  const parser = new SaxesParser({ xmlns: true });
  const open: Array<{ isStyle: boolean; text: string }> = [];
  let rootTag = '';
  const addText = (piece: string): void => {
    const element = open.at(-1);
    if (element?.isStyle) element.text += piece;
  };
  parser.on('error', ({ message }) => {
    throw damaged(message);
  });
  parser.on('doctype', () => {
    throw unsafe('declarations in its DOCTYPE');
  });
  parser.on('processinginstruction', ({ target }) => {
    if (/^xml-stylesheet$/i.test(target)) throw unsafe('a reference to a style sheet');
  });
  parser.on('opentag', (tag) => {
    checkElement(tag, open.length);
    rootTag ||= sizeTag(tag);
    open.push({ isStyle: tag.local === 'style', text: '' });
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => checkStyle(open.pop()?.text ?? ''));
  parser.write(text).close();
  return rootTag;
}

/** E-books may not refer to a DTD. Illustrator declares its namespaces there, as short entities. */
function withoutDoctype(text: string): string {
  const start = text.indexOf('<!DOCTYPE');
  const doctype =
    start === -1
      ? undefined
      : /^<!DOCTYPE[^[>]*(?:\[[^\]]{0,10000}\]\s*)?>/.exec(text.slice(start))?.[0];
  if (!doctype) return text;
  const declarations = doctype.matchAll(/<!ENTITY\s+([\w.-]+)\s+"([^"<&%']{0,200})"\s*>/g);
  const entities = new Map([...declarations].map(([, name, value]) => [name, value]));
  let growth = 0;
  return text.replace(doctype, '').replace(/&([\w.-]+);/g, (reference, name) => {
    const value = entities.get(name) ?? reference;
    growth += value.length;
    if (growth > text.length * 10) throw unsafe('entities that multiply its size');
    return value;
  });
}

/** All SVG leaves here as UTF-8, so that no reader sees other markup in it than was checked. */
function decoded(bytes: Uint8Array): string {
  const declaration = /^(<\?xml\s[^>]*?encoding\s*=\s*["'])(?!utf-8["'])([\w.-]+)/i;
  const encoding = declaration.exec(new TextDecoder().decode(bytes.subarray(0, 200)))?.[2];
  if (!encoding && isUtf8(bytes)) return new TextDecoder().decode(bytes);
  const read = encoding ? decoderFor(encoding)?.decode(bytes) : undefined;
  if (!read?.isValid) throw damaged(`it cannot be read as ${encoding ?? 'UTF-8'}`);
  return read.text.replace(declaration, '$1UTF-8');
}

export function looksLikeXml(bytes: Uint8Array): boolean {
  return /^\s*</.test(Buffer.from(bytes.subarray(0, 200)).toString());
}

/** The image as it may be published, and its root tag. Throws a `Fault` if it is damaged or unsafe. */
export function safeSvg(bytes: Uint8Array): { bytes: Uint8Array; rootTag: Uint8Array } {
  const text = withoutDoctype(decoded(bytes)).trimStart();
  const encoder = new TextEncoder();
  return { rootTag: encoder.encode(check(text)), bytes: encoder.encode(text) };
}
