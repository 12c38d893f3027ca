/** Short ways to build trees. A string stands for a text node, or for a paragraph among blocks. */
import type {
  Block,
  Code,
  Division,
  Face,
  FaceType,
  Heading,
  Image,
  Inline,
  Link,
  List,
  Metadata,
  Note,
  Paragraph,
  Root,
  Table,
  TableCell,
  Text,
} from '@pincite/model';

export type Words = Inline | string;
type Blocks = Array<Block | string>;

export const BREAK = (): Inline => ({ type: 'break' });

export const inlines = (content: Words[]): Inline[] =>
  content.map((each) => (typeof each === 'string' ? { type: 'text', value: each } : each));

export const p = (...content: Words[]): Paragraph => ({
  type: 'paragraph',
  children: inlines(content),
});

const blocks = (content: Blocks): Block[] =>
  content.map((each) => (typeof each === 'string' ? p(each) : each));

export const root = (metadata: Metadata, ...content: Blocks): Root => ({
  type: 'root',
  metadata,
  children: blocks(content),
});

export const h = (depth: Heading['depth'], ...content: Words[]): Heading => ({
  type: 'heading',
  depth,
  children: inlines(content),
});

export const face = (type: FaceType, ...content: Words[]): Face => ({
  type,
  children: inlines(content),
});

export const mono = (value: string): Inline => ({ type: 'inlineCode', value });

export const link = (url: string, ...content: Words[]): Link => ({
  type: 'link',
  url,
  children: inlines(content),
});

export const image = (url: string, alt: string): Image => ({ type: 'image', url, alt });

export const note = (...content: Blocks): Note => ({ type: 'note', children: blocks(content) });

export const code = (value: string, lang?: string): Code => ({ type: 'code', value, lang });

export const quote = (...content: Blocks): Block => ({
  type: 'blockquote',
  children: blocks(content),
});

export const division = (role: string, ...content: Blocks): Block => ({
  type: 'division',
  role,
  children: blocks(content),
});

/** A verse or group. An empty string is an empty line. */
export const lines = (type: 'verse' | 'group', ...content: Words[]): Block => ({
  type,
  children: inlines(
    content.flatMap((line, index) => (index ? [BREAK(), line] : [line])).filter(Boolean),
  ),
});

export const list = (ordered: boolean, ...items: Blocks[]): List => ({
  type: 'list',
  ordered,
  children: items.map((item) => ({ type: 'listItem', children: blocks(item) })),
});

export const definitions = (...items: Array<[string, ...Blocks]>): Block => ({
  type: 'definitionList',
  children: items.map(([term, ...meaning]) => ({
    type: 'definitionItem',
    children: [p(term), ...blocks(meaning)],
  })),
});

export const table = (...rows: Array<Array<Words | Words[]>>): Table => ({
  type: 'table',
  children: rows.map((cells) => ({
    type: 'tableRow',
    children: cells.map((cell) => ({
      type: 'tableCell',
      children: inlines([cell].flat().filter(Boolean)),
    })),
  })),
});

export const reference = (name: string): Link => ({
  ...link(`#${name}`, `@${name}`),
  reference: 'name',
});

export const caption = (...content: Words[]): Paragraph => ({ ...p(...content), role: 'caption' });

export const title = (...content: Words[]): Paragraph => ({ ...p(...content), role: 'title' });

/** A division with more than a role, such as a numbered figure or a named callout. */
export const refined = (
  role: string,
  fields: Pick<Division, 'name' | 'numbered' | 'open'>,
  ...content: Blocks
): Division => ({ type: 'division', role, ...fields, children: blocks(content) });

export const phrase = (value: string, fields: Pick<Text, 'language' | 'direction'>): Text => ({
  type: 'text',
  value,
  ...fields,
});

export const ruby = (base: string, reading: string): Text => ({
  type: 'text',
  value: base,
  ruby: { base, reading },
});

/** An ordered list of one paragraph an item, each with the number that its author gave. */
export const numberedList = (...items: Array<[ordinal: number, words: string]>): List => ({
  type: 'list',
  ordered: true,
  children: items.map(([ordinal, words]) => ({ type: 'listItem', ordinal, children: [p(words)] })),
});

export const cell = (words: string, fields: Partial<TableCell> = {}): TableCell => ({
  type: 'tableCell',
  children: inlines(words ? [words] : []),
  ...fields,
});

export const blockCell = (...content: Blocks): TableCell => cell('', { blocks: blocks(content) });

/** A table of any cells. An empty string is a place for another cell to span. */
export const grid = (...rows: Array<Array<TableCell | string>>): Table => ({
  type: 'table',
  children: rows.map((cells) => ({
    type: 'tableRow',
    children: cells.map((each) => (typeof each === 'string' ? cell(each) : each)),
  })),
});
