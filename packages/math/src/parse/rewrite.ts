/** Rewrites what LaTeX and MathJax accept, and Temml does not, as what it does. */
import { LIMITS } from './limits.js';
import { joinTokens, TokenStream, tokenize } from './tokens.js';

export interface RewriteOptions {
  display: boolean;
  numberOf(label: string): string;
}

/** An empty name stands for an environment that only wraps its formula. */
const ENVIRONMENTS = new Map([
  ['displaymath', ''],
  ['math', ''],
  ['subequations', ''],
  ['equation', ''],
  ['equation*', ''],
  ['eqnarray', 'align'],
  ['eqnarray*', 'align*'],
  ['flalign', 'align'],
  ['flalign*', 'align*'],
  ['split', 'aligned'],
  ['multlined', 'gathered'],
]);

/** Within a line there is no room for numbers. */
const INLINE_ENVIRONMENTS = new Map([
  ['align', 'aligned'],
  ['alignat', 'alignedat'],
  ['gather', 'gathered'],
  ['multline', 'gathered'],
]);

/** These change nothing that a reader sees. Each has its number of arguments. */
const IGNORED = new Map([
  ['\\label', 1],
  ['\\require', 1],
  ['\\ensuremath', 0],
  ['\\protect', 0],
  ['\\displaybreak', 0],
  ['\\allowdisplaybreaks', 0],
  ['\\nolinebreak', 0],
  ['\\qedhere', 0],
]);

const SYNONYMS = new Map([
  ['\\mbox', '\\text'],
  ['\\textnormal', '\\text'],
  ['\\mathbbm', '\\mathbb'],
  ['\\mathds', '\\mathbb'],
  ['\\pmb', '\\boldsymbol'],

  ['\\LaTeX', '{\\text{LaTeX}}'],
  ['\\TeX', '{\\text{TeX}}'],
]);

const TEXT_COMMAND = /^\\(?:text(?:rm|bf|it|tt|sf|normal)?|mbox)$/;

/** MathJax takes these signs as they are in text, and so do its authors. A dollar resumes mathematics. */
function withLiteralSigns(text: string[]): string[] {
  let isText = true;
  return text.map((token) => {
    if (token === '$' || token === '\\(' || token === '\\)') isText = !isText;
    if (isText && token === '^') return '\\textasciicircum';
    return isText && /^[_&]$/.test(token) ? `\\${token}` : token;
  });
}

const asText = (text: string): string[] => [
  ...tokenize('\\text{'),
  ...[...text.replace(/[\\^~]/g, '')].map((each) => (/[{}$&#_%]/.test(each) ? `\\${each}` : each)),
  '}',
];

function environmentFor(name: string, display: boolean): string {
  const known = ENVIRONMENTS.get(name) ?? name;
  return (!display && INLINE_ENVIRONMENTS.get(known.replace('*', ''))) || known;
}

class Rewriter {
  readonly #stream: TokenStream;
  readonly #options: RewriteOptions;
  /** The open environments, each with the number of cells that its current row has ended. */
  readonly #open: Array<{ name: string; cells: number }> = [];

  #textBudget = LIMITS.tokens;

  constructor(tokens: string[], options: RewriteOptions) {
    this.#stream = new TokenStream(tokens);
    this.#options = options;
  }

  run(): string {
    let tex = '';
    for (let token = this.#stream.next(); token !== undefined; token = this.#stream.next())
      tex += joinTokens(this.#rewrite(token));
    return tex;
  }

  #rewrite(token: string): string[] {
    const stream = this.#stream;
    const { display, numberOf } = this.#options;
    if (token === '\\begin' || token === '\\end') return this.#environment(token);
    if (token === '&' || token === '\\\\') return this.#separator(token);
    if (token === '\\eqref') return ['{', ...asText(`(${numberOf(stream.name(token))})`), '}'];
    if (token === '\\ref') return ['{', ...asText(numberOf(stream.name(token))), '}'];
    if (token === '\\tag' && !display) return this.#inlineTag();
    if (TEXT_COMMAND.test(token)) this.#escapeText(token);
    // Temml reads `[0,1]` as one number. In TeX a comma is punctuation, unless it stands in braces.
    if (token === ',' && /^\d$/.test(stream.peek() ?? '')) return [',', '{', '}'];
    if (IGNORED.get(token) === 1) stream.argument(token);
    return IGNORED.has(token) ? [] : [SYNONYMS.get(token) ?? token];
  }

  #inlineTag(): string[] {
    const [open, close] = this.#stream.accept('*') ? ['', ''] : ['(', ')'];
    return ['\\quad', '\\text', '{', open, ...this.#stream.argument('\\tag'), close, '}'];
  }

  #escapeText(command: string): void {
    // Text within text is read again each time, so only so much of it is looked at.
    if (this.#textBudget <= 0) return;
    const text = this.#stream.argument(command);
    this.#textBudget -= text.length;
    this.#stream.unread(['{', ...withLiteralSigns(text), '}']);
  }

  #environment(command: string): string[] {
    const name = this.#stream.name(command);
    if (command === '\\begin') this.#open.push({ name, cells: 0 });
    else this.#open.pop();
    const known = environmentFor(name, this.#options.display);
    if (command === '\\begin' && /^(?:aligned|gathered|array)$/.test(name)) this.#skipPosition();
    return known ? [command, '{', known, '}'] : [];
  }

  /** Temml would print the `[t]` that sets a table's baseline. */
  #skipPosition(): void {
    if (this.#stream.peek() !== '[') return;
    const read = [this.#stream.next(), this.#stream.next(), this.#stream.next()];
    if (!/^\[[tbc]\]$/.test(read.join('')))
      this.#stream.unread(read.filter((token) => token !== undefined));
  }

  /** `eqnarray` has a column for the relation, which `align` joins to the right side. */
  #separator(token: string): string[] {
    const current = this.#open.at(-1);
    if (!current?.name.startsWith('eqnarray')) return [token];
    current.cells = token === '&' ? current.cells + 1 : 0;
    return current.cells === 2 ? [] : [token];
  }
}

export const rewrite = (tokens: string[], options: RewriteOptions): string =>
  new Rewriter(tokens, options).run();
