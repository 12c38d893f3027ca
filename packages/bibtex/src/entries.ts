/** Reads the entries of a BibTeX or BibLaTeX file. */
import { FieldReader, type FieldsRead } from './fields.js';

/** Field values by name in lower case, with their TeX and inner braces as written. */
export type Fields = ReadonlyMap<string, string>;

export interface BibtexEntry {
  key: string;
  /** In lower case, such as `article`. */
  type: string;
  /** With those that it inherits. It keeps `crossref` only if that names no entry. */
  fields: Fields;
  file: string;
  line: number;
  /** Each is the name of a field and what is amiss with it, as the end of a sentence. */
  remarks: Array<[field: string, remark: string]>;
}

export interface BibtexFault {
  reason: string;
  file: string;
  line: number;
}

const MONTHS =
  'January February March April May June July August September October November December';

/** How many characters all uses of `@string` may add, so that a small file cannot grow huge. */
const MOST_EXPANDED = 20_000_000;

const NEXT_ENTRY = /^(?=[ \t]*@[ \t]*[a-z]+\s{0,100}[{(])/im;
const OPENING = /(?:[\s,]+|%[^\n]*){0,1000}@[ \t]*([a-z]+)\s*[{(]/iy;
const KEY = /\s*([^\s,{}=][^\n,{}=]*)(?=[\n,}]|$)/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

class EntryReader {
  readonly entries: BibtexEntry[] = [];
  readonly faults: BibtexFault[] = [];
  readonly #strings = new Map(
    MONTHS.split(' ').map((month) => [month.slice(0, 3).toLowerCase(), month]),
  );
  #expanded = 0;

  /** A line that opens an entry ends the one before it, so a lost brace spoils only one. */
  readFile(file: string, text: string): void {
    let line = 1;
    for (const piece of text.split(NEXT_ENTRY)) {
      for (let at: number | undefined = 0; at !== undefined; )
        at = this.#entry(piece, at, file, line);
      line += piece.split('\n').length - 1;
    }
  }

  #fields(text: string, start: number): FieldsRead {
    return new FieldReader(text, start, (name) => {
      const value = this.#strings.get(name);
      this.#expanded += value?.length ?? 0;
      return this.#expanded > MOST_EXPANDED ? undefined : value;
    }).read();
  }

  /** Returns where another entry may follow on the same line. */
  #entry(text: string, at: number, file: string, line: number): number | undefined {
    const opening = matchAt(OPENING, text, at);
    const type = opening?.[1]?.toLowerCase();
    if (!opening || !type || type === 'comment' || type === 'preamble') return undefined;
    const start = at + opening[0].length;
    const [written = '', spacedKey] = (type !== 'string' && matchAt(KEY, text, start)) || [];
    const key = spacedKey?.trim();
    const { fields, remarks, fault, end } = this.#fields(text, start + written.length);
    if (type === 'string') for (const [name, value] of fields) this.#strings.set(name, value);
    else if (key) this.entries.push({ key, type, fields, file, line, remarks });
    else this.faults.push({ reason: `This @${type} has no key, and is left out`, file, line });
    if (!fault) return end;
    const subject = key ? `The entry "${key}"` : `This @${type}`;
    this.faults.push({ reason: `${subject} is read only in part, since ${fault}`, file, line });
    return undefined;
  }
}

/** These say something of the parent alone. */
const NOT_INHERITED = ['ids', 'shorttitle', 'shorthand', 'label', 'xref', 'xdata', 'crossref'];
const DEEPEST_CROSSREF = 4;

/** What a parent's field is called in its child: the title of a book is a chapter's `booktitle`. */
function inheritedName(name: string, parent: BibtexEntry, child: BibtexEntry): string {
  if (!/^(?:title|subtitle|titleaddon)$/.test(name) || !child.fields.has('title')) return name;
  if (parent.type === 'periodical') return `journal${name}`;
  return parent.type.startsWith('mv') ? `main${name}` : `book${name}`;
}

function inherited(entry: BibtexEntry, byKey: ReadonlyMap<string, BibtexEntry>, depth = 0): Fields {
  const find = (key = ''): BibtexEntry | undefined => byKey.get(key.trim().toLowerCase());
  const parent = find(entry.fields.get('crossref'));
  const shared = entry.fields.get('xdata')?.split(',', 10) ?? [];
  if ((!parent && shared.length === 0) || depth === DEEPEST_CROSSREF) return entry.fields;
  const fields = new Map(entry.fields);
  const add = (name: string, value: string): void => {
    if (!fields.has(name) && !NOT_INHERITED.includes(name)) fields.set(name, value);
  };
  for (const key of shared) for (const [name, value] of find(key)?.fields ?? []) add(name, value);
  if (!parent) return fields;
  fields.delete('crossref');
  const offered = inherited(parent, byKey, depth + 1);
  for (const [name, value] of offered) {
    const ownName = inheritedName(name, parent, entry);
    add(ownName, offered.get(ownName) ?? value);
  }
  return fields;
}

/** The entries of some files, which share their `@string`s and may refer to each other. */
export function readBibtex(files: ReadonlyArray<{ path: string; text: string }>): {
  entries: BibtexEntry[];
  faults: BibtexFault[];
} {
  const reader = new EntryReader();
  for (const { path, text } of files) reader.readFile(path, text);
  const byKey = new Map(reader.entries.map((entry) => [entry.key.toLowerCase(), entry]));
  const entries = reader.entries.map((entry) => {
    let fields: Fields | undefined;
    return {
      ...entry,
      // Most entries of a large file are never cited.
      get fields() {
        fields ??= inherited(entry, byKey);
        return fields;
      },
    };
  });
  return { entries, faults: reader.faults };
}
