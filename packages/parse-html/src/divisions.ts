/** Figures, callouts and details. Each passage in them takes the number that it would have alone. */
import type { Block, Division, FigureRole, Paragraph } from '@pincite/model';
import { blocksOf, container, inlinesOf } from './children.js';
import { attribute, classesOf, type Element, firstChild, HEADINGS } from './elements.js';
import type { Flow } from './flow.js';
import type { Handler, Visit } from './inline-handlers.js';

const CALLOUT_CLASS = /^(?:admonition|theme-admonition|markdown-alert|(?:role-)?callout)$/;
const KIND_CLASS =
  /^(?:(?:theme-admonition|admonition|markdown-alert|callout)-)?(note|tip|hint|important|attention|warning|caution|danger|error|info|seealso|todo|abstract|success|question|failure|bug|example|quote)$/;
const TITLE_CLASS = /(?:^|-)title$|^callout-header$|^admonitionHeading/;
const CAPTION_CLASS = /^(?:caption|code-block-caption|wp-caption-text|thumbcaption)$/;
const FIGURE_CLASS = /^(?:figure|literal-block-wrapper|wp-caption|thumbinner)$/;
const CALLOUT_ROLES = new Map([
  ['doc-tip', 'tip'],
  ['doc-notice', 'important'],
]);

const isChapterHeading = (block: Block): boolean => block.type === 'heading' && block.depth < 3;

/** A heading within a division opens no section, so blocks that hold a main heading stay loose. */
function addDivision(division: Division, flow: Flow): void {
  if (division.children.some(isChapterHeading)) {
    for (const block of division.children) {
      if (block.type === 'paragraph') delete block.role;
      flow.block(block);
    }
  } else if (division.children.length > 0) flow.block(division);
}

function roleFor(content: Block[]): FigureRole {
  if (content.every((block) => block.type === 'code' && !block.math)) return 'listing';
  return content.some(({ type }) => type === 'table') ? 'table' : 'figure';
}

const isCaption = (block: Block): block is Paragraph =>
  block.type === 'paragraph' && block.role === 'caption';

/** Adds blocks as a figure, if one is a caption. What follows a closing caption follows the figure. */
export function addFigure(blocks: Block[], { position }: Element, flow: Flow): void {
  const at = blocks.findIndex(isCaption);
  const children = blocks.slice(0, at > 0 ? at + 1 : undefined);
  const isFigure = at >= 0 && children.length > 1;
  for (const block of blocks)
    if (isCaption(block) && !(isFigure && block === blocks[at])) delete block.role;
  if (isFigure) {
    const role = roleFor(children.filter((block) => !isCaption(block)));
    addDivision({ type: 'division', role, children, position }, flow);
  }
  for (const block of isFigure ? blocks.slice(children.length) : blocks) flow.block(block);
}

const caption: Handler = (element, flow, visit) => {
  const blocks = blocksOf(element, flow, (each, inner) => {
    inner.align = flow.align;
    container(each, inner, visit);
  });
  const [first] = blocks;
  if (first?.type === 'paragraph') first.role = 'caption';
  for (const block of blocks) flow.block(block);
};

export const figureBlocksOf = (element: Element, flow: Flow, visit: Visit): Block[] =>
  blocksOf(element, flow, (each, inner) => {
    inner.align = flow.align;
    inner.isFigure = true;
    container(each, inner, visit);
  });

const figure: Handler = (element, flow, visit) =>
  addFigure(figureBlocksOf(element, flow, visit), element, flow);

function kindOf(element: Element): string | undefined {
  const kinds = classesOf(element).map((name) => KIND_CLASS.exec(name)?.[1]);
  // Pincite's own HTML states the name.
  const stated = /^[\w-]{1,40}$/.exec(attribute(element, 'data-name'))?.[0];
  return stated ?? kinds.find(Boolean) ?? CALLOUT_ROLES.get(attribute(element, 'role'));
}

function opensWithTitle(element: Element): boolean {
  const first = firstChild(element);
  if (!first || HEADINGS.has(first.name)) return false;
  return classesOf(first).some((name) => TITLE_CLASS.test(name)) || opensWithTitle(first);
}

const callout: Handler = (element, flow, visit) => {
  const children = blocksOf(element, flow, visit);
  const [first] = children;
  if (first?.type === 'paragraph' && opensWithTitle(element)) first.role = 'title';
  const name = kindOf(element) ?? 'note';
  addDivision(
    { type: 'division', role: 'callout', name, children, position: element.position },
    flow,
  );
};

const details: Handler = (element, flow, visit) => {
  const children = blocksOf(element, flow, visit);
  const [first] = children;
  const opening = firstChild(element);
  if (
    first?.type === 'paragraph' &&
    opening?.name === 'summary' &&
    first.position === opening.position
  )
    first.role = 'title';
  const node: Division = {
    type: 'division',
    role: 'details',
    children,
    position: element.position,
  };
  const name = kindOf(element);
  if (name) node.name = name;
  if (element.attributes.has('open')) node.open = true;
  addDivision(node, flow);
};

const summary: Handler = (element, flow, visit) => {
  const children = inlinesOf(element, flow, visit);
  if (children.length > 0)
    flow.passage({ type: 'paragraph', children, position: element.position });
};

const BY_NAME = new Map(Object.entries({ details, figure, summary }));

/** The handler for a block that makes a division or a part of one, by its name, role or class. */
export function divisionHandler(element: Element, flow: Flow): Handler | undefined {
  const { name } = element;
  if (flow.isFigure && (name === 'figcaption' || name === 'caption')) return caption;
  if (element.attributes.size === 0 || !/^(?:div|aside|section|p)$/.test(name))
    return BY_NAME.get(name);
  const has = (pattern: RegExp): boolean => classesOf(element).some((each) => pattern.test(each));
  if (flow.isFigure && has(CAPTION_CLASS)) return caption;
  if (has(CALLOUT_CLASS) || CALLOUT_ROLES.has(attribute(element, 'role'))) return callout;
  return has(FIGURE_CLASS) ? figure : undefined;
}
