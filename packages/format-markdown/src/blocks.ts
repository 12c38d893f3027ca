import {
  type Block,
  type DefinitionList,
  type Handlers,
  handle,
  isCallout,
  isFigure,
  isPassage,
  type List,
  type ListItem,
  type Note,
} from '@pincite/model';
import { division, quoted } from './divisions.js';
import { aroundBlocks } from './html.js';
import { noteLabel } from './inlines.js';
import { code, heading, prose } from './passages.js';
import type { State } from './state.js';
import { table } from './tables.js';

/** Two lists in a row stay apart only if their markers differ. */
type Place = State & { otherMarker?: boolean };

const LARGEST_LIST_NUMBER = 999_999_999;

/** Puts a marker before the first line, and indents the others. */
function hang(marker: string, text: string, indent = marker.length): string {
  return text ? marker + text.replace(/\n(?!\n)/g, `\n${' '.repeat(indent)}`) : marker.trimEnd();
}

/** Where Markdown cannot count as the list does, the label goes into the text. */
function labelled({ label, children }: ListItem): Block[] {
  if (!label) return children;
  const [first, ...rest] = children;
  const text = { type: 'text', value: `${label} ` } as const;
  if (first?.type !== 'paragraph') return [{ type: 'paragraph', children: [text] }, ...children];
  return [{ ...first, children: [text, ...first.children] }, ...rest];
}

/** The box of a task must come before the anchor. */
function task(item: ListItem, state: State): string | undefined {
  const [first, ...rest] = item.children;
  if (typeof item.checked !== 'boolean' || first?.type !== 'paragraph') return undefined;
  const words = prose({ ...first, children: first.children.slice(1) }, state);
  const text = [words, blocks(rest, state)].filter(Boolean).join('\n\n');
  return `[${item.checked ? 'x' : ' '}] ${text}`;
}

/** GitHub and pandoc count on from a list's first number, whatever the others say. */
function numberedList({ start, children }: List, state: State): string {
  const items = children.map((item) =>
    aroundBlocks('li', blocks(item.children, state), { value: item.ordinal }),
  );
  return aroundBlocks('ol', items.join('\n'), { start: start ?? undefined });
}

function list(node: List, state: Place): string {
  const start = node.start ?? 1;
  const isCounted =
    node.ordered &&
    (node.style ?? 'decimal') === 'decimal' &&
    start >= 0 &&
    start + node.children.length <= LARGEST_LIST_NUMBER;
  if (isCounted && node.children.some(({ ordinal }) => ordinal !== undefined))
    return numberedList(node, state);
  const [bullet, stop] = state.otherMarker ? ['+ ', ') '] : ['- ', '. '];
  const items = node.children.map((item) => {
    if (node.ordered && !isCounted) return hang(bullet, blocks(labelled(item), state));
    const marker = isCounted ? `${item.label?.slice(0, -1)}${stop}` : bullet;
    return hang(marker, task(item, state) ?? blocks(item.children, state));
  });
  return items.join(items.some((item) => item.includes('\n\n')) ? '\n\n' : '\n');
}

/** GFM has no definition lists: each term opens an item, in bold. */
function definitionList(node: DefinitionList, state: Place): string {
  const children = node.children.map(
    ({ children: [term, ...meaning] }): ListItem => ({
      type: 'listItem',
      children: [{ ...term, children: [{ type: 'strong', children: term.children }] }, ...meaning],
    }),
  );
  return list({ type: 'list', children }, state);
}

const HANDLERS: Handlers<Block, Place, string> = {
  heading,
  paragraph: prose,
  verse: prose,
  group: prose,
  code,
  table: (node, state) => table(node, state, blocks),
  list,
  definitionList,
  blockquote: (node, state) => quoted(blocks(node.children, state)),
  division: (node, state) => division(node, state, blocks),
  // Hyphens would merge with a list's marker.
  thematicBreak: () => '***',
  pageBreak: () => '',
};

/** Markdown has a form for figures and callouts. Of other divisions, only the blocks are written. */
function withoutDivisions(nodes: readonly Block[]): Block[] {
  return nodes.flatMap((node) =>
    isFigure(node) || isCallout(node) || node.type !== 'division'
      ? node
      : withoutDivisions(node.children),
  );
}

function inLanguage(node: Block, text: string): string {
  if (!isPassage(node) || !(node.language || node.direction)) return text;
  return aroundBlocks('div', text, { lang: node.language, dir: node.direction });
}

export function blocks(nodes: readonly Block[], state: State): string {
  const written: string[] = [];
  let otherMarker = false;
  for (const node of withoutDivisions(nodes)) {
    const isList = node.type === 'list' || node.type === 'definitionList';
    const text = handle(HANDLERS, node, isList ? { ...state, otherMarker } : state);
    if (!text) continue;
    written.push(inLanguage(node, text));
    otherMarker = isList && !otherMarker;
  }
  return written.join('\n\n');
}

export function footnote(note: Note, state: State): string {
  const text = blocks(note.children, state);
  const opening = note.children[0]?.type === 'paragraph' && !text.startsWith('- ') ? ' ' : '\n    ';
  return hang(`${noteLabel(note)}:${opening}`, text, 4);
}
