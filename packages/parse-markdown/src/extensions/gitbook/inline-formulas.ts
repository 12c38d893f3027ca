/** GitBook writes every formula between `$$`. One that shares its line with words is inline. */
import type { StateCore, Token } from 'markdown-it';
import { type Extension, nodeOf } from '../../tokens.js';

const isLineEnd = (token: Token | undefined): boolean => !token || token.type.endsWith('break');

function makeInline({ tokens }: StateCore): void {
  for (const { children } of tokens) {
    children?.forEach((token, index) => {
      const node = nodeOf(token);
      if (node?.type !== 'inlineCode' || !node.math?.display || node.value.includes('\n')) return;
      if (!isLineEnd(children[index - 1]) || !isLineEnd(children[index + 1])) node.math = {};
    });
  }
}

export const inlineDoubleDollars: Extension = (engine) =>
  engine.core.ruler.push('inline_double_dollars', makeInline);
