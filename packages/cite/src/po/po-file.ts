/** The syntax of a gettext file. It is read here, since no library tells the line of an entry. */

export interface Entry {
  context: string | undefined;
  original: string;
  translation: string;
  isFuzzy: boolean;
  /** Of its `msgstr`. */
  line: number;
}

export class PoError extends Error {
  readonly line: number;

  constructor(message: string, line: number) {
    super(message);
    this.line = line;
  }
}

const ESCAPES = new Map(
  Object.entries({
    n: '\n',
    t: '\t',
    r: '\r',
    a: '\x07',
    b: '\b',
    f: '\f',
    v: '\v',
    '"': '"',
    '\\': '\\',
  }),
);

/** Which keywords each may follow. `''` is the start of the file. */
const FOLLOWS = new Map([
  ['msgctxt', ['', 'msgstr', 'msgstr[]']],
  ['msgid', ['', 'msgstr', 'msgstr[]', 'msgctxt']],
  ['msgid_plural', ['msgid']],
  ['msgstr', ['msgid']],
  ['msgstr[]', ['msgid_plural', 'msgstr[]']],
]);

/** Reads the bytes of escapes such as `\351`. It returns undefined if they are not valid. */
export type ByteReader = (bytes: Uint8Array, charset: string) => string | undefined;
type Unescape = (bytes: Uint8Array) => string | undefined;

const platformReader: ByteReader = (bytes, charset) => {
  try {
    return new TextDecoder(charset, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
};

/** A template has the placeholder `CHARSET`. */
function charsetOf(text: string): string {
  const charset = /(?:"|\\n)Content-Type:[^\n]{0,80}?charset=([\w-]+)/.exec(text)?.[1];
  return !charset || charset === 'CHARSET' ? 'UTF-8' : charset;
}

function unescaped(sequence: string, line: number, read: Unescape): string {
  if (sequence === '"')
    throw new PoError('A quotation mark within a string needs a backslash', line);
  const known = ESCAPES.get(sequence.slice(1));
  if (known) return known;
  if (sequence.length <= 2 && !/\d/.test(sequence)) {
    throw new PoError(`"${sequence}" is no escape; a backslash is written \\\\`, line);
  }
  const bytes = sequence.split('\\').slice(1);
  const values = bytes.map((each) => (each[0] === 'x' ? Number(`0${each}`) : Number(`0o${each}`)));
  const text = read(Uint8Array.from(values));
  if (text !== undefined) return text;
  throw new PoError(`"${sequence}" is no character in the charset of the header`, line);
}

function unquoted(written: string, line: number, read: Unescape): string {
  if (written.length < 2 || !written.startsWith('"') || !written.endsWith('"')) {
    throw new PoError('A string must stand in quotation marks, on one line', line);
  }
  return written
    .slice(1, -1)
    .replace(/(?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2})+|\\.?|"/g, (each) => unescaped(each, line, read));
}

/** A keyword with its strings joined, and whether a comment before it said `fuzzy`. */
interface Field {
  keyword: string;
  value: string;
  isFuzzy: boolean;
  line: number;
}

function fieldsOf(text: string, read: Unescape): Field[] {
  const fields: Field[] = [];
  let isFuzzy = false;
  for (const [index, whole] of text.split('\n').entries()) {
    const [written, line] = [whole.trim(), index + 1];
    if (/^#,.*\bfuzzy\b/.test(written)) isFuzzy = true;
    // An obsolete entry uses up its flags.
    if (written.startsWith('#~')) isFuzzy = false;
    if (/^#|^$/.test(written)) continue;
    const opening = /^msg\w*(?:\[\d+\])?/.exec(written)?.[0] ?? '';
    if (opening) fields.push({ keyword: opening.replace(/\d+/, ''), value: '', isFuzzy, line });
    isFuzzy = false;
    const field = fields.at(-1);
    if (!field || !/^(?:msg|")/.test(written)) {
      throw new PoError('This is no msgctxt, msgid, msgstr or comment', line);
    }
    field.value += unquoted(written.slice(opening.length).trimStart(), line, read);
  }
  return fields;
}

function checkOrder(fields: readonly Field[]): void {
  for (const [index, { keyword, line }] of fields.entries()) {
    if (!FOLLOWS.get(keyword)?.includes(fields[index - 1]?.keyword ?? '')) {
      throw new PoError(`"${keyword}" cannot stand here`, line);
    }
  }
  const last = fields.at(-1);
  if (last && !last.keyword.startsWith('msgstr')) {
    throw new PoError('The file ends before the msgstr of this entry', last.line);
  }
}

/** The entries in use: not the header, the obsolete or plurals. Throws a `PoError`. */
export function readEntries(text: string, readBytes = platformReader): Entry[] {
  const charset = charsetOf(text);
  const fields = fieldsOf(text, (bytes) => readBytes(bytes, charset));
  checkOrder(fields);
  return fields.flatMap(({ keyword, value: translation, line }, index): Entry[] => {
    const [before, id] = [fields[index - 2], fields[index - 1]];
    if (keyword !== 'msgstr' || !id?.value) return [];
    const context = before?.keyword === 'msgctxt' ? before : undefined;
    const { isFuzzy } = context ?? id;
    return [{ context: context?.value, original: id.value, translation, isFuzzy, line }];
  });
}

const quoted = (text: string): string =>
  `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\t', '\\t')}"`;

/** A keyword and its string. A long one is wrapped after spaces and line ends. */
export function writeField(keyword: string, text: string): string {
  const pieces = text.match(/[^\n]{0,76}(?:\n|$)|[^\n]{0,75} |[^\n ]+ ?/gu)?.filter(Boolean) ?? [];
  if (pieces.length <= 1) return `${keyword} ${quoted(text)}`;
  return [`${keyword} ""`, ...pieces.map(quoted)].join('\n');
}
