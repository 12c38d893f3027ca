/** Attribute lists at the end of a heading or below a paragraph, and right after an image, a link or a code span. */
import type { StateCore, StateInline, Token } from 'markdown-it';
import {
  type AttributeList,
  attributeListAt,
  setCommonAttributes,
  splitTrailingList,
} from '../attribute-list.js';
import { type Extension, type Finish, replaceTokens, wrapped } from '../tokens.js';

/** The tree holds sizes in CSS pixels. A percentage is one of a line of 600, which any page has room for. */
const PIXELS: Record<string, number> = {
  px: 1,
  '%': 6,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  pt: 96 / 72,
  em: 16,
};

function setImageAttributes(image: Token, { classes, values }: AttributeList): void {
  for (const side of ['width', 'height']) {
    const [, amount, unit = 'px'] =
      /^(\d{0,5}\.?\d{1,5})([a-z%]+)?$/.exec(values.get(side) ?? '') ?? [];
    const pixels = Math.round(Number(amount) * (PIXELS[unit] ?? 0));
    if (pixels > 0 && !(side === 'height' && unit === '%')) image.attrSet(side, String(pixels));
  }
  if (classes.includes('figure')) image.attrSet('class', 'figure');
  const alt = values.get('fig-alt') ?? values.get('alt');
  if (alt) image.attrSet('alt', alt);
}

function afterInline(state: StateInline, silent: boolean): boolean {
  if (silent || state.src[state.pos] !== '{' || state.pending !== '') return false;
  const last = state.tokens.at(-1);
  if (!last || !/^(?:image|link_close|code_inline)$/.test(last.type)) return false;
  const list = attributeListAt(state.src, state.pos);
  if (!list || list.end > state.posMax) return false;
  const link =
    last.type === 'link_close' && state.tokens.findLast(({ type }) => type === 'link_open');
  setCommonAttributes(link || last, list);
  if (last.type === 'image') setImageAttributes(last, list);
  state.pos = list.end;
  return true;
}

const asPlain: Finish = (blocks) =>
  blocks.map((block) => (block.type === 'heading' ? { ...block, plain: true } : block));

/** A heading may well end in `{x=1}`, so a list must say something that a block can have. */
const suitsBlock = ({ id, classes, values }: AttributeList): boolean =>
  Boolean(id) ||
  classes.length > 0 ||
  [...values.keys()].some((key) => /^(?:id|lang|dir|data-.*)$/.test(key));

function onHeadings(state: StateCore): void {
  replaceTokens(state, (token, index, all) => {
    const inline = token.type === 'heading_open' && all[index + 1];
    if (!inline) return undefined;
    const [text, list] = splitTrailingList(inline.content);
    if (!list || !suitsBlock(list)) return undefined;
    // The signs that may close a heading stand before its list.
    inline.content = text.replace(/ #{1,6}$/, '');
    setCommonAttributes(token, list);
    if (!list.classes.includes('unnumbered')) return undefined;
    return { count: 3, tokens: wrapped(state, all.slice(index, index + 3), asPlain) };
  });
}

/** A list that is the last line of a paragraph belongs to the paragraph. */
function onParagraphs({ tokens }: StateCore): void {
  tokens.forEach((token, index) => {
    const inline = token.type === 'paragraph_open' && tokens[index + 1];
    if (!inline) return;
    const [text, list] = splitTrailingList(inline.content);
    if (
      !list ||
      !suitsBlock(list) ||
      text.endsWith('$$') ||
      !inline.content.includes('\n', text.length)
    )
      return;
    inline.content = text;
    setCommonAttributes(token, list);
  });
}

export const attributes: Extension = (engine) => {
  engine.inline.ruler.push('attributes', afterInline);
  engine.core.ruler.before('inline', 'heading_attributes', onHeadings);
  engine.core.ruler.before('inline', 'paragraph_attributes', onParagraphs);
};
