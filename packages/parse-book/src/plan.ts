/** Reads the YAML of a book file. */
import {
  type Bibliography,
  bibliographyField,
  didYouMean,
  joinBibliographies,
  type Metadata,
  metadataFrom,
  oddSpaceIn,
  type Place,
  placeAt,
  type Reporter,
  SILENT,
} from '@pincite/model';
import {
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type YAMLMap,
} from 'yaml';
import { type BookPlan, filesOf, type Item, type Settings } from './items.js';

const VERSION = '1';
const DEEPEST = 8;

const DEFAULTS: Settings = { chapters: true, bylines: true, poems: false, alone: false };
const SWITCHES = ['chapters', 'bylines', 'poems', 'alone'] as const;
const SETTINGS = [...SWITCHES, 'markup'];
const BOOK_KEYS = [...SETTINGS, 'version', 'contents', 'cover', 'numbered', 'paper'];
const ITEM_KEYS = {
  file: [...SETTINGS, 'file', 'title', 'contents'],
  part: [...SETTINGS, 'part', 'contents'],
  chapter: [...SETTINGS, 'chapter', 'contents'],
};

class PlanReader {
  readonly #lines = new LineCounter();
  readonly #report: Reporter;

  constructor(report: Reporter) {
    this.#report = report;
  }

  read(text: string): BookPlan | undefined {
    // Everything is text, so that `title: 1984` and `language: no` mean what they say.
    const options = { schema: 'failsafe', lineCounter: this.#lines, prettyErrors: false };
    const { contents: top, errors } = parseDocument(text, options);
    const space = oddSpaceIn(text);
    const fault = errors[0] && (space ?? errors[0]);
    if (fault) return this.#refuse(`This is not YAML: ${fault.message}`, fault.pos[0]);
    if (space) this.#report.warn('odd-space', space.message, this.#place(space.pos[0]));
    visit(top, {
      Pair(_, { key }) {
        if (isScalar(key)) key.value = String(key.value).toLowerCase();
      },
    });
    if (!isMap(top) || !top.has('version'))
      return this.#refuse(`A book file starts with "version: ${VERSION}"`, top);
    const version = this.#text(top, 'version');
    if (version !== VERSION) {
      const reason = `This book file has version ${version}, and this Pincite reads ${VERSION}`;
      return this.#refuse(reason, top.get('version', true));
    }
    const items = this.#items(top, this.#settings(top, DEFAULTS), 0);
    return { metadata: this.#metadata(top), items };
  }

  #place(at: unknown): Place {
    const offset = typeof at === 'number' ? at : isNode(at) ? at.range?.[0] : 0;
    const { line, col } = this.#lines.linePos(offset ?? 0);
    return placeAt(undefined, Math.max(1, line), Math.max(1, col));
  }

  #refuse(reason: string, at: unknown): undefined {
    this.#report.error('bad-book', reason, this.#place(at));
  }

  #text(map: YAMLMap, key: string): string | undefined {
    const node = map.get(key, true);
    if (node === undefined) return undefined;
    return isScalar(node) ? String(node.value ?? '') : this.#refuse(`"${key}" must be text`, node);
  }

  #switch(map: YAMLMap, key: string): boolean | undefined {
    const value = this.#text(map, key);
    if (value === undefined) return undefined;
    if (/^(?:true|yes|false|no)$/i.test(value)) return /^[ty]/i.test(value);
    return this.#refuse(`"${key}" must be true or false`, map.get(key, true));
  }

  #settings(map: YAMLMap, outer: Settings): Settings {
    const settings = { ...outer, markup: this.#text(map, 'markup') ?? outer.markup };
    for (const key of SWITCHES) settings[key] = this.#switch(map, key) ?? outer[key];
    return settings;
  }

  #metadata(top: YAMLMap): Metadata {
    const parts: Array<Bibliography | undefined> = [];
    const fields = top.items.flatMap(({ key, value }) => {
      const name = String(key);
      if (BOOK_KEYS.includes(name)) return [];
      parts.push(
        isNode(value) ? bibliographyField(name, value.toJSON(), this.#place(value)) : undefined,
      );
      if (parts.at(-1)) return [];
      return (isSeq(value) ? value.items : [value]).flatMap((each): Array<[string, string]> => {
        if (isScalar(each)) return [[name, String(each.value ?? '')]];
        this.#refuse(
          `"${name}" must be text, or a list of texts.${didYouMean(name, BOOK_KEYS)}`,
          key,
        );
        return [];
      });
    });
    const [cover, paper] = [this.#text(top, 'cover'), this.#text(top, 'paper')];
    const stated = metadataFrom(fields);
    const bibliography = joinBibliographies(parts);
    return {
      ...stated,
      ...(bibliography && { bibliography }),
      presentation: {
        ...stated.presentation,
        breaks: { part: 'page', 1: 'page' },
        ...(this.#switch(top, 'numbered') && { numberHeadingsFrom: 1 }),
        ...(cover && { cover: { url: cover } }),
        ...(paper && { paper }),
      },
    };
  }

  #items(map: YAMLMap, settings: Settings, depth: number): Item[] {
    const list = map.get('contents', true);
    if (depth > DEEPEST) return this.#refuse(`Parts nest more than ${DEEPEST} deep`, map) ?? [];
    if (!isSeq(list) || list.items.length === 0)
      return this.#refuse('"contents" must list at least one file', list ?? map) ?? [];
    return list.items.flatMap((node) => this.#item(node, settings, depth) ?? []);
  }

  #item(node: unknown, outer: Settings, depth: number): Item | undefined {
    const place = this.#place(node);
    if (isScalar(node) && node.value)
      return { ...outer, kind: 'file', path: String(node.value), title: undefined, place };
    const kind = (['file', 'part', 'chapter'] as const).find((key) => isMap(node) && node.has(key));
    if (!isMap(node) || !kind)
      return this.#refuse('An entry is a path, or has one of "file", "part" and "chapter"', node);
    for (const { key } of node.items) {
      const name = String(key);
      if (!ITEM_KEYS[kind].includes(name))
        this.#refuse(`A ${kind} has no "${name}".${didYouMean(name, ITEM_KEYS[kind])}`, key);
    }
    const settings = this.#settings(node, outer);
    const value = this.#text(node, kind);
    if (!value)
      return this.#refuse(`"${kind}" needs a ${kind === 'file' ? 'path' : 'title'}`, node);
    const hasItems = kind !== 'file' || node.has('contents');
    const items = hasItems ? this.#items(node, settings, depth + 1) : [];
    return kind === 'file'
      ? { ...settings, kind, path: value, title: this.#text(node, 'title'), items, place }
      : { kind, title: value, items, place };
  }
}

export function readPlan(text: string, report: Reporter): BookPlan | undefined {
  return new PlanReader(report).read(text);
}

/** The files of a book that are published only within it. */
export function boundFiles(text: string): string[] {
  const files = filesOf(readPlan(text, SILENT)?.items ?? []);
  return files.filter(({ alone }) => !alone).map(({ path }) => path);
}
