/** An image that stands alone and has a label, such as `{#fig:tide}`. Its description is the caption. */
import type { StateCore, Token } from 'markdown-it';
import { asFigure, headTokens, roleOfLabel } from '../divisions.js';
import { type Extension, plainText, replaceTokens, warning, wrapped } from '../tokens.js';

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

/** Warns of the images of a paragraph that have a figure's label, but are not alone. */
function strayWarnings(state: StateCore, { children, map }: Token): Token[] {
  return (children ?? []).flatMap((child) => {
    const label = child.type === 'image' ? child.attrGet('id')?.toString() : undefined;
    if (!roleOfLabel(label)) return [];
    const reason = `The image "${label}" gets no number and no caption, since it is not alone in its paragraph`;
    return warning(state, map, 'stray-label', reason);
  });
}

function makeFigures(state: StateCore): void {
  replaceTokens(state, (token, index, all) => {
    const inline = token.type === 'paragraph_open' ? all[index + 1] : undefined;
    if (!inline?.content.includes('![')) return undefined;
    const tokens = figureTokens(state, all.slice(index, index + 3));
    return tokens
      ? { count: 3, tokens }
      : { count: 1, tokens: [...strayWarnings(state, inline), token] };
  });
}

export const figures: Extension = (engine) => engine.core.ruler.push('figures', makeFigures);
