/** Figures, tables and listings with captions. A caption stays on the page of what it describes. */
import { type Block, captionOf, type Division, type Inline, type Paragraph } from '@pincite/model';
import type { InlineState } from './inlines.js';
import { keepingLines, LINE } from './note-calls.js';
import { isImage } from './passages.js';
import type { State } from './state.js';
import { tableHeight } from './table.js';
import { FIGURES } from './template/figures.js';
import { lineCount, wordsOf } from './text-width.js';
import { call, type Expression, keyword, literal, NOTHING, sequence } from './typst.js';

/** This is the template's size for captions. */
const CAPTION_TYPE = 0.9;

/** The number that `compile` put in front is set in bold. One line under a picture is centred, as that is. */
function styled(caption: Paragraph, { role }: Division, { width, design }: State): Paragraph {
  const children = caption.children.map(
    (node, index): Inline =>
      index === 0 && node.type === 'text' && node.generated
        ? { type: 'strong', children: [node] }
        : node,
  );
  const isShort = lineCount(wordsOf(children), width / design.fontSize / CAPTION_TYPE) === 1;
  return { ...caption, children, ...(role === 'figure' && isShort && { align: 'center' }) };
}

function centred(node: Block): Block {
  const opensWithImage = node.type === 'paragraph' && node.children.slice(0, 1).some(isImage);
  return opensWithImage && !node.align ? { ...node, align: 'center' } : node;
}

/** What runs over pages anyway would leave most of a page empty if it had to stay with its caption. */
function isLong(node: Block, state: State): boolean {
  if (node.type === 'table') return tableHeight(node, state) > 0.9;
  const { height, marginY, fontSize } = state.design;
  const lines = node.type === 'code' ? node.value.split('\n').length : 1;
  return lines * LINE * fontSize > height - 2 * marginY;
}

function aboveCaption(nodes: readonly Block[], state: InlineState): Expression {
  const last = nodes.at(-1);
  if (!last || isLong(last, state)) return state.nestedBlocks(nodes, state);
  return sequence([
    state.nestedBlocks(nodes.slice(0, -1), state),
    call('with-next', [state.nestedBlocks([last], keepingLines(state, 3))]),
  ]);
}

export function figure(node: Division, outer: InlineState): Expression {
  outer.templateParts.add(FIGURES);
  const state = { ...outer, depth: outer.depth + 1, listBase: outer.listBase + 1 };
  const caption = captionOf(node);
  const isAbove = caption === node.children[0];
  const content = node.children.filter((child) => child !== caption).map(centred);
  const write = (paragraph: Paragraph): Expression => {
    const own = keepingLines(state, isAbove ? 8 : 0);
    const words = state.nestedBlocks([styled(paragraph, node, state)], own);
    return call('figure-caption', [literal(isAbove && content.length > 0), words]);
  };
  const body = caption && !isAbove ? aboveCaption : state.nestedBlocks;
  return call('captioned', [
    literal(node.role),
    literal(isAbove),
    caption ? write(caption) : keyword('none'),
    content.length > 0 ? body(content, state) : NOTHING,
  ]);
}
