/** Reads as much of BibTeX as a citation and a list of references need. */

/** Field values by name in lower case, with their TeX and inner braces as written. */
export type Fields = ReadonlyMap<string, string>;

/** Splits at a pattern, but not within braces. */
export function splitOutsideBraces(text: string, separator: string): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: mark, index } of text.matchAll(new RegExp(`[{}]|${separator}`, 'g'))) {
    if (mark === '{') depth++;
    else if (mark === '}') depth--;
    else if (depth === 0) {
      parts.push(text.slice(start, index));
      start = index + mark.length;
    }
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}

const LONGEST_VALUE = 10_000;

const TOKEN = /\\.|[{}"=,]|[\w:.-]+/g;
const NESTING: Record<string, number> = { '{': 1, '}': -1 };

/** Takes tokens up to the end of the value that `opening` began, and returns its index. */
function endOfValue(opening: string, tokens: Iterator<RegExpExecArray>): number | undefined {
  let depth = NESTING[opening] ?? 0;
  for (let token = tokens.next().value; token; token = tokens.next().value) {
    if ('{}'.includes(token[0])) depth += NESTING[token[0]] ?? 0;
    if (depth === 0 && token[0] === (opening === '{' ? '}' : '"')) return token.index;
  }
  return undefined;
}

/** Reads `name = value, …` up to the bracket that closes the entry. */
function readFields(body: string, strings: Fields): Map<string, string> {
  const fields = new Map<string, string>();
  const tokens = body.matchAll(TOKEN);
  let [name, word] = ['', ''];
  const append = (value: string): void => {
    if (name) fields.set(name, ((fields.get(name) ?? '') + value).slice(0, LONGEST_VALUE));
  };
  for (const { 0: token, index } of tokens) {
    if (token === '}') break;
    if (token === '{' || token === '"') append(body.slice(index + 1, endOfValue(token, tokens)));
    else if (token === '=') name = word;
    else if (token === ',') name = '';
    else {
      word = token.toLowerCase();
      append(strings.get(word) ?? token);
    }
  }
  return fields;
}

/** An entry takes the fields that it lacks from its `crossref`, whose title names the book. */
function inheriting(own: Fields, entries: ReadonlyMap<string, Fields>): Fields {
  const parent = entries.get(own.get('crossref')?.trim().toLowerCase() ?? '');
  if (!parent) return own;
  const fields = new Map([...parent, ...own]);
  const book = parent.get('title');
  if (book && own.has('title') && !fields.has('booktitle')) fields.set('booktitle', book);
  fields.delete('crossref');
  return fields;
}

/** The entries by key, in lower case. One keeps its `crossref` only if that names no entry. */
export function readBibtex(text: string): Map<string, Fields> {
  const entries = new Map<string, Fields>();
  const strings = new Map<string, string>();
  const parts = text.split(/^[ \t]*@([a-z]+)[ \t]*[{(]/im);
  for (let at = 1; at < parts.length; at += 2) {
    const [kind, body = ''] = [parts[at]?.toLowerCase(), parts[at + 1]];
    const fields = readFields(body, strings);
    if (kind === 'string') for (const [name, value] of fields) strings.set(name, value);
    else if (kind !== 'comment' && kind !== 'preamble')
      entries.set(body.slice(0, body.indexOf(',')).trim().toLowerCase(), fields);
  }
  return new Map([...entries].map(([key, own]) => [key, inheriting(own, entries)]));
}
