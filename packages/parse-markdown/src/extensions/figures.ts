/** An image that stands alone and has a label, such as `{#fig:tide}`. Its description is the caption. */
import type { StateCore, Token } from 'markdown-it';
import { asFigure, headTokens, roleOfLabel } from '../divisions.js';
import { type Extension, plainText, replaceTokens, wrapped } from '../tokens.js';

/** The image of a paragraph that holds nothing else, but perhaps a link around it. */
function loneImage({ children }: Token): Token | undefined {
  const types = children?.length === 3 && children.map(({ type }) => type).join();
  if (types === 'link_open,image,link_close') return children?.[1];
  return children?.length === 1 && children[0]?.type === 'image' ? children[0] : undefined;
}

function figureTokens(state: StateCore, paragraph: Token[]): Token[] | undefined {
  const image = paragraph[1] && loneImage(paragraph[1]);
  const label = image?.attrGet('id')?.toString();
  const role = roleOfLabel(label) ?? (image?.attrGet('class') === 'figure' && 'figure');
  if (!image || !role) return undefined;
  const words = image.children ?? [];
  image.attrs = image.attrs?.filter(([name]) => name !== 'id') ?? null;
  image.children = words.filter(({ type }) => type !== 'note_call');
  const hasCaption = plainText(words).trim() !== '';
  const fields = { role: 'caption', numbering: 'inserted' } as const;
  const caption = hasCaption ? headTokens(state, paragraph[0]?.map ?? null, words, fields) : [];
  return wrapped(state, [...paragraph, ...caption], asFigure(role, label));
}

export const figures: Extension = (engine) =>
  engine.core.ruler.push('figures', (state) =>
    replaceTokens(state, ({ type }, index, all) => {
      const tokens = type === 'paragraph_open' && figureTokens(state, all.slice(index, index + 3));
      return tokens ? { count: 3, tokens } : undefined;
    }),
  );
