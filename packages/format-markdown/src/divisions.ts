/** Figures, callouts and details, in forms that GitHub shows and that Pincite reads back. */
import {
  calloutKindOf,
  captionOf,
  type Division,
  isFigure,
  type Paragraph,
  titleOf,
} from '@pincite/model';
import { aroundBlocks, startTag } from './html.js';
import { inlinesOnOneLine } from './inlines.js';
import { marked } from './passages.js';
import type { State, WriteBlocks } from './state.js';

export const quoted = (text: string): string =>
  text
    .split('\n')
    .map((line) => (line ? `> ${line}` : '>'))
    .join('\n');

/** The number stays in the caption as text, as a heading's does, and is not counted again. */
function figure(node: Division, state: State, blocks: WriteBlocks): string {
  const caption = captionOf(node);
  const content = blocks(
    node.children.filter((child) => child !== caption),
    state,
  );
  if (!caption) return content;
  const parts = [content, aroundBlocks('figcaption', blocks([caption], state))];
  if (caption === node.children[0]) parts.reverse();
  return aroundBlocks('figure', parts.filter(Boolean).join('\n\n'));
}

/** GitHub names an alert itself, so a title that only says the kind is left to the marker. */
function alertTitle(node: Division, title: Paragraph, state: State): string {
  const saysKind =
    (node.name ?? 'note') === calloutKindOf(node) &&
    title.children.every((child) => child.type === 'text' && child.generated);
  if (saysKind) return marked(title, '<b></b>', state);
  return marked(title, `<b>${inlinesOnOneLine(title.children, state)}</b>`, state);
}

function alert(node: Division, state: State, blocks: WriteBlocks): string {
  const title = titleOf(node);
  const marker = `[!${calloutKindOf(node).toUpperCase()}]`;
  const body = blocks(
    node.children.filter((child) => child !== title),
    state,
  );
  const head = title ? `${marker}\n${alertTitle(node, title, state)}` : marker;
  return quoted(body ? `${head}\n\n${body}` : head);
}

/** A tab becomes details that start open, since Markdown has no tabs that all readers know. */
function details(node: Division, state: State, blocks: WriteBlocks): string {
  const title = titleOf(node);
  const start = startTag('details', { open: node.role === 'tab' || node.open });
  const summary = aroundBlocks('summary', blocks(title ? [title] : [], state));
  const body = blocks(
    node.children.filter((child) => child !== title),
    state,
  );
  return [`${start}\n${summary}`, body, '</details>'].filter(Boolean).join('\n\n');
}

export function division(node: Division, state: State, blocks: WriteBlocks): string {
  const write = isFigure(node) ? figure : node.role === 'callout' ? alert : details;
  return write(node, state, blocks);
}
