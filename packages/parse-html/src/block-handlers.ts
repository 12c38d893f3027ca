import type {
  Anchor,
  Block,
  Code,
  DefinitionItem,
  Heading,
  Inline,
  List,
  ListStyle,
} from '@pincite/model';
import { attribute, type Content, descendants, type Element, textIn } from './elements.js';
import { flatten } from './flatten.js';
import { Flow } from './flow.js';
import { each, type Handler, type Visit } from './inline-handlers.js';
import { alignOf, table } from './tables.js';

const LIST_STYLES = new Map<string, ListStyle>([
  ['a', 'lower-alpha'],
  ['A', 'upper-alpha'],
  ['i', 'lower-roman'],
  ['I', 'upper-roman'],
]);

export function noteAnchors(element: Element, flow: Flow): void {
  const id = attribute(element, 'id');
  const name = element.name === 'a' ? attribute(element, 'name') : '';
  const { anchors } = flow.reading;
  for (const each of [id, name]) {
    // Pages for old and new browsers name a place twice: `<p id="a"><a name="a">`.
    if (each && each !== anchors.at(-1)?.name)
      anchors.push({ name: each, position: element.position });
  }
}

export function blocksOf(element: Element, outer: Flow, visit: Visit): Block[] {
  const flow = new Flow(outer.reading, outer);
  visit(element, flow);
  return flow.finish();
}

/** The content of an element as one passage, whose names then wait for that passage. */
function inlinesOf(element: Element, flow: Flow, visit: Visit): Inline[] {
  const anchors: Anchor[] = [];
  const inlines = flatten(blocksOf(element, flow, visit), anchors);
  if (anchors.length > 0) flow.reading.anchors = anchors.concat(flow.reading.anchors);
  return inlines;
}

export const container: Handler = (element, flow, visit) => {
  const outer = flow.align;
  const align = element.name === 'center' ? 'center' : alignOf(element);
  if (align && !/^t[dhr]$/.test(element.name)) flow.align = align === 'left' ? undefined : align;
  visit(element, flow);
  if (!element.hosted) flow.dropIfBlank();
  flow.endParagraph();
  flow.align = outer;
};

const heading: Handler = (element, flow, visit) => {
  const children = inlinesOf(element, flow, visit);
  if (children.length === 0 && !element.hosted) return;
  const depth = Number(element.name[1]) as Heading['depth'];
  flow.passage({ type: 'heading', depth, children, position: element.position });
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

/** Splits children into those with one of the names, and runs of others. */
function piecesOf(parent: Element, wanted: RegExp): Element[] {
  const pieces: Element[] = [];
  for (const child of parent.children) {
    const last = pieces.at(-1);
    if (child.type === 'element' && wanted.test(child.name)) pieces.push(child);
    else if (last?.name === '') last.children.push(child);
    else pieces.push({ ...parent, name: '', attributes: new Map(), children: [child] });
  }
  return pieces;
}

function blocksOfPiece(piece: Element, flow: Flow, visit: Visit): Block[] {
  flow.place = piece.position;
  noteAnchors(piece, flow);
  return blocksOf(piece, flow, visit);
}

function checkboxOf(item: Element): boolean | undefined {
  const first = item.children.find((child) => child.type !== 'characters' || child.value.trim());
  if (first?.type !== 'element') return undefined;
  if (first.name === 'p') return checkboxOf(first);
  const isBox = first.name === 'input' && attribute(first, 'type').toLowerCase() === 'checkbox';
  return isBox ? first.attributes.has('checked') : undefined;
}

function emptyList(element: Element): List {
  const node: List = { type: 'list', children: [], position: element.position };
  if (element.name !== 'ol') return node;
  node.ordered = true;
  const start = attribute(element, 'start');
  const style = LIST_STYLES.get(attribute(element, 'type'));
  if (/^\d{1,9}$/.test(start)) node.start = Number(start);
  if (style) node.style = style;
  return node;
}

const list: Handler = (element, flow, visit) => {
  const node = emptyList(element);
  for (const piece of piecesOf(element, /^li$/)) {
    const children = blocksOfPiece(piece, flow, visit);
    if (piece.name === 'li') {
      const checked = checkboxOf(piece);
      const task = checked === undefined ? {} : { checked };
      node.children.push({ type: 'listItem', ...task, children, position: piece.position });
      continue;
    }
    // What stands between items, such as a sublist, belongs to the item before it.
    const item = node.children.at(-1);
    for (const block of children) item ? item.children.push(block) : flow.block(block);
  }
  if (node.children.length > 0) flow.block(node);
};

const definitions: Handler = (element, flow, visit) => {
  const items: DefinitionItem[] = [];
  const children = element.children.flatMap((child) =>
    child.type === 'element' && child.name === 'div' ? child.children : [child],
  );
  for (const piece of piecesOf({ ...element, children }, /^d[dt]$/)) {
    const { position } = piece;
    const blocks = blocksOfPiece(piece, flow, visit);
    const [term, ...rest] = blocks;
    if (piece.name === 'dt' && term?.type === 'paragraph') {
      items.push({ type: 'definitionItem', children: [term, ...rest], position });
      continue;
    }
    const item = items.at(-1);
    for (const block of blocks) item ? item.children.push(block) : flow.block(block);
  }
  if (items.length > 0)
    flow.block({ type: 'definitionList', children: items, position: element.position });
};

const quote: Handler = (element, flow, visit) => {
  const children = blocksOf(element, flow, visit);
  flow.block({ type: 'blockquote', children, position: element.position });
};

const summary: Handler = (element, flow, visit) => {
  const children = inlinesOf(element, flow, visit);
  if (children.length > 0)
    flow.passage({ type: 'paragraph', children, position: element.position });
};

export const BLOCK_HANDLERS: Array<[string, Handler]> = [
  ...each('h1 h2 h3 h4 h5 h6', heading),
  ...each('listing plaintext pre xmp', preformatted),
  ...each('dir menu ol ul', list),
  ...each('dl', definitions),
  ...each('blockquote', quote),
  ...each('summary', summary),
  ...each('table', table),
  ...each('hr', ({ position }, flow) => flow.block({ type: 'thematicBreak', position })),
];
