/** One style, applied to the works that one document cites. */
import { type Item, OTHERS } from '../works/work.js';
import { type Cite, type Citeproc, createCiteproc } from './libraries.js';
import { readLocale } from './locales.js';
import { LOCATOR_TERMS, Locators } from './locators.js';
import { type Run, runsOf } from './output.js';
import { defaultStyle } from './style.js';
import { type Element, elementAt } from './xml.js';

const NOTHING = /\[NO_PRINTED_FORM\]|\[CSL STYLE ERROR[^\]]*\]/g;
/** The engine does not say whose number it prints, since numbers may be joined into ranges. */
const NUMBER_OF_UNKNOWN_WORK = /<cite undefined>([^<]*)<\/cite>/g;

export class Engine {
  readonly isNoteStyle: boolean;
  readonly locators: Locators;
  readonly #citeproc: Citeproc;
  readonly #layout: Record<string, string>;
  readonly #items: ReadonlyMap<string, Item>;
  readonly #locale: string;
  readonly #numbers = new Map<string, string | undefined>();
  #authorDate: Engine | undefined;

  /** `items` are by id, in the order in which they are first cited. */
  constructor(style: Element, locale: string, items: ReadonlyMap<string, Item>) {
    this.isNoteStyle = style.attrs.class === 'note';
    this.#layout = { ...elementAt(style, 'citation', 'layout')?.attrs };
    this.#items = items;
    this.#locale = locale;
    const system = {
      retrieveLocale: readLocale,
      // The engine changes its items, and wraps the citations of those that have a `system_id`.
      retrieveItem: (id: string) => ({ ...structuredClone(items.get(id)), id, system_id: id }),
      wrapCitationEntry: (html: string, id: string | undefined) => `<cite ${id}>${html}</cite>`,
    };
    this.#citeproc = createCiteproc(system, structuredClone(style), locale);
    this.#citeproc.opt.development_extensions.apply_citation_wrapper = true;
    this.#citeproc.updateItems([...items.keys()]);
    this.locators = new Locators(LOCATOR_TERMS.flatMap((label) => this.#wordsFor(label)));
  }

  /** A citation without its brackets or its full stop. */
  cite(cites: Cite[]): Run[] {
    const html = this.#html(cites).replace(NUMBER_OF_UNKNOWN_WORK, (_, number: string) => {
      const cite =
        cites.length === 1 ? cites[0] : cites.find(({ id }) => this.#numberOf(id) === number);
      return cite ? `<cite ${cite.id}>${number}</cite>` : number;
    });
    return runsOf(html);
  }

  /** Adds what the style puts around a citation. The engine leaves that out when it marks works. */
  enclose(runs: Run[]): Run[] {
    const { prefix = '', suffix = '', 'vertical-align': align } = this.#layout;
    const last = runs.at(-1);
    if (!last) return runs;
    const affix = (text: string): Run[] =>
      text ? [{ text, faces: align === 'sup' ? ['superscript'] : [] }] : [];
    const opened = [...affix(prefix.trimStart()), ...runs];
    if (suffix !== '.') return [...opened, ...affix(suffix)];
    if (/[.?!][”’]*$/.test(last.text)) return opened;
    if (!last.text.endsWith('”') || !this.#citeproc.getOpt('punctuation-in-quote'))
      return [...opened, ...affix(suffix)];
    return [...opened.slice(0, -1), { ...last, text: last.text.replace(/’?”$/, '.$&') }];
  }

  /** The engine gives "ibid." a capital, since it takes every citation for the start of a note. */
  withinSentence(runs: Run[]): Run[] {
    const [first, ...rest] = runs;
    const ibid = this.#citeproc.getTerm('ibid')?.replace(/\.$/, '');
    if (!ibid || !first?.text.toLowerCase().startsWith(ibid)) return runs;
    return [{ ...first, text: ibid + first.text.slice(ibid.length) }, ...rest];
  }

  /** The authors as a sentence names them, or undefined if the style's citations have none. */
  authors(cite: Cite): Run[] | undefined {
    const { id, position } = cite;
    const runs = runsOf(this.#html([{ id, position: position && 1, 'author-only': true }]));
    return runs.some(({ text }) => /\p{L}/u.test(text)) ? runs : undefined;
  }

  /** The same for a style that cites by number, where a sentence still needs its subject. */
  familyNames({ id }: Cite): Run[] {
    this.#authorDate ??= new Engine(namesStyle(), this.#locale, this.#items);
    return this.#authorDate.authors({ id }) ?? [];
  }

  /** The list of works. It is empty if the style has none. */
  entries(): Array<{ id: string; runs: Run[] }> {
    const [{ entry_ids: ids }, entries] = this.#citeproc.makeBibliography() || [
      { entry_ids: [] },
      [],
    ];
    return entries.map((html, index) => ({
      id: ids[index]?.[0] ?? '',
      runs: runsOf(this.#mended(html)),
    }));
  }

  #html(cites: Cite[]): string {
    const sort = this.#citeproc.citation_sort;
    const { tokens } = sort;
    // Sorting would change the sense of "see A; but compare B".
    if (cites.some((cite) => cite.prefix || cite.suffix || cite['suppress-author']))
      sort.tokens = [];
    try {
      return this.#mended(this.#citeproc.makeCitationCluster(structuredClone(cites)));
    } finally {
      sort.tokens = tokens;
    }
  }

  /** Takes out the engine's own remarks, and writes "et al." for "and others". */
  #mended(html: string): string {
    const printed = html.replace(NOTHING, '');
    if (!printed.includes(OTHERS)) return printed;
    const and = (this.#citeproc.getTerm('and') || 'and').replace(/[^\p{L}]/gu, '.');
    const etAl = this.#citeproc.getTerm('et-al') || 'et al.';
    const stop = etAl.endsWith('.') ? '\\.?' : '';
    const others = `(?:(?:${and}|&#38;) ?)?((?:<[^<>]*>){0,3})${OTHERS}((?:</\\w+>){0,3})${stop}`;
    return printed.replace(new RegExp(others, 'gu'), (_, open, close) => open + etAl + close);
  }

  #numberOf(id: string): string | undefined {
    if (!this.#numbers.has(id))
      this.#numbers.set(id, [...this.#html([{ id }]).matchAll(NUMBER_OF_UNKNOWN_WORK)][0]?.[1]);
    return this.#numbers.get(id);
  }

  #wordsFor(label: string): Array<[string, string]> {
    return ['long', 'short', 'symbol']
      .flatMap((form) => [0, 1].map((plural) => this.#citeproc.getTerm(label, form, plural)))
      .flatMap((word) => (word ? [[word.toLowerCase(), label] as [string, string]] : []));
  }
}

/** The built-in style, without the sorting and disambiguation that names alone do not need. */
function namesStyle(): Element {
  const style = defaultStyle();
  style.children = style.children.filter(
    (child) => typeof child === 'string' || child.name !== 'bibliography',
  );
  const citation = elementAt(style, 'citation');
  if (citation) citation.attrs = { 'et-al-min': '3', 'et-al-use-first': '1' };
  return style;
}
