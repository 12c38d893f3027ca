/** The classes that mdBook's theme and the Rust books give a meaning: `warning`, `hidden`, `filename` and `caption`. */
import type { StateCore } from 'markdown-it';
import { type Extension, replaceTokens } from '../../tokens.js';
import { captionTokens } from '../loose-captions.js';

const CAPTION = /^<span class="(filename|caption)">(.*)<\/span>$/s;

function readClasses(state: StateCore): void {
  if (!state.src.includes(' class="')) return;
  replaceTokens(state, (token, index, all) => {
    if (token.type === 'html_block')
      token.content = token.content
        .replaceAll('<div class="warning">', '<div class="admonition warning">')
        .replaceAll(' class="hidden">', ' hidden>');
    const inline = token.type === 'paragraph_open' ? all[index + 1] : undefined;
    const [, name, text] = CAPTION.exec(inline?.content ?? '') ?? [];
    if (!text) return undefined;
    const side = name === 'filename' ? 'next' : 'previous';
    return { count: 3, tokens: captionTokens(state, token.map, text, side) };
  });
}

export const mdbookClasses: Extension = (engine) =>
  engine.core.ruler.before('inline', 'mdbook_classes', readClasses);
