import { type Block, passageNodes, type Reporter } from '@pincite/model';
import { BLOCK_HANDLERS, blocksOf, container, noteAnchors } from './block-handlers.js';
import { BLOCKS, type Element } from './elements.js';
import { Flow, type Reading } from './flow.js';
import { INLINE_HANDLERS } from './inline-handlers.js';

const HANDLERS = new Map([...INLINE_HANDLERS, ...BLOCK_HANDLERS]);

function visitElement(element: Element, flow: Flow): void {
  const isBlock = BLOCKS.has(element.name);
  if (isBlock) flow.endParagraph();
  flow.place = element.position;
  if (element.attributes.size > 0) noteAnchors(element, flow);
  if (element.finish) {
    for (const block of element.finish(blocksOf(element, flow, visit))) flow.block(block);
    return;
  }
  (HANDLERS.get(element.name) ?? (isBlock ? container : visit))(element, flow, visit);
}

function visit(parent: Element, flow: Flow): void {
  for (const child of parent.children) {
    if (child.type === 'element') visitElement(child, flow);
    else if (child.type === 'characters') flow.characters(child.value);
    else flow.inline(child);
  }
}

/**
 * Turns elements into blocks. Only text, addresses and a few sizes are copied into the tree, so no
 * script, style or event handler can pass.
 */
export function convert(root: Element, report: Reporter): Block[] {
  const reading: Reading = { report, anchors: [] };
  const flow = new Flow(reading);
  flow.place = root.position;
  visit(root, flow);
  const children = flow.finish();
  const last = reading.anchors.length > 0 && passageNodes({ type: 'root', children }).at(-1);
  if (last) last.anchors = (last.anchors ?? []).concat(reading.anchors);
  return children;
}
