import {
  type Anchor,
  type Block,
  directionOf,
  isPassage,
  markTitle,
  type Parser,
  type ParserPlugin,
  parserPlugin,
} from '@pincite/model';
import { siblingPage } from './back-links.js';
import { convert } from './convert.js';
import { joinPages } from './join.js';
import { metadataOf } from './metadata.js';
import { isPlainBar, isPlainContents, removeNavigation } from './navigation.js';
import { readPages } from './pages.js';
import { prepare } from './prepare.js';

/** Rules at the top and bottom of a page only set off its bars. */
function withoutOuterRules(blocks: Block[]): Block[] {
  const isMatter = ({ type }: Block): boolean => type !== 'thematicBreak';
  return blocks.slice(Math.max(0, blocks.findIndex(isMatter)), blocks.findLastIndex(isMatter) + 1);
}

/** Leaves blocks out. Their names pass to the passage after them, so that links still land. */
function without(blocks: Block[], isUnwanted: (block: Block) => boolean): Block[] {
  const kept: Block[] = [];
  const waiting: Anchor[] = [];
  for (const block of blocks) {
    if (isUnwanted(block)) {
      if (isPassage(block)) for (const anchor of block.anchors ?? []) waiting.push(anchor);
      continue;
    }
    if (waiting.length > 0 && isPassage(block))
      block.anchors = waiting.splice(0).concat(block.anchors ?? []);
    kept.push(block);
  }
  return kept;
}

export const parseHtml: Parser = (source, context) => {
  const pages = readPages(source, context);
  const metadata = metadataOf(pages[0]?.elements ?? []);
  const names = new Set(pages.map(({ name }) => name));
  const isOnPage = (href: string): boolean => names.has(siblingPage(href) ?? '');
  const language = metadata.language ?? context.language ?? context.defaultLanguage;
  const locale = { language, direction: directionOf(context.language ?? language ?? 'en') };
  const lentNotes: Block[] = [];
  const read = pages.map(({ name, root }, index) => {
    removeNavigation(root, (href) => href.startsWith('#') || isOnPage(href));
    const { bookNotes, report } = context;
    const calledElsewhere = index === 0 ? bookNotes?.called : undefined;
    for (const [noteName, body] of prepare(root, report, { fileName: name, calledElsewhere })) {
      const children = convert({ ...body, children: [body] }, report, { locale, bookNotes });
      lentNotes.push({ type: 'division', role: 'note', name: noteName, children });
    }
    const listsPages = index === 0 && pages.length > 1;
    const blocks = without(
      convert(root, report, { locale, bookNotes }),
      (block) => isPlainBar(block) || (listsPages && isPlainContents(block, isOnPage)),
    );
    return { name, blocks: withoutOuterRules(blocks) };
  });
  const children = read.length > 1 ? joinPages(read) : (read[0]?.blocks ?? []);
  markTitle(children, metadata.title);
  return { type: 'root', children: children.concat(lentNotes), metadata };
};

/** The unified plugin. */
export const htmlParse: ParserPlugin = parserPlugin(parseHtml);
