/** Reads the `SUMMARY.md` of mdBook and GitBook: links in nested lists, under the titles of parts. */
import {
  type Block,
  type Inline,
  type ListItem,
  oneLine,
  type ParseContext,
  type Place,
  placeAt,
  type Reporter,
  type SourceText,
  textOf,
  walk,
} from '@pincite/model';
import type { FileItem, Item } from '@pincite/parse-book/bind';
import { fileItem, groupItem, isAddress } from './description.js';
import { folderOf, joined } from './paths.js';
import { splitLink } from './targets.js';

/** GitBook takes a path with spaces, which is no link in Markdown. */
const LOOSE_LINK = /^\[([^\]]*)\]\((.*)\)$/;

export interface Summary {
  title: string | undefined;
  items: Item[];
}

class SummaryReader {
  readonly #source: SourceText;

  constructor(source: SourceText) {
    this.#source = source;
  }

  read(blocks: readonly Block[]): Summary {
    const [first] = blocks;
    const title = first?.type === 'heading' && first.depth === 1 ? first : undefined;
    const items: Item[] = [];
    let part = items;
    for (const block of title ? blocks.slice(1) : blocks) {
      if (block.type === 'heading') {
        part = [];
        items.push(
          groupItem(oneLine(textOf(block)), this.#place(block), { kind: 'part', items: part }),
        );
      } else {
        for (const item of this.#items(block)) part.push(item);
      }
    }
    return { title: title && oneLine(textOf(title)), items };
  }

  #place({ position }: Block | Inline | ListItem): Place {
    const { path, includedBy } = this.#source;
    return placeAt(includedBy && path, position?.start.line ?? 1);
  }

  #items(block: Block): Item[] {
    if (block.type === 'list') return block.children.flatMap((item) => this.#listed(item));
    if (block.type === 'division') return block.children.flatMap((each) => this.#items(each));
    // The links outside the lists are the unnumbered chapters before and after them.
    return linksIn(block)
      .filter(({ url }) => url && !isAddress(url))
      .map(({ url, title, node }) => this.#file(url, title, this.#place(node), { isPlain: true }));
  }

  #listed(item: ListItem): Item[] {
    const [label] = item.children;
    const items = item.children.flatMap((block) =>
      block.type === 'list' ? this.#items(block) : [],
    );
    if (!label || label.type === 'list') return items;
    const text = oneLine(textOf(label));
    const [, looseTitle = text, looseUrl = ''] = LOOSE_LINK.exec(text) ?? [];
    const { url, title } = linksIn(label)[0] ?? { url: looseUrl, title: looseTitle };
    const place = this.#place(label);
    if (isAddress(url)) return [groupItem(title, place, { items, url })];
    if (!splitLink(url)[0]) return [groupItem(title, place, { items })];
    return [this.#file(url, title, place, { items })];
  }

  #file(url: string, listedTitle: string, place: Place, fields: Partial<FileItem>): FileItem {
    const path = joined(folderOf(this.#source.path), splitLink(url)[0]);
    return fileItem(path, place, { listedTitle, ...fields });
  }
}

function linksIn(block: Block): Array<{ url: string; title: string; node: Inline }> {
  const links: Array<{ url: string; title: string; node: Inline }> = [];
  walk(block, (node) => {
    if (node.type === 'link') links.push({ url: node.url, title: oneLine(textOf(node)), node });
  });
  return links;
}

export function readSummary(source: SourceText, context: ParseContext): Summary | undefined {
  const parse = context.parserFor?.(source, 'markdown', { dialect: 'gfm' });
  // The parser takes the summary for the main document, and leaves the file out of its places.
  const inSummary = (place?: Place) => place && { ...place, file: source.path };
  const report: Reporter = {
    warn: (rule, reason, place) => context.report.warn(rule, reason, inSummary(place)),
    error: (rule, reason, place) => context.report.error(rule, reason, inSummary(place)),
  };
  const blocks = parse?.(source, { ...context, report }).children ?? [];
  const summary = new SummaryReader(source).read(blocks);
  if (summary.items.length > 0) return summary;
  const place = placeAt(source.includedBy && source.path, 1);
  context.report.error('bad-project', 'This summary lists no chapter', place);
  return undefined;
}
