/** `1~!biblio`: tagged entries, or citations marked `.: like this :.` in the text. */
import { type Paragraph, personNamed } from '@pincite/model';
import type { Chunk } from './chunks.js';
import type { Line } from './lines.js';
import { readInlines, type State } from './passage.js';
import type { TextChunk } from './run.js';
import type { LineRewriter } from './substitute.js';

/** The short form of each tag. */
const TAGS = new Map(
  Object.entries({
    ...{ author: 'au', title: 'ti', subtitle: 'st', journal: 'jo', volume: 'vo', editor: 'ed' },
    ...{
      translator: 'tr',
      source: 'src',
      place: 'pl',
      publisher: 'pb',
      edition: 'edn',
      year: 'yr',
    },
    ...{ pages: 'pg', language: 'lng', shortname: 'sn' },
  }),
);
const TAGGED_LINE = /^([a-z]{2,10}):(?:\s+|$)/i;
/** What a reference shows after its title, in order. Tags that we do not know follow these. */
const DETAILS = ['in', 'src', 'jo', 'vo', 'ed', 'tr', 'edn', 'pl', 'pb', 'yr', 'pg', 'lng'];
const SHOWN_ELSEWHERE = new Set(['au', 'ti', 'st', 'id', 'sn', 'url', 'note']);

type Tags = Map<string, string>;

interface Entry {
  /** The reference, in SiSU markup. */
  line: Line;
  sortKey: string;
}

function tagsOf({ lines }: TextChunk): Tags | undefined {
  const tags: Tags = new Map();
  let tag: string | undefined;
  for (const { text } of lines) {
    const [marker = '', name] = TAGGED_LINE.exec(text) ?? [];
    if (name) tag = TAGS.get(name.toLowerCase()) ?? name.toLowerCase();
    if (!tag) return undefined;
    tags.set(tag, `${tags.get(tag) ?? ''} ${text.slice(marker.length).trim()}`.trim());
  }
  return tags.has('ti') || tags.has('au') ? tags : undefined;
}

function referenceOf(tags: Tags): string {
  const names = (tag: string): string =>
    (tags.get(tag)?.split(';') ?? []).map((name) => personNamed(name).name).join(', ');
  const detail = (tag: string): string | undefined =>
    tag === 'ed' || tag === 'tr' ? names(tag) && `${names(tag)} (${tag}.)` : tags.get(tag);
  const title = [tags.get('ti'), tags.get('st')].filter(Boolean).join(': ');
  const others = [...tags.keys()].filter(
    (tag) => !DETAILS.includes(tag) && !SHOWN_ELSEWHERE.has(tag),
  );
  const details = [...DETAILS, ...others].map(detail).filter(Boolean).join(', ');
  const sentences = [names('au'), title && `/{${title}}/`, details, tags.get('note')].flatMap(
    (part) => (part ? `${part.replace(/\.$/, '')}.` : []),
  );
  return [...sentences, tags.get('url') ?? ''].join(' ');
}

export class Bibliography {
  readonly #entries = new Map<string, Entry>();
  readonly #shortNames = new Map<string, string>();

  /** Takes the tagged entries from the chunks of the section, and returns the other chunks. */
  collect(chunks: Chunk[]): Chunk[] {
    return chunks.filter((chunk) => {
      const tags = chunk.kind === 'text' ? tagsOf(chunk) : undefined;
      const line = chunk.kind === 'text' ? chunk.lines[0] : undefined;
      if (!tags || !line) return true;
      const [id, shortName] = [tags.get('id'), tags.get('sn')];
      if (id && shortName) this.#shortNames.set(id, shortName);
      const anchor = id && /^\w+$/.test(id) ? ` *~${id}` : '';
      const sortKey = ['au', 'ed', 'yr', 'ti'].map((tag) => tags.get(tag) ?? '').join(' ');
      this.#add({ ...line, text: referenceOf(tags) + anchor }, sortKey.trim());
      return false;
    });
  }

  /** Replaces ids by short titles, and takes marked citations into the bibliography. */
  cite: LineRewriter = (lines) =>
    lines.map((line) => {
      const text = line.text
        .replace(/(?<!\S)\.: (.{1,500}?) :\./g, (_, cited: string) => {
          this.#add({ ...line, text: cited }, cited);
          return cited;
        })
        .replace(
          /(?<![\p{L}\p{N}_#~/])[\p{L}\p{N}_]+(?:[-:][\p{L}\p{N}_]+)*/gu,
          (word) => this.#shortNames.get(word) ?? word,
        );
      return { ...line, text };
    });

  /** The references, sorted. As in SiSU, they take no numbers. */
  paragraphs(state: State): Paragraph[] {
    const collator = new Intl.Collator('en');
    return [...this.#entries.values()]
      .sort((a, b) => collator.compare(a.sortKey, b.sortKey))
      .map(({ line }) => ({
        type: 'paragraph',
        numbering: 'none',
        indent: { first: 0, rest: 1 },
        ...readInlines([line], { ...state, cite: (lines) => lines }),
      }));
  }

  #add(line: Line, sortKey: string): void {
    if (!this.#entries.has(line.text)) this.#entries.set(line.text, { line, sortKey });
  }
}
