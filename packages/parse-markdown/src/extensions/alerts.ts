/** Quotations that open with `[!NOTE]`. A title may follow, and `-` or `+` lets it be folded. */
import type { StateCore, Token } from 'markdown-it';
import { calloutFields, headTokens, openDivision, titleTokens } from '../divisions.js';
import { closeWrap, type Extension, paragraphTokens, replaceTokens, wrapped } from '../tokens.js';

const MARKER =
  /^\[!([a-z][\w-]{0,40})(?:\|[^\]\n]{0,80})?\]([+-]?)(?:[ \t\u00a0]+(.*)|\\)?(?:\n|$)/i;
const IS_OPEN: Record<string, boolean> = { '-': false, '+': true };
/** GitHub allows nothing beside the marker, so Pincite writes a title in the next line. */
const OWN_TITLE = /^((?:<a id="[^"]*"><\/a>)*)<b>(.*)<\/b>( ?<sup>.*)?$/s;

/** It keeps a paragraph of anchors from being empty, or they would go to the next passage. */
const PLACEHOLDER = '\u2060';

function ownTitleTokens(
  state: StateCore,
  map: Token['map'],
  [, anchors, words, number = '']: RegExpExecArray,
): Token[] {
  const tokens = headTokens(state, map, anchors + (words || PLACEHOLDER) + number, {
    role: 'title',
  });
  return wrapped(state, tokens, (blocks) => {
    if (!words && blocks[0]?.type === 'paragraph') blocks[0].children.shift();
    return blocks;
  });
}

function openingTokens(state: StateCore, { content, map }: Token): Token[] | undefined {
  const [written, name, fold = '', title = ''] = MARKER.exec(content) ?? [];
  if (!written || !name || !map) return undefined;
  const open = openDivision(state, map, calloutFields(name.toLowerCase(), IS_OPEN[fold]));
  const text = content.slice(written.length);
  // The marker is a paragraph of its own, and has the number of one.
  if (text === '') return [open, ...headTokens(state, map, title, { role: 'title' })];
  const below: Token['map'] = [map[0] + 1, map[1]];
  const own = !title && text.startsWith('<a id=') && OWN_TITLE.exec(text);
  if (own) return [open, ...ownTitleTokens(state, below, own)];
  return [open, ...titleTokens(state, map, title.trim()), ...paragraphTokens(state, below, text)];
}

function makeAlerts(state: StateCore): void {
  if (!state.src.includes('[!')) return;
  const areAlerts: boolean[] = [];
  replaceTokens(state, ({ type }, index, all) => {
    if (type === 'blockquote_close' && areAlerts.pop())
      return { count: 1, tokens: [closeWrap(state)] };
    if (type !== 'blockquote_open') return undefined;
    const inline = all[index + 1]?.type === 'paragraph_open' ? all[index + 2] : undefined;
    const tokens = inline && openingTokens(state, inline);
    areAlerts.push(tokens !== undefined);
    return tokens && { count: 4, tokens };
  });
}

export const alerts: Extension = (engine) =>
  engine.core.ruler.before('inline', 'alerts', makeAlerts);
