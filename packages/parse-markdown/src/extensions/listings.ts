/** What follows a fence: `{#lst:x .js caption="…"}`, `js title="a.js"` or `js [a.js]`. */
import type { StateCore, Token } from 'markdown-it';
import { type AttributeList, attributeListAt, itemsAt } from '../attribute-list.js';
import { asFigure, headTokens, roleOfLabel } from '../divisions.js';
import { type Extension, type Finish, literal, replaceTokens, wrapped } from '../tokens.js';

const NUMBERS_LINES = /^(?:numberLines|number-lines)$/;

function readInfo(info: string): AttributeList & { language: string } {
  const brace = info.search(/\{\s*(?:[#.]|[\w-]+=)/);
  const braced = brace < 0 ? undefined : attributeListAt(info, brace);
  const words = braced ? info.slice(0, brace) : info;
  const list = braced ?? { classes: [], values: new Map<string, string>() };
  const stated = words.search(/(?<=\s)(?:title|caption|filename)=/);
  for (const [key, value] of stated < 0 ? [] : itemsAt(words, stated).values)
    list.values.set(key, value);
  const bracketed = /\s\[(\p{L}[^[\]]*)\]\s*$/u.exec(words)?.[1];
  if (bracketed) list.values.set('title', bracketed);
  const language =
    words.trim().split(/\s/)[0] || list.classes.find((name) => !NUMBERS_LINES.test(name));
  return { ...list, language: language ?? '' };
}

function listingTokens(state: StateCore, fence: Token): Token[] | undefined {
  const { id, classes, values, language } = readInfo(fence.info);
  if (language === 'math') return undefined;
  fence.info = language;
  const title = values.get('title') ?? values.get('filename');
  const caption = values.get('caption') ?? values.get('lst-cap') ?? (title && literal(title));
  const isListing = Boolean(caption) || roleOfLabel(id) === 'listing';
  const finish: Finish = (blocks, position) => {
    for (const block of blocks) {
      if (block.type !== 'code') continue;
      if (classes.some((name) => NUMBERS_LINES.test(name))) block.numberLines = true;
      if (id && !isListing) block.anchors = [...(block.anchors ?? []), { name: id, position }];
    }
    return isListing ? asFigure('listing', id)(blocks, position) : blocks;
  };
  const head = caption
    ? headTokens(state, fence.map, caption, { role: 'caption', numbering: 'inserted' })
    : [];
  return wrapped(state, [...head, fence], finish);
}

export const listings: Extension = (engine) =>
  engine.core.ruler.before('inline', 'listings', (state) =>
    replaceTokens(state, (token) => {
      const tokens =
        token.type === 'fence' && /[{=[]/.test(token.info) && listingTokens(state, token);
      return tokens ? { count: 1, tokens } : undefined;
    }),
  );
