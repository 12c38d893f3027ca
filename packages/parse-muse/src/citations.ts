/** `<cite>`, in the author-year style, and the list of the works that are cited. */
import { type Fields, readBibtex, splitOutsideBraces, withoutTex } from '@pincite/bibtex';
import {
  type Block,
  type Inline,
  labelsFor,
  type Paragraph,
  type ParseContext,
  type Place,
  placeAt,
} from '@pincite/model';

/** The fields whose TeX a reference can show. */
const SHOWN = `author editor title year journal journaltitle booktitle volume number pages publisher
  institution school organization howpublished address location note`.split(/\s+/);

const text = (value: string): Inline => ({ type: 'text', value });

function field(work: Fields, ...names: string[]): string {
  return withoutTex(names.map((name) => work.get(name)).find(Boolean) ?? '');
}

function authorsOf(work: Fields): string[] {
  return splitOutsideBraces(work.get('author') ?? work.get('editor') ?? '', String.raw`\sand\s`);
}

function familyName(name: string): string {
  const [first = '', given] = splitOutsideBraces(name, ',');
  if (given) return withoutTex(first);
  const words = splitOutsideBraces(first, String.raw`\s`);
  const particle = words.findIndex((word) => /^\p{Ll}/u.test(word));
  return withoutTex(words.slice(particle).join(' '));
}

function shortAuthors(work: Fields): string {
  const families = authorsOf(work).map(familyName);
  if (families.length > 2 || families[1] === 'others') return `${families[0]} et al.`;
  return families.join(' & ') || field(work, 'organization', 'institution', 'title');
}

const yearOf = (work: Fields): string => field(work, 'year') || field(work, 'date').slice(0, 4);

function shortForm(work: Fields, type: string | undefined): string {
  if (type === 'author') return shortAuthors(work);
  const year = yearOf(work) || 'n.d.';
  return type === 'year' ? year : `${shortAuthors(work)}, ${year}`;
}

function reference(key: string, work: Fields): Paragraph {
  const year = yearOf(work);
  const authors = authorsOf(work)
    .map((name) => withoutTex(name))
    .join('; ')
    .replace(/; others$/, ' et al.');
  const lead = [authors, year && `(${year})`].filter(Boolean).join(' ');
  const details = [
    field(work, 'journal', 'journaltitle', 'booktitle'),
    field(work, 'volume') + (work.has('number') ? `(${field(work, 'number')})` : ''),
    field(work, 'pages'),
    field(work, 'publisher', 'institution', 'school', 'organization', 'howpublished'),
    field(work, 'address', 'location'),
    field(work, 'note'),
  ].filter(Boolean);
  const url = work.get('url') ?? (work.has('doi') && `https://doi.org/${work.get('doi')}`);
  const children: Inline[] = [
    text(lead && `${lead}. `),
    { type: 'cite', children: [text(field(work, 'title'))] },
    text(details.length > 0 ? `. ${details.join(', ')}.` : '.'),
  ];
  if (url) children.push(text(' '), { type: 'link', url, children: [] });
  const anchors = [{ name: `cite-${key}` }];
  return { type: 'paragraph', indent: { first: 0, rest: 1 }, anchors, children };
}

export class Citations {
  readonly #file: string | undefined;
  readonly #context: ParseContext;
  readonly #cited = new Map<string, Fields>();
  #works: Map<string, Fields> | undefined;

  constructor(bibsource: string | undefined, context: ParseContext) {
    this.#file = bibsource?.replace(/(?:\.bib)?$/, '.bib');
    this.#context = context;
  }

  cite(written: string, type: string | undefined, place: Place): Inline[] {
    // A colon may part keys, but is also common within one.
    const keys = written
      .split(/[,;]/)
      .flatMap((key) => (this.#find(key) ? key : key.split(':')))
      .map((key) => key.trim())
      .filter(Boolean);
    const parts = keys.flatMap((key) => [text('; '), this.#one(key, type, place)]).slice(1);
    return type === 'author' ? parts : [text('('), ...parts, text(')')];
  }

  bibliography(language = 'en'): Block[] {
    if (this.#cited.size === 0) return [];
    const filed = [...this.#cited].map(([key, work]) => ({
      order: shortForm(work, undefined).normalize('NFD').toLowerCase(),
      node: reference(key, work),
    }));
    filed.sort((a, b) => Number(a.order > b.order) - Number(a.order < b.order));
    const children = [text(labelsFor(language).bibliography)];
    return [{ type: 'heading', depth: 1, plain: true, children }, ...filed.map(({ node }) => node)];
  }

  #find(key: string): Fields | undefined {
    this.#works ??= this.#read();
    return this.#works.get(key.trim().toLowerCase());
  }

  #read(): Map<string, Fields> {
    const source = this.#file && this.#context.settings?.(this.#file);
    const { entries, faults } = readBibtex(source ? [source] : []);
    for (const { reason, file, line } of faults)
      this.#context.report.warn('bad-entry', reason, placeAt(file, line));
    return new Map(entries.map(({ key, fields }) => [key.toLowerCase(), fields]));
  }

  #check(key: string, work: Fields, position: Place): void {
    const { report } = this.#context;
    const unknown = new Set<string>();
    for (const name of SHOWN) withoutTex(work.get(name) ?? '', (command) => unknown.add(command));
    for (const command of unknown) {
      const reason = `The entry "${key}" of "${this.#file}" has ${command}, which stays as it is written`;
      report.warn('unknown-tex', reason, position);
    }
    if (work.has('crossref')) {
      const reason = `The entry "${key}" refers to "${work.get('crossref')}", which "${this.#file}" lacks`;
      report.warn('missing-citation', reason, position);
    }
  }

  #one(key: string, type: string | undefined, position: Place): Inline {
    const work = this.#find(key);
    if (!work) {
      const why = this.#works?.size
        ? `"${this.#file}" has no such entry`
        : '#bibsource names no BibTeX file that can be read';
      this.#context.report.warn('missing-citation', `Cannot cite "${key}": ${why}`, position);
      return text(key);
    }
    if (!this.#cited.has(key.toLowerCase())) this.#check(key, work, position);
    this.#cited.set(key.toLowerCase(), work);
    const children = [text(shortForm(work, type))];
    return { type: 'link', url: `#cite-${key.toLowerCase()}`, children, position };
  }
}
