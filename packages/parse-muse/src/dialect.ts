/** Tells Amusewiki's documents from those of Emacs Muse, by what they hold. */
import { headerLines, OF_AMUSEWIKI } from './directives.js';

const AMUSEWIKI_DIRECTIVE = new RegExp(String.raw`^#(?:${OF_AMUSEWIKI.join('|')}):?(?:\s|$)`, 'i');

const AMUSEWIKI_MARKUP =
  /<\/(?:em|strong|sup|sub|del|sc|sf|right|biblio|play|\[[a-z]+\])>|\[\[\/(?:library|special)\/|^(?:\{\{\{|<<<|>>>)$/m;

/** Markup that Emacs alone has, or that Amusewiki would read as other passages. */
const EMACS_MARKUP = new RegExp(
  [
    '<(?:lisp|literal|src|contents|include|cite|class|div|markup|command|perl|python|nop)[ >]',
    '^(?:#desc |Footnotes:$)',
    String.raw`(?<!\S)_[^\s_][^\n_]{0,200}_(?!\w)`,
    // These are an unindented table or definition, and text directly below a heading or directive.
    String.raw`^[^\s|*].* (?:\|{1,3}|::) `,
    String.raw`^(?:\*+|#\w+) .*\n(?!<br)[ \t]*[^\s#;]`,
  ].join('|'),
  'm',
);

function outsideExamples(text: string): string {
  return text
    .split('<example>')
    .map((part) => part.slice(part.indexOf('</example>') + 1))
    .join('\n');
}

export function looksLikeAmusewiki(text: string): boolean {
  const header = headerLines(text);
  const isDirective = (line: string, at: number): boolean =>
    // A name that stands alone after a blank line may be an anchor.
    AMUSEWIKI_DIRECTIVE.test(line) && (/\s/.test(line) || Boolean(header[at - 1]));
  if (header.some(isDirective)) return true;
  const body = outsideExamples(text);
  return AMUSEWIKI_MARKUP.test(body) && !EMACS_MARKUP.test(body);
}
