import { type Code, type FormatContext, isFormula } from '@pincite/model';
import { type Content, h } from './hast.js';
import { formula } from './math/formula.js';
import { type Page, tabStop } from './page.js';
import { passage } from './passage.js';

/** A run of code, and the class that colours it. */
export interface Token {
  scope: string | undefined;
  text: string;
}

export interface HighlightingContext extends FormatContext {
  /** Returns undefined for code that is to stay plain. */
  highlight?(code: string, language: string): Token[] | undefined;
}

function coloured({ scope, text }: Token): Content {
  return scope && text ? h('span', { class: scope }, text) : text;
}

function numberedLines(tokens: readonly Token[]): Content {
  const lines: Content[][] = [[]];
  for (const { scope, text } of tokens) {
    text.split('\n').forEach((piece, index) => {
      if (index > 0) lines.push([]);
      lines.at(-1)?.push(coloured({ scope, text: piece }));
    });
  }
  return lines.map((line, index) => [index > 0 && '\n', h('span', { class: 'line' }, line)]);
}

/** The column of text has room for about 64 letters of code, and programs are written for 80. */
const isLong = ({ value }: Code, { medium }: Page): boolean =>
  medium === 'web' && /^.{65}/m.test(value);

export function code(node: Code, page: Page): Content {
  if (isFormula(node)) return passage(node, page, 'p', {}, formula(node, page));
  const { highlight }: HighlightingContext = page.context;
  const highlighted = node.lang ? highlight?.(node.value, node.lang) : undefined;
  const tokens = highlighted ?? [{ scope: undefined, text: node.value }];
  const lines = node.numberLines ? numberedLines(tokens) : tokens.map(coloured);
  const listing = h(
    'pre',
    { dir: 'ltr', class: isLong(node, page) ? 'long-lines' : undefined, ...tabStop(page) },
    h('code', { class: node.lang ? `language-${node.lang}` : undefined }, lines),
  );
  return passage(node, page, 'div', { class: 'code' }, listing);
}
