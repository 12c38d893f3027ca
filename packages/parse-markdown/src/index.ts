import { markTitle, type Parser, type ParserPlugin, parserPlugin, placeAt } from '@pincite/model';
import { markdownToBlocks } from './body.js';
import { splitFrontMatter } from './front-matter.js';

export { markdownToBlocks };

export const parseMarkdown: Parser = (source, context) => {
  const { report, options } = context;
  const dialect =
    options?.dialect?.toString() ?? (/\.[qr]md$/i.test(source.path) ? 'quarto' : undefined);
  const { metadata, fields, unread, body, bodyLine } = splitFrontMatter(
    source.text,
    report,
    dialect,
  );
  const language = context.language ?? metadata.language ?? context.defaultLanguage;
  const children = markdownToBlocks(body, {
    ...context,
    source,
    dialect,
    metadata,
    language,
    frontMatter: new Map(fields),
    place: placeAt(undefined, bodyLine),
  });
  markTitle(children, metadata.title);
  if (unread !== undefined) {
    // It takes no number, so that mending it moves no citation.
    const [first] = children;
    const at = first?.type === 'heading' && first.rank === 'title' ? 1 : 0;
    children.splice(at, 0, {
      type: 'code',
      value: unread,
      numbering: 'none',
      position: placeAt(undefined, 2),
    });
  }
  return { type: 'root', children, metadata };
};

/** The unified plugin. */
export const markdownParse: ParserPlugin = parserPlugin(parseMarkdown);
