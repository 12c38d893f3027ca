/** The words after a fence's language, as in `rust,ignore`, and the lines that a book hides. */
import type { StateCore, Token } from 'markdown-it';
import { jsonOption, readingOf } from '../../reading.js';
import type { Extension } from '../../tokens.js';

/** In Rust, `#` before a space hides a line, and `##` stands for a `#` that is shown. */
const shownInRust = (line: string): string[] =>
  /^\s*#(?: |$)/.test(line) ? [] : [line.replace(/^(\s*)##/, '$1#')];

function hideLines(fence: Token, prefixes: Map<string, unknown>): void {
  const [words = ''] = /^[^\s{]*/.exec(fence.info.trim()) ?? [];
  const [language = ''] = words.split(',');
  const prefix = /[\s,]hidelines=([^\s,]+)/.exec(fence.info)?.[1] ?? prefixes.get(language);
  fence.info = fence.info.trim().replace(words, () => language);
  const lines = fence.content.split('\n');
  if (typeof prefix === 'string' && prefix)
    fence.content = lines.filter((line) => !line.trimStart().startsWith(prefix)).join('\n');
  else if (language === 'rust') fence.content = lines.flatMap(shownInRust).join('\n');
}

export const hiddenLines: Extension = (engine) =>
  engine.core.ruler.before('inline', 'hidden_lines', (state: StateCore) => {
    const prefixes = new Map(Object.entries(jsonOption(readingOf(state), 'hiddenLines') ?? {}));
    for (const token of state.tokens) if (token.type === 'fence') hideLines(token, prefixes);
  });
