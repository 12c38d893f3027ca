/** In a card of a grid, `---` only underlines the title, and is no break between scenes. */
import type { StateCore } from 'markdown-it';
import type { Extension } from '../../tokens.js';

const GRID = /^\s*<div class="[^"]*\bcards\b/;

function dropRules(state: StateCore): void {
  let gridLevel: number | undefined;
  state.tokens = state.tokens.filter(({ type, level }, index, all) => {
    if (type === 'bullet_list_open' && GRID.test(all[index - 1]?.content ?? '')) gridLevel = level;
    if (type === 'bullet_list_close' && level === gridLevel) gridLevel = undefined;
    return type !== 'hr' || gridLevel === undefined;
  });
}

export const cards: Extension = (engine) => engine.core.ruler.before('inline', 'cards', dropRules);
