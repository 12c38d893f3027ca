import type { Code, Heading } from '@pincite/model';
import { blocksOf, inlinesOf, noteAnchors } from './children.js';
import { attribute, type Content, descendants, textIn } from './elements.js';
import { each, type Handler } from './inline-handlers.js';
import { definitions, list } from './lists.js';
import { table } from './tables.js';

const heading: Handler = (element, flow, visit) => {
  const { isBold } = flow;
  flow.isBold = true;
  const children = inlinesOf(element, flow, visit);
  flow.isBold = isBold;
  if (children.length === 0 && !element.hosted) return;
  const depth = Number(element.name[1]) as Heading['depth'];
  const node: Heading = { type: 'heading', depth, children, position: element.position };
  if (element.isTitle) node.rank = 'title';
  flow.passage(node);
};

const preformatted: Handler = (element, flow) => {
  const inner = descendants(element);
  for (const each of inner) noteAnchors(each, flow);
  const lines = (content: Content): string => {
    if (content.type !== 'element' || content.children.length === 0) return textIn(content);
    if (/^(?:script|style)$/.test(content.name)) return '';
    return content.children.map(lines).join('') + (/^(?:div|p|li)$/.test(content.name) ? '\n' : '');
  };
  const written = lines(element);
  const value = element.hosted ? written : written.replace(/^[\r\n]+/, '').trimEnd();
  if (value === '' && !element.hosted) return;
  const classes = [element, ...inner.slice(0, 1)].map((each) => attribute(each, 'class')).join(' ');
  const lang = /(?:^| )lang(?:uage)?-(\S+)/.exec(classes)?.[1];
  const node: Code = { type: 'code', value, position: element.position };
  if (lang) node.lang = lang;
  flow.passage(node);
};

const quote: Handler = (element, flow, visit) => {
  const children = blocksOf(element, flow, visit);
  flow.block({ type: 'blockquote', children, position: element.position });
};

export const BLOCK_HANDLERS: Array<[string, Handler]> = [
  ...each('h1 h2 h3 h4 h5 h6', heading),
  ...each('listing plaintext pre xmp', preformatted),
  ...each('dir menu ol ul', list),
  ...each('dl', definitions),
  ...each('blockquote', quote),
  ...each('table', table),
  ...each('hr', ({ position }, flow) => flow.block({ type: 'thematicBreak', position })),
];
