/** Icons such as `:material-check:`. They belong to the theme, and are shown only where a character says the same. */
import type { StateInline } from 'markdown-it';
import { hideInline, notRunReason } from '../../tags.js';
import { type Extension, matchAt } from '../../tokens.js';
import { emojiWhere } from '../emoji.js';
import { hasExtension } from './settings.js';

const ICON =
  /:(material|octicons|fontawesome|simple|lucide)-(?:(?:solid|regular|brands)-)?([a-z\d_-]{1,80}):/y;

/** In a table of features, these are all that a cell says. */
const CHARACTERS: ReadonlyArray<[name: RegExp, character: string]> = [
  [/^(?:check|circle-check|checkbox-marked|square-check)\b/, '✓'],
  [/^(?:close|x|xmark|times|circle-xmark)(?:$|-(?:\d|circle|thick|box))/, '✗'],
  [/^arrow-right\b/, '→'],
  [/^arrow-left\b/, '←'],
  [/^arrow-up\b/, '↑'],
  [/^arrow-down\b/, '↓'],
];

function icon(state: StateInline, silent: boolean): boolean {
  const [written, set, name = ''] =
    (state.src[state.pos] === ':' && matchAt(ICON, state.src, state.pos)) || [];
  if (!written || silent || state.pos + written.length > state.posMax) return false;
  const character = CHARACTERS.find(([pattern]) => pattern.test(name))?.[1];
  state.pending += character ?? '';
  hideInline(
    state,
    state.pos + written.length,
    character ? undefined : notRunReason('icon', `:${set}-…:`),
  );
  return true;
}

export const icons: Extension = (engine) => {
  engine.inline.ruler.push('icon', icon);
  emojiWhere((reading) => hasExtension(reading, 'emoji'))(engine);
};
