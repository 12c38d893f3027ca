/** `\index{tide!spring}` files its passage in the book index. */
import { type IndexTerm, passageNodes } from '@pincite/model';
import type { StateCore } from 'markdown-it';
import { type Extension, type Finish, replaceTokens, wrapped } from '../../tokens.js';

/** What stands before `@` only sorts a term, and what follows `|` only styles its page number. */
function termOf(written: string): IndexTerm[] {
  const [term, ...rest] = (written.split('|')[0] ?? '')
    .split('!')
    .map((level) =>
      (level.split('@').at(-1) ?? '').replace(/\\[A-Za-z]+(?=\{)|[\\{}`]/g, '').trim(),
    );
  return term ? [{ term, ...(rest.length > 0 && { subterm: rest.join(', ') }) }] : [];
}

function fileTerms(state: StateCore): void {
  if (!state.src.includes('\\index{')) return;
  // The terms of a paragraph that holds nothing else go to the next passage.
  const waiting: IndexTerm[] = [];
  replaceTokens(state, ({ type }, index, all) => {
    if (type !== 'paragraph_open' && type !== 'heading_open') return undefined;
    const children = all[index + 1]?.children ?? [];
    for (const { meta } of children)
      if (meta?.indexed) waiting.push(...termOf(String(meta.indexed)));
    if (waiting.length === 0 || !children.some(({ content }) => content.trim())) return undefined;
    const terms = waiting.splice(0);
    const finish: Finish = (blocks) => {
      const [first] = passageNodes({ type: 'root', children: blocks });
      if (first) first.index = terms;
      return blocks;
    };
    return { count: 3, tokens: wrapped(state, all.slice(index, index + 3), finish) };
  });
}

export const texIndex: Extension = (engine) => engine.core.ruler.push('tex_index', fileTerms);
