import {
  type Block,
  type Metadata,
  type ParseContext,
  type Place,
  passageNodes,
  type SourceText,
  slugOf,
  type Table,
  textOf,
  walk,
} from '@pincite/model';
import { engineFor } from './dialects.js';
import { readWithNotes } from './notes.js';
import { restoreNumbers } from './own-marks.js';
import { addressRebaser, placesIn } from './places.js';
import type { Reading } from './reading.js';

export interface BodyContext
  extends Pick<ParseContext, 'report' | 'include' | 'list' | 'options' | 'site'> {
  /** The document's own, which a dialect may add to. */
  metadata?: Metadata | undefined;
  /** The file that holds the body. Its includes start from it. */
  source?: SourceText | undefined;
  /** Where the body begins in its file. */
  place?: Place | undefined;
  /** A value of the option `markdown.dialect`. */
  dialect?: string | undefined;
  /** The document's language, for its quotes and the HTML within it. */
  language?: string | undefined;
  frontMatter?: ReadonlyMap<string, string> | undefined;
}

/** GFM has no table without a header, so people leave the header empty. */
function dropEmptyHeader(table: Table): void {
  const [first, second] = table.children;
  if (!second || table.header === false || first?.children.some((cell) => cell.children.length > 0))
    return;
  table.children.shift();
  table.header = false;
}

/** A tag such as `<Badge text="new" />` stays as text, but GitHub leaves it out of the name. */
const COMPONENT = / ?<[a-z][\w-]* [^<>]{0,200}\/>/g;

/** Names headings as GitHub does, where a link to that name would not find them otherwise. */
function nameHeadings(children: Block[], text: string): void {
  const linked = new Set(text.match(/(?<=#)[\p{L}\p{N}_-]+/gu));
  const nodes = passageNodes({ type: 'root', children });
  const taken = new Set(nodes.flatMap((node) => node.anchors ?? []).map(({ name }) => name));
  const counts = new Map<string, number>();
  for (const node of nodes) {
    if (node.type !== 'heading') continue;
    const title = textOf(node).toLowerCase();
    const slug = title
      .replace(COMPONENT, '')
      .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    const count = counts.get(slug) ?? 0;
    counts.set(slug, count + 1);
    const name = count === 0 ? slug : `${slug}-${count}`;
    // Other files may link to the first of a name; a repeat is named only if this file asks.
    const isNeeded = count === 0 ? slugOf(slug) !== slugOf(title) : linked.has(name);
    if (!slug || !isNeeded || taken.has(name)) continue;
    taken.add(name);
    node.anchors = [...(node.anchors ?? []), { name }];
  }
}

function rebaseAddresses(children: Block[], reading: Reading): void {
  const rebase = addressRebaser(reading);
  walk({ type: 'root', children }, (node) => {
    if (node.type !== 'image' && node.type !== 'link') return;
    rebase(node);
    reading.relocate?.(node);
  });
}

/** Reads Markdown that has no front matter. No heading is taken for a title. */
export function markdownToBlocks(written: string, context: BodyContext): Block[] {
  const {
    report,
    include,
    list,
    language,
    frontMatter,
    site,
    metadata,
    options = {},
    place: start,
  } = context;
  const page = context.source ?? { path: start?.file ?? '', text: written };
  const reading: Reading = {
    report,
    include,
    list,
    language,
    frontMatter,
    site,
    metadata,
    options,
    page,
    start,
  };
  const engine = engineFor(context.dialect);
  const tokens = engine.parse(written, { reading });
  const text = reading.lines?.map((line) => line.text).join('\n') ?? written;
  const children = restoreNumbers(
    readWithNotes(tokens, { engine, report, language, ...placesIn(text, reading) }),
    text,
  );
  for (const node of passageNodes({ type: 'root', children })) {
    if (node.type === 'table') dropEmptyHeader(node);
  }
  nameHeadings(children, text);
  if (reading.lines || reading.relocate) rebaseAddresses(children, reading);
  return children;
}
