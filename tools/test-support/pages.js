// Reads HTML pages back as a browser would parse them, for the conformance suite.
import { parse } from 'parse5';

const UNSEEN = new Set(['head', 'script', 'style']);
const SITE = 'https://pages.invalid/';

const attributesOf = ({ attrs }) =>
  Object.fromEntries(attrs.map(({ name, value }) => [name, value]));

const ROMAN = { X: 10, IX: 9, V: 5, IV: 4, I: 1 };

function roman(number) {
  const [letters, value] = Object.entries(ROMAN).find(([, each]) => each <= number) ?? [];
  return value ? letters + roman(number - value) : '';
}

/** The label that a browser gives an item of an ordered list, in digits unless it is in Roman capitals. */
function labelOf(item) {
  const list = item.parentNode;
  const { start = 1, type } = attributesOf(list);
  const items = list.childNodes.filter(({ nodeName }) => nodeName === 'li');
  const number = items
    .slice(0, items.indexOf(item) + 1)
    .reduce((last, each) => Number(attributesOf(each).value ?? last + 1), start - 1);
  return `${type === 'I' ? roman(number) : number}. `;
}

function record(element, text, here, reading) {
  const { id, href, lang } = attributesOf(element);
  if (lang) reading.languages.push(lang);
  if (id) reading.anchors.push(`${here.pathname}#${id}`);
  if (/^o\d+[a-z]*$/.test(id)) {
    reading.anchors.push(id);
    reading.passages.set(id, text);
  }
  const target = new URL(href ?? '', here);
  if (target.hash && target.origin === here.origin) {
    reading.links.push(target.pathname + decodeURIComponent(target.hash));
  }
}

/** Only the document's own lists hold passages. Those of the contents and notes show no labels. */
const isPassage = (node) => node.attrs && /\bpassage\b/.test(attributesOf(node).class);

function textOf(node, here, reading) {
  if (node.nodeName === '#text') return node.value;
  if (UNSEEN.has(node.nodeName)) return '';
  const text = (node.childNodes ?? []).map((child) => textOf(child, here, reading)).join('');
  if (node.attrs) record(node, text, here, reading);
  if (
    node.nodeName === 'li' &&
    node.parentNode.nodeName === 'ol' &&
    node.childNodes.some(isPassage)
  )
    return labelOf(node) + text;
  const standsApart = node.nodeName === 'a' || (node.attrs && attributesOf(node).class === 'ocn');
  return standsApart ? `${text} ` : text;
}

/** As HTML, an empty XHTML element would swallow what follows it. */
function asHtml({ path, content }) {
  return path.endsWith('.xhtml')
    ? content.replace(/<(?!br\b)(\w+)([^<>]*)\/>/g, '<$1$2></$1>')
    : content;
}

/** A reading of pages that link to one another. */
export function readPages(files) {
  const reading = { text: '', anchors: [], links: [], languages: [], passages: new Map() };
  const texts = files.map((file) => textOf(parse(asHtml(file)), new URL(file.path, SITE), reading));
  return { ...reading, text: texts.join('\n') };
}
