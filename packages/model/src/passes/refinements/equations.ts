/** Finds what a formula's TeX says about numbers, without parsing the mathematics. */

/** A formula, or one row of it. */
export interface Row {
  labels: string[];
  /** The number that `\tag` gives it. */
  tag?: string;
  /** Its tag has no brackets. */
  bare?: boolean;
  /** It takes the next number. */
  counted: boolean;
}

/** These environments number each row, unless their name has a star. */
const BY_ROW = /^(?:align|alignat|flalign|gather|eqnarray)\*?$/;
const AS_WHOLE = /^(?:equation|multline)$/;
const DEFINITION = /^\\(?:(?:re)?new(?:command|environment)|providecommand|g?def)$/;

const SIGNS: Record<string, string> = {
  ast: '∗',
  star: '⋆',
  dagger: '†',
  ddagger: '‡',
  prime: '′',
};

const plainTag = (tex: string): string =>
  tex
    .replace(/\\(?:text\w*|math\w+|rm|bf|it)\b|(?<!\\)[${}]/g, '')
    .replace(/\\([a-zA-Z]+|.)/g, (_, name: string) =>
      Object.hasOwn(SIGNS, name) ? `${SIGNS[name]}` : name,
    )
    .trim();

class Scanner {
  readonly #tokens: string[];
  #index = 0;
  /** What stands outside the environments that number their rows. */
  readonly whole: Row = { labels: [], counted: false };
  readonly rows: Row[] = [];
  #row: Row | undefined;
  #isRowEmpty = true;
  #countsRows = false;
  /** How many groups and environments are open within the row. */
  #depth = 0;

  constructor(tex: string) {
    this.#tokens = (tex.match(/\\(?:[a-zA-Z]+|.)|%[^\n]*|\s+|./gs) ?? []).filter(
      (token) => token[0] !== '%',
    );
    while (this.#index < this.#tokens.length) this.#read(this.#next());
  }

  #next(): string {
    while (this.#tokens[this.#index]?.trim() === '') this.#index++;
    return this.#tokens[this.#index++] ?? '';
  }

  #argument(first = this.#next()): string {
    if (first !== '{') return first;
    const start = this.#index;
    for (let depth = 1; depth > 0 && this.#index < this.#tokens.length; this.#index++)
      depth +=
        Number(this.#tokens[this.#index] === '{') - Number(this.#tokens[this.#index] === '}');
    return this.#tokens
      .slice(start, this.#index - 1)
      .join('')
      .trim();
  }

  #read(token: string): void {
    const row = this.#row ?? this.whole;
    if (token === '\\end') this.#end();
    else if (token === '\\\\' && this.#row && this.#depth === 0) this.#startRow();
    else if (token === '\\begin') this.#begin(this.#argument());
    else if (token === '\\label') row.labels.push(this.#argument());
    else if (token === '\\nonumber' || token === '\\notag') row.counted = false;
    else if (token === '\\tag') this.#tag(row);
    else if (DEFINITION.test(token)) this.#skipDefinition(token);
    else {
      this.#depth += Number(token === '{') - Number(token === '}');
      this.#isRowEmpty = false;
    }
  }

  #tag(row: Row): void {
    const first = this.#next();
    row.bare = first === '*';
    row.tag = plainTag(row.bare ? this.#argument() : this.#argument(first));
  }

  /** What a definition holds numbers nothing where it is defined. */
  #skipDefinition(command: string): void {
    const name = this.#next();
    this.#argument(name === '*' ? this.#next() : name);
    let token = this.#next();
    while (token !== '{' && token !== '') token = this.#next();
    this.#argument(token);
    if (command.endsWith('environment')) this.#argument();
  }

  #begin(name: string): void {
    if (!this.#row && BY_ROW.test(name)) {
      this.#countsRows = !name.endsWith('*');
      this.#depth = 0;
      this.#startRow();
      return;
    }
    if (AS_WHOLE.test(name)) this.whole.counted = true;
    this.#depth++;
    this.#isRowEmpty = false;
  }

  #end(): void {
    this.#argument();
    if (this.#depth-- > 0 || !this.#row) return;
    // A `\\` before the end starts no row.
    if (this.#isRowEmpty) this.rows.pop();
    this.#row = undefined;
  }

  #startRow(): void {
    this.#row = { labels: [], counted: this.#countsRows };
    this.#isRowEmpty = true;
    this.rows.push(this.#row);
  }
}

export function scanEquations(tex: string): { whole: Row; rows: Row[] } {
  if (!/\\(?:begin|label|tag)/.test(tex))
    return { whole: { labels: [], counted: false }, rows: [] };
  return new Scanner(tex);
}
