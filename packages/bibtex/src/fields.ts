/** Reads the `name = value, …` of one entry. */

/** Without a bound, each `@string` could double the one before it. */
const LONGEST_VALUE = 100_000;

const GAP = /(?:\s+|%[^\n]*){0,1000}/y;
const WORD = /[^\s"#%'(),={}]+/y;
const BRACE_OR_QUOTE = /\\.|[{}"]/gs;

export interface FieldsRead {
  fields: Map<string, string>;
  /** What is amiss, by the name of its field. */
  remarks: Array<[field: string, remark: string]>;
  /** Why the rest of the entry could not be read. */
  fault?: string;
  /** The index after the last character that was read. */
  end: number;
}

/** Gives the text of a `@string`, or undefined if none has that name. */
export type StringLookup = (name: string) => string | undefined;

export class FieldReader {
  readonly #text: string;
  readonly #lookUp: StringLookup;
  readonly #read: FieldsRead;
  #at: number;

  constructor(text: string, start: number, lookUp: StringLookup) {
    this.#text = text;
    this.#at = start;
    this.#lookUp = lookUp;
    this.#read = { fields: new Map(), remarks: [], end: start };
  }

  read(): FieldsRead {
    let fault: string | undefined;
    while (!fault && !this.#isAtEnd()) fault = this.#field();
    return { ...this.#read, end: this.#at, ...(fault && { fault }) };
  }

  #take(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    const taken = pattern.exec(this.#text)?.[0] ?? '';
    this.#at += taken.length;
    return taken;
  }

  #peek(): string {
    this.#take(GAP);
    return this.#text.charAt(this.#at);
  }

  #skip(sign: string): boolean {
    if (this.#peek() !== sign) return false;
    this.#at++;
    return true;
  }

  /** Missing commas and a missing last bracket lose nothing, so they pass. */
  #isAtEnd(): boolean {
    while (this.#skip(','));
    return this.#skip('}') || this.#skip(')') || this.#peek() === '';
  }

  /** Returns the fault, if there is one. */
  #field(): string | undefined {
    const name = this.#take(WORD).toLowerCase();
    if (!name || !this.#skip('='))
      return `"${(name || this.#peek()).slice(0, 40)}" stands where a field and "=" should`;
    let value = '';
    do {
      const part = this.#part(name);
      if (part === undefined) return `the value of "${name}" is missing or is never closed`;
      if (value.length <= LONGEST_VALUE) value += part;
    } while (this.#skip('#'));
    const { fields, remarks } = this.#read;
    if (value.length > LONGEST_VALUE)
      remarks.push([name, `is cut after ${LONGEST_VALUE.toLocaleString('en')} characters`]);
    if (!fields.get(name)) fields.set(name, value.slice(0, LONGEST_VALUE));
    else if (fields.get(name) !== value) remarks.push([name, 'comes twice, and the first counts']);
    return undefined;
  }

  #part(field: string): string | undefined {
    const opening = this.#peek();
    if (opening === '{' || opening === '"') return this.#delimited(opening === '{' ? '}' : '"');
    const word = this.#take(WORD);
    if (!word || /^\d/.test(word)) return word || undefined;
    const value = this.#lookUp(word.toLowerCase());
    if (value === undefined)
      this.#read.remarks.push([field, `names "${word}", which is no @string`]);
    return value ?? word;
  }

  #delimited(closing: string): string | undefined {
    const start = this.#at + 1;
    let depth = 0;
    BRACE_OR_QUOTE.lastIndex = start;
    for (let mark = BRACE_OR_QUOTE.exec(this.#text); mark; mark = BRACE_OR_QUOTE.exec(this.#text)) {
      if (depth === 0 && mark[0] === closing) {
        this.#at = mark.index + 1;
        return this.#text.slice(start, mark.index);
      }
      if (mark[0] === '{') depth++;
      else if (mark[0] === '}') depth--;
    }
    return undefined;
  }
}
