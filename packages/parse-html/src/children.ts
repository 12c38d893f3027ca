/** Reads what an element holds, apart from the flow around it. */
import { type Anchor, type Block, type Inline, linesOf, passageNodes } from '@pincite/model';
import { attribute, type Element } from './elements.js';
import { Flow } from './flow.js';
import type { Handler, Visit } from './inline-handlers.js';
import { alignOf } from './styles.js';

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

/** Moves the names of blocks that will be no passages to `anchors`. */
export function takeAnchors(blocks: Block[], anchors: Anchor[]): void {
  for (const node of passageNodes({ type: 'root', children: blocks })) {
    for (const anchor of node.anchors ?? []) anchors.push(anchor);
    delete node.anchors;
  }
}

/** Blocks that lie within one passage, such as a table. Their names are added to `anchors`. */
export function innerBlocksOf(
  element: Element,
  outer: Flow,
  visit: Visit,
  anchors: Anchor[],
): Block[] {
  const flow = new Flow(outer.reading, outer);
  flow.isWithinPassage = true;
  visit(element, flow);
  const blocks = flow.finish();
  takeAnchors(blocks, anchors);
  return blocks;
}

/** The content of an element as one passage, whose names then wait for that passage. */
export function inlinesOf(element: Element, flow: Flow, visit: Visit): Inline[] {
  const anchors: Anchor[] = [];
  const inlines = linesOf(innerBlocksOf(element, flow, visit, anchors));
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
