/**
 * A passage as one string for a translator, whatever markup it was written in: `<em>faces</em>`,
 * and numbered tags for what has more to it than words, as in `<link1>the tables</link1>`.
 */
import {
  type Document,
  type FaceType,
  type Handlers,
  handle,
  type Image,
  type Inline,
  type InlineCode,
  type Link,
  type Note,
  type PassageNode,
  passageNodes,
  type Raw,
  type TableCell,
  type Text,
  textOf,
} from '@pincite/model';

export const FACE_TAGS: Record<FaceType, string> = {
  emphasis: 'em',
  strong: 'strong',
  underline: 'u',
  delete: 'del',
  insert: 'ins',
  superscript: 'sup',
  subscript: 'sub',
  cite: 'cite',
};

/** The nodes that numbered tags stand for, by tag. */
export type Tagged = Map<string, Taggable>;
export type Taggable = Link | Image | Note | Raw | Text | InlineCode;

/** A node that holds words, and the empty tag that parts it from the one before. */
export interface Slot {
  node: Exclude<PassageNode, { type: 'table' }> | TableCell;
  divider: 'par' | 'row' | 'cell';
}

export interface NotationOptions {
  writtenLinks?: Document['writtenLinks'] | undefined;
  /** Leaves out the tags of formulas, languages, ruby and blocks in cells, as older templates do. */
  isBasic?: boolean;
}

interface State extends NotationOptions {
  tagged: Tagged;
  counts: Map<string, number>;
}

export const isGenerated = (node: Inline): boolean => node.type === 'text' && !!node.generated;

function slotsOfCell(cell: TableCell, divider: Slot['divider'], isBasic: boolean): Slot[] {
  const blocks = cell.blocks && !isBasic ? slotsOf({ type: 'note', children: cell.blocks }) : [];
  const [first = { node: cell }, ...rest] = blocks;
  return [{ ...first, divider }, ...rest];
}

export function slotsOf(holder: PassageNode | Note, isBasic = false): Slot[] {
  return passageNodes(holder).flatMap((node): Slot[] => {
    if (node.type !== 'table') return [{ node, divider: 'par' }];
    return node.children.flatMap((row, rank) =>
      row.children.flatMap((cell, column) =>
        slotsOfCell(cell, column > 0 ? 'cell' : rank > 0 ? 'row' : 'par', isBasic),
      ),
    );
  });
}

/**
 * Only what would be misread is escaped, so `a < b` and `R&D` stay as they are. The
 * next text may go on where this one ends.
 */
export function escaped(text: string): string {
  return text.replace(/&(?=lt;|gt;|amp;|[a-z]{0,3}$)/g, '&amp;').replace(/<(?![^a-z/])/g, '&lt;');
}

function numbered(node: Taggable, state: State, content: () => string): string {
  const name = { text: 'lang', inlineCode: 'math' }[node.type as string] ?? node.type;
  const count = (state.counts.get(name) ?? 0) + 1;
  const tag = name + count;
  state.counts.set(name, count);
  state.tagged.set(tag, node);
  const inner = content();
  return inner ? `<${tag}>${inner}</${tag}>` : `<${tag}/>`;
}

function face({ type, children }: Extract<Inline, { type: FaceType }>, state: State): string {
  return `<${FACE_TAGS[type]}>${inlines(children, state)}</${FACE_TAGS[type]}>`;
}

function text(node: Text, state: State): string {
  if (node.generated) return '';
  if (state.isBasic) return escaped(node.value);
  const { ruby, value } = node;
  const words = ruby
    ? `<ruby>${escaped(ruby.base)}<rt>${escaped(ruby.reading)}</rt></ruby>`
    : escaped(value);
  return node.language || node.direction ? numbered(node, state, () => words) : words;
}

function inlineCode(node: InlineCode, state: State): string {
  if (!node.math) return `<code>${escaped(node.value)}</code>`;
  const tagged = numbered(node, state, () => escaped(node.value));
  return state.isBasic ? escaped(textOf(node)) : tagged;
}

function link(node: Link, state: State): string {
  const content = (): string => inlines(node.children, { ...state, writtenLinks: undefined });
  // A citation that no bibliography has formatted is only text.
  return node.citation && node.url === '' ? content() : numbered(node, state, content);
}

const HANDLERS: Handlers<Inline, State, string> = {
  text,
  inlineCode,
  break: () => '\n',
  emphasis: face,
  strong: face,
  underline: face,
  delete: face,
  insert: face,
  superscript: face,
  subscript: face,
  cite: face,
  link,
  image: (node, state) => numbered(node, state, () => escaped(node.alt ?? '')),
  note: (node, state) => numbered(node, state, () => slots(node, state)),
  raw: (node, state) => numbered(node, state, () => ''),
};

/** Links are given as they were written, since what became of them depends on the build. */
function inlines(nodes: readonly Inline[], state: State): string {
  return nodes
    .map((node) => state.writtenLinks?.get(node) ?? node)
    .filter((node, index, all) => node.type !== 'link' || node !== all[index - 1])
    .map((node) => handle(HANDLERS, node, state))
    .join('');
}

function slots(holder: PassageNode | Note, state: State): string {
  return slotsOf(holder, state.isBasic)
    .map(({ node, divider }, index) => {
      const content = node.type === 'code' ? escaped(node.value) : inlines(node.children, state);
      return index > 0 ? `<${divider}/>${content}` : content;
    })
    .join('');
}

/** A code block is given as it is, with no tags or escapes. */
export function notationOf(
  node: PassageNode,
  options: NotationOptions = {},
): { text: string; tagged: Tagged } {
  const state: State = { tagged: new Map(), counts: new Map(), ...options };
  return { text: node.type === 'code' ? node.value : slots(node, state), tagged: state.tagged };
}
