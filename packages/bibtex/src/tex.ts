/** Reads the TeX of a field as text with faces. */
import { ACCENTS, FACE_COMMANDS, FACE_SWITCHES, SIGNS, SYMBOLS, type TexFace } from './commands.js';

/** Braces or a formula make text `protected`, which keeps its letter case in every style. */
export type TexNode = string | { kind: TexFace | 'protected'; children: TexNode[] };

const ACCENTED =
  /\\(?:([`'^~=."])|([urHvckdb])(?=[{ \\])) ?(?:\{\\?([a-zA-Z]) ?\}|\\([ij])\b ?|([a-zA-Z]))/g;
/** Braces around an accented letter are part of the letter, and protect nothing. */
const BRACED_LETTER = /(?<!\\[a-zA-Z]{1,20}|[_^])\{(\p{L}\p{M})\}/gu;
const ADDRESS = /\\(?:url|href|path|nolinkurl)\{[^{}]*\}/;
const TOKEN = new RegExp(
  String.raw`${ADDRESS.source}|\\[a-zA-Z]+ ?|\\.|[{}~$^_]|[^\\{}~$^_]+`,
  'gs',
);
const DEEPEST = 20;

function withAccents(tex: string): string {
  return tex
    .replace(ACCENTED, (_, sign, name, braced, dotless, bare) =>
      (braced ?? dotless ?? bare).concat(ACCENTS.get(sign ?? name)),
    )
    .replace(BRACED_LETTER, '$1');
}

const withDashes = (text: string): string => text.replaceAll('---', '—').replaceAll('--', '–');

class TexReader {
  readonly #tokens: string[];
  readonly #onUnknown: ((command: string) => void) | undefined;
  /** A dollar sign that has no partner is only a dollar sign. */
  readonly #hasFormulas: boolean;
  #at = 0;
  #depth = 0;
  #isInFormula = false;

  constructor(tex: string, onUnknown?: (command: string) => void) {
    const spaced = tex.replace(/[ \t\n]+/g, ' ').trim();
    this.#tokens = withAccents(spaced).match(TOKEN) ?? [];
    this.#hasFormulas = this.#tokens.filter((token) => token === '$').length % 2 === 0;
    this.#onUnknown = onUnknown;
  }

  /** Reads up to `closing`, and takes that too. */
  read(closing?: string): TexNode[] {
    const nodes: TexNode[] = [];
    let open = nodes;
    this.#depth++;
    while (this.#at < this.#tokens.length) {
      const token = this.#tokens[this.#at++] ?? '';
      if (token === closing) break;
      const kind = token.startsWith('\\') && FACE_SWITCHES.get(token.slice(1).trim());
      if (!kind) for (const node of this.#token(token)) open.push(node);
      else if (kind !== 'plain') {
        open = [];
        nodes.push({ kind, children: open });
      }
    }
    this.#depth--;
    return nodes;
  }

  #token(token: string): TexNode[] {
    if (token.length > 1 && token.startsWith('\\')) return this.#command(token);
    if (token === '~') return ['\u00a0'];
    if (token === '}') return [];
    if (this.#depth > DEEPEST) return token === '{' ? [] : [token];
    if (token === '{') return this.#group();
    if (token === '$' && this.#hasFormulas) return this.#formula();
    if ((token === '^' || token === '_') && this.#isInFormula)
      return [{ kind: token === '^' ? 'superscript' : 'subscript', children: this.#argument() }];
    return [withDashes(token).normalize('NFC')];
  }

  /** As in BibTeX, a group that opens with a command protects nothing. */
  #group(): TexNode[] {
    const kind = this.#tokens[this.#at]?.startsWith('\\') ? 'plain' : 'protected';
    return [{ kind, children: this.read('}') }];
  }

  #formula(): TexNode[] {
    this.#isInFormula = true;
    const children = this.read('$');
    this.#isInFormula = false;
    return [{ kind: 'protected', children }];
  }

  /** A group, a command or one character. */
  #argument(): TexNode[] {
    const token = this.#tokens[this.#at] ?? '';
    const [first = ''] = token;
    if (/^[}$^_]?$/.test(token) || this.#depth > DEEPEST) return [];
    if (first !== '\\' && token !== first) {
      this.#tokens[this.#at] = token.slice(first.length);
      return [first];
    }
    this.#at++;
    if (token === '{') return this.read('}');
    this.#depth++;
    const nodes = this.#token(token);
    this.#depth--;
    return nodes;
  }

  #command(token: string): TexNode[] {
    if (ADDRESS.test(token)) return this.#address(token);
    const name = /^\\([a-zA-Z]+)/.exec(token)?.[1];
    if (!name) return this.#symbol(token.slice(1));
    const sign = SIGNS.get(name);
    const kind = FACE_COMMANDS.get(name);
    if (kind) return [{ kind, children: this.#argument() }];
    if (name === 'enquote' || name === 'mkbibquote') return ['“', ...this.#argument(), '”'];
    if (name === 'sqrt' && this.#tokens[this.#at] === '{') return ['√(', ...this.#argument(), ')'];
    if (name === 'noopsort') return this.#argument().slice(0, 0);
    return sign ? [this.#spaced(sign, token)] : this.#unknown(name, token);
  }

  /** TeX drops the space after a command, but sets its own around the signs of a formula. */
  #spaced(sign: string, token: string): string {
    if (!this.#isInFormula || !token.endsWith(' ')) return sign;
    const isTight = /\p{Sm}/u.test(sign) && !this.#tokens[this.#at - 2]?.endsWith(' ');
    return isTight ? sign : `${sign} `;
  }

  #symbol(symbol: string): TexNode[] {
    if (this.#hasFormulas && symbol === '(' && this.#depth <= DEEPEST) {
      this.#isInFormula = true;
      const children = this.read('\\)');
      this.#isInFormula = false;
      return [{ kind: 'protected', children }];
    }
    return [SYMBOLS.get(symbol) ?? symbol];
  }

  #address(token: string): TexNode[] {
    const address = token.slice(token.indexOf('{') + 1, -1).replace(/\\([_%&#~$])/g, '$1');
    const node: TexNode = { kind: 'protected', children: [address] };
    const words = token.startsWith('\\href') ? this.#argument() : [];
    return words.length === 0 || plainText(words) === address
      ? [node]
      : [...words, ' (', node, ')'];
  }

  /** The command stays as it is written, with the braces of its arguments. */
  #unknown(name: string, token: string): TexNode[] {
    this.#onUnknown?.(`\\${name}`);
    const children: TexNode[] = [token];
    while (this.#tokens[this.#at] === '{' && this.#depth <= DEEPEST)
      children.push('{', { kind: 'plain', children: this.#argument() }, '}');
    return [{ kind: 'protected', children }];
  }
}

export function readTex(tex: string, onUnknown?: (command: string) => void): TexNode[] {
  return new TexReader(tex, onUnknown).read();
}

function plainText(nodes: TexNode[]): string {
  return nodes
    .map((node) => {
      if (typeof node === 'string') return node;
      const text = plainText(node.children);
      const sign = { superscript: '^', subscript: '_' }[node.kind as string];
      if (!sign) return text;
      return text.length > 1 ? `${sign}{${text}}` : sign + text;
    })
    .join('');
}

/** Plain text. Raised and lowered text keeps TeX's signs, so that `10^6` never reads as 106. */
export function withoutTex(tex: string, onUnknown?: (command: string) => void): string {
  return plainText(readTex(tex, onUnknown)).replace(/ {2,}/g, ' ').trim();
}
