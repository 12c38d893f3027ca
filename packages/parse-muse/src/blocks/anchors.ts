import { type Excerpt, placeOf } from '../pieces.js';
import type { State } from '../state.js';

const ANCHOR = /^#([\p{L}_][^\s#]*)(?:\s+|$)/u;

/** Amusewiki's names are ASCII, so a hashtag in another script is text. */
const AMUSEWIKI_ANCHOR = /^#(?!include )([a-zA-Z][\w-]*)(?:\s+|$|(?![\p{L}\p{N}_-]))/u;

/** Notes the anchor that a line begins with, and returns the rest of it. */
export function takeAnchor(line: Excerpt, state: State): string {
  const pattern = state.isAmusewiki ? AMUSEWIKI_ANCHOR : ANCHOR;
  const [written, name] = (line.text[0] === '#' && pattern.exec(line.text)) || [];
  if (!written || !name) return line.text;
  state.anchors.push({ name, position: placeOf(line) });
  return line.text.slice(written.length);
}
