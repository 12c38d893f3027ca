/** What a `:::` container is, by its name, its classes or its label. */
import {
  type Block,
  captionOf,
  type Division,
  isFigure,
  type Paragraph,
  textOf,
} from '@pincite/model';
import type { AttributeList } from './attribute-list.js';
import { asDivision, asFigure, CALLOUT_NAME, calloutFields, roleOfLabel } from './divisions.js';
import type { Finish } from './tokens.js';

const TABS = /^(?:tabs|tabset|tab-set|panel-tabset|code-group)$/;
const TAB = /^(?:tab|tab-item)$/;
const DETAILS = /^(?:details|dropdown|spoiler)$/;

function titleFrom({
  children,
  anchors,
  position,
}: Extract<Block, { type: 'heading' }>): Paragraph {
  return { type: 'paragraph', role: 'title', children, ...(anchors && { anchors }), position };
}

/** Quarto takes the heading that opens a callout for its title. */
export const withHeadingAsTitle =
  (finish: Finish): Finish =>
  ([first, ...rest], position) =>
    finish(first ? [first.type === 'heading' ? titleFrom(first) : first, ...rest] : [], position);

/** The tab that a block opens: a heading does, and so does code, under its caption or language. */
function tabOpenedBy(block: Block, headingDepth: number | undefined): Division | undefined {
  const tab = { type: 'division', role: 'tab', position: block.position } as const;
  if (block.type === 'division' && block.role === 'tab') return block;
  if (block.type === 'heading' && block.depth === headingDepth)
    return { ...tab, children: [titleFrom(block)] };
  if (headingDepth) return undefined;
  if (block.type === 'code') return { ...tab, name: block.lang ?? undefined, children: [block] };
  if (!isFigure(block) || block.role !== 'listing' || block.numbered) return undefined;
  Object.assign(captionOf(block) ?? {}, { role: 'title', numbering: 'none' });
  return { ...tab, children: block.children };
}

const asTabs: Finish = (blocks, position) => {
  const depth = blocks.find((block) => block.type === 'heading')?.depth;
  const before: Block[] = [];
  const tabs: Division[] = [];
  for (const block of blocks) {
    const tab = tabOpenedBy(block, depth);
    if (tab) tabs.push(tab);
    else (tabs.at(-1)?.children ?? before).push(block);
  }
  return before.concat(asDivision({ role: 'tabs' })(tabs, position));
};

/** The last paragraph is the caption. The figures within it are its parts, and share its number. */
const withClosingCaption =
  (finish: Finish): Finish =>
  (blocks, position) => {
    const last = blocks.at(-1);
    if (blocks.length > 1 && last?.type === 'paragraph' && textOf(last).trim())
      last.role = 'caption';
    for (const block of blocks) if (isFigure(block)) delete block.numbered;
    return finish(blocks, position);
  };

function isOpen({ classes, values }: AttributeList): boolean | undefined {
  if (classes.includes('open') || values.get('collapse') === 'false') return true;
  const folds = values.get('collapse') === 'true' || classes.some((name) => DETAILS.test(name));
  return folds ? false : undefined;
}

export interface ContainerKind {
  finish: Finish;
  /** What the words after its name are. A figure also takes its label for itself. */
  head: 'title' | 'caption';
}

/** Undefined stands for a container that only groups its blocks. */
export function containerKindOf(list: AttributeList, hasTitle: boolean): ContainerKind | undefined {
  const { id, classes } = list;
  const has = (pattern: RegExp): boolean => classes.some((name) => pattern.test(name));
  const role =
    roleOfLabel(id) ??
    (['figure', 'table', 'listing'] as const).find((name) => classes.includes(name));
  if (role) {
    const finish = asFigure(role, id);
    return { head: 'caption', finish: hasTitle ? finish : withClosingCaption(finish) };
  }
  if (has(TABS)) return { head: 'title', finish: asTabs };
  if (has(TAB)) return { head: 'title', finish: asDivision({ role: 'tab' }) };
  const name = classes
    .map((each) => each.replace(/^callout-/, ''))
    .find((each) => CALLOUT_NAME.test(each));
  if (!name && !hasTitle && !has(DETAILS) && !has(/^callout$/)) return undefined;
  const finish = asDivision(calloutFields(name, isOpen(list)));
  return {
    head: 'title',
    finish: has(/^callout/) && !hasTitle ? withHeadingAsTitle(finish) : finish,
  };
}
