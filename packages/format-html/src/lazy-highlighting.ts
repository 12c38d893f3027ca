import { type Document, type Format, walk } from '@pincite/model';

export type { HighlightingContext } from './code.js';

function hasCodeInALanguage({ tree }: Document): boolean {
  let found = false;
  walk(tree, (node) => {
    found ||= node.type === 'code' && Boolean(node.lang);
  });
  return found;
}

/** As `withHighlighting`, but loads the highlighter only for a document that needs it. */
export function withLazyHighlighting(format: Format): Format {
  return async (document, context) => {
    if (!hasCodeInALanguage(document)) return format(document, context);
    const { withHighlighting } = await import('./highlighter.js');
    return withHighlighting(format)(document, context);
  };
}
