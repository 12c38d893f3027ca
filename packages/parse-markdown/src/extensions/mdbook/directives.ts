/** The directives that include nothing: `{{#title}}`, tabs, and those of a book's preprocessors. */
import type { StateCore } from 'markdown-it';
import { asDivision, titleTokens } from '../../divisions.js';
import { type Tag, tags, wordsIn } from '../../tags.js';
import { type Extension, matchAt } from '../../tokens.js';

const DIRECTIVE = /\{\{ {0,9}#([a-z][\w-]{0,40})([^{}]{0,1000})\}\}/iy;

function read(text: string, at: number): Tag | undefined {
  const [written, name, words = ''] = matchAt(DIRECTIVE, text, at) ?? [];
  if (!written || !name || text[at - 1] === '\\') return undefined;
  const tag = { end: at + written.length, name };
  // This title is only that of a browser's tab. The chapter has its heading.
  if (name === 'title') return { ...tag, known: true };
  if (/^endtabs?$/.test(name)) return { ...tag, name: name.slice(3), closes: true };
  if (name !== 'tabs' && name !== 'tab') return { ...tag, text: wordsIn(words) };
  const title = /name="([^"]*)"/.exec(words)?.[1];
  return {
    ...tag,
    known: true,
    text: title,
    blocks: (state, map) => titleTokens(state, map, title),
    finish: asDivision({ role: name }),
  };
}

/** A backslash switches a directive off, and is dropped even in code. */
function dropBackslashes({ src, tokens }: StateCore): void {
  if (!src.includes('\\{{#')) return;
  for (const token of tokens.flatMap((each) => each.children ?? each))
    if (/^(?:fence|code_|html_block)/.test(token.type))
      token.content = token.content.replaceAll('\\{{#', '{{#');
}

export const mdbookDirectives: Extension = (engine) => {
  tags({ kind: 'directive', opening: '{{', isPaired: true, read })(engine);
  engine.core.ruler.push('escaped_directives', dropBackslashes);
};
