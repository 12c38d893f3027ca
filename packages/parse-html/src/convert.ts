import { type Block, type BookNotes, passageNodes, type Reporter } from '@pincite/model';
import { BLOCK_HANDLERS } from './block-handlers.js';
import { blocksOf, container, noteAnchors } from './children.js';
import { divisionHandler } from './divisions.js';
import { BLOCKS, type Element } from './elements.js';
import { hasFaces, withStyledFaces } from './faces.js';
import { Flow, type Reading } from './flow.js';
import { type Handler, INLINE_HANDLERS } from './inline-handlers.js';
import { type Locale, localeWithin } from './language.js';
import { noteCall } from './notes/calls.js';
import { ruby } from './ruby.js';

const HANDLERS = new Map([...INLINE_HANDLERS, ...BLOCK_HANDLERS, ['ruby', ruby]]);

const finished: Handler = (element, flow) => {
  for (const block of element.finish?.(blocksOf(element, flow, visit)) ?? []) flow.block(block);
};

function handlerOf(element: Element, flow: Flow): Handler {
  if (element.finish) return finished;
  if (element.note) return noteCall;
  if (!BLOCKS.has(element.name)) return HANDLERS.get(element.name) ?? visit;
  return HANDLERS.get(element.name) ?? divisionHandler(element, flow) ?? container;
}

function visitElement(element: Element, flow: Flow): void {
  // A nameless element is an item of a list, or what stands between items.
  const isBlock = BLOCKS.has(element.name) || element.name === '';
  const { locale, passageLocale } = flow;
  if (isBlock) flow.endParagraph();
  flow.place = element.position;
  if (element.attributes.size > 0) noteAnchors(element, flow);
  flow.locale = localeWithin(element, locale);
  if (isBlock && !flow.isWithinPassage) flow.passageLocale = flow.locale;
  const handler = handlerOf(element, flow);
  if (hasFaces(element)) withStyledFaces(element, flow, () => handler(element, flow, visit));
  else handler(element, flow, visit);
  if (isBlock) flow.endParagraph();
  flow.locale = locale;
  flow.passageLocale = passageLocale;
}

function visit(parent: Element, flow: Flow): void {
  for (const child of parent.children) {
    if (child.type === 'element') visitElement(child, flow);
    else if (child.type === 'characters') flow.characters(child.value);
    else flow.inline(child);
  }
}

interface Options {
  /** The document's own. */
  locale?: Locale;
  /** The blocks will become the lines of one passage. */
  isWithinPassage?: boolean;
  bookNotes?: BookNotes | undefined;
}

/**
 * Turns elements into blocks. Only text, addresses and a few sizes are copied into the tree, so no
 * script, style or event handler can pass.
 */
export function convert(root: Element, report: Reporter, options: Options = {}): Block[] {
  const { locale = {}, isWithinPassage = false, bookNotes } = options;
  const reading: Reading = { report, anchors: [], locale, bookNotes };
  const flow = new Flow(reading);
  flow.locale = localeWithin(root, locale);
  flow.passageLocale = flow.locale;
  flow.isWithinPassage = isWithinPassage;
  flow.place = root.position;
  visit(root, flow);
  const children = flow.finish();
  const last = reading.anchors.length > 0 && passageNodes({ type: 'root', children }).at(-1);
  if (last) last.anchors = (last.anchors ?? []).concat(reading.anchors);
  return children;
}
