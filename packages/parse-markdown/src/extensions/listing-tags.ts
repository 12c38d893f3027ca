/** `<Listing number="4" file-name="a.rs" caption="…">` around code, as the Rust books have it. */
import type { StateCore, Token } from 'markdown-it';
import { itemsAt } from '../attribute-list.js';
import { headTokens, openDivision } from '../divisions.js';
import { closeWrap, type Extension, literal, replaceTokens } from '../tokens.js';

const OPENING = '<Listing';
const isTag = ({ type, content }: Token, start: string): boolean =>
  type === 'html_block' && content.startsWith(start);

/** The author has numbered the listing, and the text around it uses that number. */
function captionOf(state: StateCore, values: Map<string, string>): string {
  const [number, caption, file] = ['number', 'caption', 'file-name'].map((key) => values.get(key));
  const anchor = number ? `<a id="listing-${state.md.utils.escapeHtml(number)}"></a>` : '';
  const words = [number && `Listing ${literal(number)}`, caption].filter(Boolean).join(': ');
  if (!file) return anchor + words;
  return words ? `${anchor}${words} (${literal(file)})` : literal(file);
}

/** Where the closing tag stands, if only blocks of the same depth come before it. */
function closingIndex(all: Token[], start: number): number | undefined {
  let depth = 0;
  for (let index = start + 1; depth >= 0; index++) {
    const token = all[index];
    if (!token || isTag(token, OPENING)) break;
    if (depth === 0 && token.type === 'html_block' && token.content.trim() === '</Listing>')
      return index;
    depth += token.nesting;
  }
  return undefined;
}

function makeListings(state: StateCore): void {
  if (!state.src.includes(OPENING)) return;
  replaceTokens(state, (token, index, all) => {
    if (!isTag(token, OPENING)) return undefined;
    const tag = token.content.trimEnd().slice(0, -1).trimEnd();
    const { values, end } = itemsAt(tag, OPENING.length);
    const closing = end === tag.length && closingIndex(all, index);
    if (!closing) return undefined;
    const caption = captionOf(state, values);
    const tokens = [
      openDivision(state, token.map, { role: 'listing' }),
      ...(caption
        ? headTokens(state, token.map, caption, { role: 'caption', numbering: 'inserted' })
        : []),
      ...all.slice(index + 1, closing),
      closeWrap(state),
    ];
    return { count: closing - index + 1, tokens };
  });
}

export const listingTags: Extension = (engine) =>
  engine.core.ruler.before('inline', 'listing_tags', makeListings);
