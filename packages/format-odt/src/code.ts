/** The text of a block of code, in the colours that it has on a web page. */
import type { HighlightingContext } from '@pincite/format-html/lazy-highlighting';
import type { Code } from '@pincite/model';
import type { XmlContent } from '@pincite/xml';
import { verbatim } from './odf.js';
import { span } from './phrases.js';
import type { State } from './state.js';

const SCOPES = {
  '#8a2b7b': 'keyword literal type built_in selector-tag name doctag',
  '#22662c': 'string regexp char addition link',
  '#96480a': 'number symbol bullet meta variable template-variable deletion',
  '#1f568c': 'title section attr attribute selector-class selector-id',
  '#666055': 'comment quote',
};

const COLORS = new Map<string, string>(
  Object.entries(SCOPES).flatMap(([color, scopes]) =>
    scopes.split(' ').map((scope) => [`hljs-${scope}`, color] as const),
  ),
);

export function codeText({ value, lang }: Code, state: State): XmlContent {
  const { highlight }: HighlightingContext = state.context;
  const tokens = lang ? highlight?.(value, lang) : undefined;
  if (!tokens) return verbatim(value);
  return tokens.map(({ scope = '', text }) => {
    const color = COLORS.get(scope);
    return color ? span({ 'fo:color': color }, verbatim(text), state) : verbatim(text);
  });
}
