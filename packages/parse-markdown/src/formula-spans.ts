/** Finds where a formula ends. Each search stops at the next delimiter, so reading stays linear. */
import { matchAt } from './tokens.js';

export interface FormulaSpan {
  tex: string;
  /** The offset after its closing delimiter. */
  end: number;
  display: boolean;
}

export const ENVIRONMENT =
  /\\begin\{((?:equation|align|alignat|flalign|gather|multline|eqnarray)\*?|displaymath|aligned|gathered|split|cases|array|[pbBvV]?matrix|CD)\}/y;

const TEXT_GROUP = /\\(?:text[a-z]{0,6}|mbox)\{(?:[^{}]|\{[^{}]*\})*\}/y;
/** A dollar within `\text{…}` closes nothing. Passing over any number of them would not be linear. */
const MOST_TEXT_DOLLARS = 20;
const BACKTICK_FORM = /\$(?:`([^`]+)`|``((?:[^`]|`(?!`))+)``)\$/y;

/** Where the next dollar stands that may close a formula. A code span comes before a formula. */
function nextDollar(text: string, from: number): number {
  let passed = 0;
  for (let at = from; at < text.length && passed < MOST_TEXT_DOLLARS; at++) {
    if (text[at] === '$') return at;
    if (text[at] === '`') return -1;
    if (text[at] !== '\\') continue;
    const group = matchAt(TEXT_GROUP, text, at)?.[0];
    if (group?.includes('$')) passed++;
    at += group ? group.length - 1 : 1;
  }
  return -1;
}

/** Pandoc's rule lets these pass, though their dollars belong to prose, to a tool or to markup. */
function isProse(tex: string, after: string): boolean {
  const isShellPath = /^[{(]?[A-Za-z_]\w[^\s\\^]*[/:]$/.test(tex) && /[A-Za-z_{(]/.test(after);
  const followsSign = /^(?:[)"'”’,.;]|\*\*)[^\\]*$/.test(tex) && /\s\p{L}{2}/u.test(tex);
  const isPrice = /^\d[\d.,]{0,20} \p{L}{2,} [^\\^_=+<>{]*$/u.test(tex);
  const leavesMarkup = /^[^[]*\]\(|<\/[a-z]+>|^[^\\]*:\/\//.test(tex);
  const isKeyword = /^(?:Id|Date|Revision|Author|Header)$/.test(tex);
  return isKeyword || isShellPath || followsSign || isPrice || leavesMarkup;
}

/** No space may stand inside either dollar, and no digit after the last. */
function inlineAt(text: string, start: number): FormulaSpan | undefined {
  const [written = '', single, double] = matchAt(BACKTICK_FORM, text, start) ?? [];
  const quoted = (single ?? double)?.trim();
  if (quoted) return { tex: quoted, end: start + written.length, display: false };
  const close = nextDollar(text, start + 1);
  if (close <= start + 1) return undefined;
  const [tex, after] = [text.slice(start + 1, close), text.charAt(close + 1)];
  if (/^\s|(?<!\\)\s$/.test(tex) || /\d/.test(after) || isProse(tex, after)) return undefined;
  return { tex, end: close + 1, display: false };
}

function displayedAt(text: string, start: number): FormulaSpan | undefined {
  let close = start + 2;
  while (close < text.length && !text.startsWith('$$', close))
    close += text[close] === '\\' ? 2 : 1;
  const tex = text.slice(start + 2, close).trim();
  if (close >= text.length || tex === '' || tex.startsWith('$')) return undefined;
  // Such dollars are a price range, as in "cheap ($$) or dear ($$$)", or stand in a code span.
  const hasTex = /[\\^_={]/.test(tex);
  if (!hasTex && (text[close + 2] === '$' || tex.includes('`') || isProse(tex, '')))
    return undefined;
  // A backslash that is left at the end was a space of TeX's.
  return { tex: /(?<!\\)\\$/.test(tex) ? `${tex} ` : tex, end: close + 2, display: true };
}

/** The formula that a dollar opens. */
export function dollarFormulaAt(text: string, start: number): FormulaSpan | undefined {
  return text[start + 1] === '$' ? displayedAt(text, start) : inlineAt(text, start);
}

export function environmentAt(text: string, start: number): FormulaSpan | undefined {
  const [opening, name] = matchAt(ENVIRONMENT, text, start) ?? [];
  if (!opening) return undefined;
  const next = text.indexOf(`{${name}}`, start + opening.length);
  if (next < 0 || !text.endsWith('\\end', next)) return undefined;
  const end = next + `{${name}}`.length;
  return { tex: text.slice(start, end), end, display: true };
}
