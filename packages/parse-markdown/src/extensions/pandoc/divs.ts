/** As in pandoc, a `:::` block that is never closed ends with the file. */
import type { StateCore } from 'markdown-it';
import { type Extension, tokenOf, warning } from '../../tokens.js';
import { openingOf } from '../containers.js';

function closeDivs(state: StateCore): void {
  const open = [];
  for (const token of state.tokens) {
    if (token.type !== 'container_mark') continue;
    if (openingOf(token)) open.push(token);
    else open.pop();
  }
  for (const { map, level } of open) {
    if (level > 0) continue;
    const reason = 'This ::: is never closed, so it ends with the file';
    state.tokens.push(
      warning(state, map, 'unclosed-container', reason),
      tokenOf(state, 'container_mark', { content: ':::', map, meta: {} }),
    );
  }
}

export const unclosedDivs: Extension = (engine) =>
  engine.core.ruler.before('containers', 'unclosed_divs', closeDivs);
