/** `:smile:`, by the names that GitHub has. Any other name stays as text. */
import type { StateCore } from 'markdown-it';
import names from 'markdown-it-emoji/lib/data/full.mjs';
import { type Reading, readingOf } from '../reading.js';
import type { Extension } from '../tokens.js';

const NAME = /(?<![a-z\d]):([a-z\d_+-]{1,60}):(?![a-z\d])/g;

/** Other lists have the same words in another order, as `man_raising_hand` for `raising_hand_man`. */
const keyOf = (name: string): string => name.split('_').sort().join('_');
let byWords: Map<string, string> | undefined;

function emojiOf(name: string): string | undefined {
  if (Object.hasOwn(names, name)) return names[name];
  byWords ??= new Map(Object.entries(names).map(([each, character]) => [keyOf(each), character]));
  return byWords.get(keyOf(name));
}

export const emojiWhere =
  (isOn: (reading: Reading) => boolean): Extension =>
  (engine) =>
    engine.core.ruler.push('emoji', (state: StateCore) => {
      if (!isOn(readingOf(state))) return;
      for (const token of state.tokens.flatMap(({ children }) => children ?? [])) {
        if (token.type === 'text')
          token.content = token.content.replace(NAME, (written, name) => emojiOf(name) ?? written);
      }
    });

export const emoji = emojiWhere(() => true);
