/** What site generators allow after a fence's language, such as `js{1,3}:line-numbers [a.js]`. */
import type { StateCore, Token } from 'markdown-it';
import type { Extension } from '../tokens.js';

const LANGUAGE = /^[^\s{:[]*/;
const NUMBERS_LINES = /:line-numbers|\bshowLineNumbers\b|\blinenos ?= ?"?(?:true|table|inline)/i;
const TITLE = /\b(?:title|filename) ?= ?(?:"([^"]*)"|'([^']*)')|(?<![=\w] ?)\[([^[\]]*)\]\s*$/;

/** Leaves an attribute list that `listings` reads. */
function simplify(fence: Token): void {
  const info = fence.info.trim();
  const [language = ''] = LANGUAGE.exec(info) ?? [];
  if (/\{\s*#/.test(info) || info.startsWith('{.')) return;
  const title = TITLE.exec(info.slice(language.length))?.slice(1).find(Boolean);
  const items = [
    NUMBERS_LINES.test(info) && '.numberLines',
    title && `title="${title.replaceAll('"', '\\"')}"`,
  ];
  const list = items.filter(Boolean).join(' ');
  fence.info = language.replace(/-vue$/, '') + (list && ` {${list}}`);
}

export const fenceOptions: Extension = (engine) =>
  engine.core.ruler.before('inline', 'fence_options', ({ tokens }: StateCore) => {
    for (const token of tokens) if (token.type === 'fence') simplify(token);
  });
