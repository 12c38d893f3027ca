/** Straight quotes become those of the text's language, `--` and `---` dashes, and `...` an ellipsis. */
import { quotationMarks } from '@pincite/parse-html/fragment';
import type { StateCore, Token } from 'markdown-it';
import { readingOf } from '../reading.js';
import type { Extension } from '../tokens.js';

const CODE_TAG = /^<(\/?)(?:code|kbd|samp|tt|pre|script|style)[\s>]/i;
/** An address is matched too, so that it is left as it is. */
const SIGNS = /(?:https?:\/\/|www\.)[^\s"<>]*[^\s"'<>.,]|-{2,}|\.{3,}|["']/g;
const REPLACEMENTS: Record<string, string> = { '--': '–', '---': '—', '...': '…' };
const WORD = /[\p{L}\p{N}]/u;
const BEFORE_OPENING = /[\s([{<"'\p{Pd}\p{Pi}\p{Ps}/=]/u;
/** These scripts leave no space before a quotation. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}，。：、；]/u;

interface Quote {
  sign: string;
  /** The pieces of its token's text, and which of them it is. */
  pieces: string[];
  index: number;
}

/** What a token shows, as far as it matters to a quote beside it. */
function shownBy({ type, content }: Token): string {
  if (type === 'text' || type === 'text_special') return content;
  if (type.endsWith('break')) return ' ';
  return /^(?:code_inline|image|node)$/.test(type) ? 'x' : '';
}

function opens(sign: string, before: string, after: string): boolean {
  if (sign === '"' && UNSPACED.test(before + after)) return true;
  return BEFORE_OPENING.test(before) && /\S/.test(after);
}

function mayClose(before: string, after: string): boolean {
  return /[^\s([]/.test(before) && (!WORD.test(after) || UNSPACED.test(before + after));
}

/** A single quote without a partner is an apostrophe, as in '90s, and a double one may mean inches. */
function loneMark(sign: string, before: string, after: string, marks: [string, string]): string {
  if (sign === "'") return /\S/.test(before + after) ? '’' : sign;
  if (opens(sign, before, after)) return marks[0];
  return /[^\s\d]/.test(before) ? marks[1] : sign;
}

/** Returns a function that is given each quote of a passage in turn, and writes its mark. */
function quotePairer(language: string) {
  const open: Quote[] = [];
  return (quote: Quote, before = ' ', after = ' '): void => {
    const { sign, pieces, index } = quote;
    const marks = quotationMarks(language, sign === '"' ? 0 : 1);
    const partner = open.slice(-3).findLast((each) => each.sign === sign);
    if (partner && mayClose(before, after)) {
      open.length = open.lastIndexOf(partner);
      [partner.pieces[partner.index], pieces[index]] = marks;
      return;
    }
    if (opens(sign, before, after)) open.push(quote);
    pieces[index] = loneMark(sign, before, after, marks);
  };
}

function typeset(tokens: Token[], language: string): void {
  const shown = tokens.map(shownBy);
  const text = shown.join('');
  const pair = quotePairer(language);
  const changed = new Map<Token, string[]>();
  let [offset, isVerbatim] = [0, false];
  tokens.forEach((token, index) => {
    const start = offset;
    offset += shown[index]?.length ?? 0;
    const tag = token.type === 'html_inline' && CODE_TAG.exec(token.content);
    if (tag) isVerbatim = !tag[1];
    if (token.markup === 'autolink') isVerbatim = token.nesting > 0;
    if (token.type !== 'text' || isVerbatim) return;
    const pieces: string[] = [];
    let done = 0;
    for (const { 0: sign, index: at } of token.content.matchAll(SIGNS)) {
      pieces.push(token.content.slice(done, at), REPLACEMENTS[sign] ?? sign);
      done = at + sign.length;
      if (sign.length === 1)
        pair({ sign, pieces, index: pieces.length - 1 }, text[start + at - 1], text[start + done]);
    }
    pieces.push(token.content.slice(done));
    changed.set(token, pieces);
  });
  for (const [token, pieces] of changed) token.content = pieces.join('');
}

const withDefault =
  (isOn: boolean): Extension =>
  (engine) =>
    engine.core.ruler.push('typography', (state: StateCore) => {
      const { options, language = 'en' } = readingOf(state);
      if (!(options.smart ?? isOn)) return;
      for (const { type, children } of state.tokens)
        if (type === 'inline' && children) typeset(children, language);
    });

/** For tools that make typographic signs unless the option `smart` is off. It comes last in a dialect. */
export const typography = withDefault(true);

/** For tools that make them only if the option `smart` is on. */
export const optionalTypography = withDefault(false);
