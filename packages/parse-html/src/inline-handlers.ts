import type { FaceType, Image, Link } from '@pincite/model';
import { attribute, type Element, holds, textIn } from './elements.js';
import { isTakenBack } from './faces.js';
import type { Flow } from './flow.js';
import { statedLanguage } from './language.js';
import { withoutRedirect } from './programs/google-docs.js';
import { quotationMarks } from './quotation-marks.js';

/** Adds the children of an element to a flow. Handlers are given it, so imports point one way. */
export type Visit = (parent: Element, flow: Flow) => void;
export type Handler = (element: Element, flow: Flow, visit: Visit) => void;

const face =
  (type: FaceType): Handler =>
  (element, flow, visit) => {
    if (!element.hosted && (flow.isWithin(type) || isTakenBack(element, type)))
      visit(element, flow);
    else flow.within({ type, children: [] }, () => visit(element, flow));
  };

const link: Handler = (element, flow, visit) => {
  const href = attribute(element, 'href').trim();
  const url = element.hosted ? href : withoutRedirect(href);
  if (url === '' || url === '#' || flow.isWithin('link')) return visit(element, flow);
  const model: Link = { type: 'link', url, children: [], position: element.position };
  if (element.attributes.has('title')) model.title = attribute(element, 'title');
  if (element.hosted && element.children.length === 0) return flow.inline(model);
  return flow.within(model, () => visit(element, flow));
};

const image: Handler = (element, flow) => {
  const [url, alt] = [attribute(element, 'src').trim(), attribute(element, 'alt')];
  if (url === '') return flow.characters(alt);
  const node: Image = { type: 'image', url, alt, position: element.position };
  if (element.attributes.has('title')) node.title = attribute(element, 'title');
  for (const side of ['width', 'height'] as const) {
    const pixels = Number(/^(\d{1,5})(?:px)?$/.exec(attribute(element, side))?.[1]);
    if (pixels > 0) node[side] = pixels;
  }
  return flow.inline(node);
};

const CODE = /^(?:code|kbd|samp|tt)$/;

const hasNodes = ({ children }: Element): boolean =>
  children.some(({ type }) => !/^(?:element|characters|text)$/.test(type));

const isMoreThanText = (element: Element): boolean =>
  element.attributes.has('id') ||
  hasNodes(element) ||
  !/^(?:span|var|em|i|b|strong|tt|code|kbd|samp|font|small|wbr)$/.test(element.name);

/** Inline code holds plain text, so one with a link or a break in it is taken piece by piece. */
const code: Handler = (element, flow, visit) => {
  if (hasNodes(element) || holds(element, isMoreThanText)) return visit(asCode(element), flow);
  const value = textIn(element).replace(/[ \t\n\r\f]+/g, ' ');
  if (value.startsWith(' ')) flow.characters(' ');
  if (value.trim()) flow.inline({ type: 'inlineCode', value: value.trim() });
  return value.endsWith(' ') ? flow.characters(' ') : undefined;
};

function asCode(parent: Element): Element {
  const children = parent.children.map((child): Element['children'][number] => {
    if (child.type === 'element') return CODE.test(child.name) ? child : asCode(child);
    const isText = child.type === 'characters' || child.type === 'text';
    return isText ? { ...parent, name: 'code', attributes: new Map(), children: [child] } : child;
  });
  return { ...parent, children };
}

/** The marks belong to the sentence around the quotation, and so take its language. */
const quotation: Handler = (element, flow, visit) => {
  const { language = 'en' } = statedLanguage(element) ? flow.passageLocale : flow.locale;
  const [opening, closing] = quotationMarks(language, flow.quotations);
  flow.characters(opening);
  flow.quotations++;
  visit(element, flow);
  flow.quotations--;
  flow.characters(closing);
};

const leftOut: Handler = ({ name, position }, flow) =>
  flow.reading.report.warn('html-left-out', `<${name}> is left out`, position);

/** What a page embeds becomes a link to it, or else the text that is offered in its place. */
const embedded: Handler = (element, flow, visit) => {
  const url = attribute(element, 'src') || attribute(element, 'data');
  leftOut(element, flow, visit);
  if (url) flow.inline({ type: 'link', url, children: [], position: element.position });
  if (url && element.children.length > 0) flow.characters(' ');
  visit(element, flow);
};

/** What an `iframe` holds is for browsers without frames, and no reader of today has seen it. */
const frame: Handler = (element, flow, visit) =>
  embedded({ ...element, children: [] }, flow, visit);

const nothing: Handler = () => {};

export function each(list: string, handler: Handler): Array<[string, Handler]> {
  return list.split(' ').map((name) => [name, handler]);
}

export const INLINE_HANDLERS: Array<[string, Handler]> = [
  ...each('a', link),
  ...each('img', image),
  ...each('br', (_, flow) => flow.inline({ type: 'break' })),
  ...each('code kbd samp tt', code),
  ...each('dfn em i var', face('emphasis')),
  ...each('b mark strong', face('strong')),
  ...each('u', face('underline')),
  ...each('del s strike', face('delete')),
  ...each('ins', face('insert')),
  ...each('sup', face('superscript')),
  ...each('sub', face('subscript')),
  ...each('cite', face('cite')),
  ...each('q', quotation),
  ...each('noembed script template', leftOut),
  ...each('applet audio canvas embed frame object svg video', embedded),
  ...each('iframe', frame),
  ...each('style title', nothing),
];
