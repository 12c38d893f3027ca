/** Reads a project's YAML as plain data that remembers its lines. No tag of it is ever run. */
import { type Place, placeAt, type Reporter, type SourceText } from '@pincite/model';
import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  parseDocument,
} from 'yaml';

/** Aliases can make a short file stand for an enormous one. */
const MOST_VALUES = 200_000;
const DEEPEST = 40;

/** One value of the file. What it is not reads as empty, so a path of keys needs no checks. */
export class Setting {
  readonly place: Place;
  readonly text: string | undefined;
  readonly list: readonly Setting[];
  readonly entries: ReadonlyMap<string, Setting>;

  constructor(place: Place, value?: string | Setting[] | Map<string, Setting>) {
    this.place = place;
    this.text = typeof value === 'string' && value !== '' ? value : undefined;
    this.list = Array.isArray(value) ? value : [];
    this.entries = value instanceof Map ? value : new Map();
  }

  get(...keys: string[]): Setting {
    return keys.reduce<Setting>((at, key) => at.entries.get(key) ?? new Setting(at.place), this);
  }

  /** The members of a list, or else the value alone. */
  get all(): readonly Setting[] {
    return this.text !== undefined || this.entries.size > 0 ? [this] : this.list;
  }

  /** Every text in and below this setting, by its path of keys, as a template names it. */
  texts(path: string): Array<[path: string, text: string]> {
    if (this.text !== undefined) return [[path, this.text]];
    return [...this.entries].flatMap(([key, each]) => each.texts(path ? `${path}.${key}` : key));
  }

  /** This setting, with what it leaves out taken from another. */
  over(base: Setting): Setting {
    if (this.entries.size === 0 || base.entries.size === 0) return this;
    const merged = [...this.entries].map(([key, own]) => [key, own.over(base.get(key))] as const);
    return new Setting(this.place, new Map([...base.entries, ...merged]));
  }
}

function settingOf(node: Node, place: Place, inner: (each: unknown) => Setting): Setting {
  // `!ENV [NAME, default]` has its default, since a build never reads the environment.
  if (node.tag === '!ENV' && isSeq(node) && node.items.length > 1) return inner(node.items.at(-1));
  if (node.tag && !node.tag.endsWith(':str')) return new Setting(place);
  if (isSeq(node)) return new Setting(place, node.items.map(inner));
  if (isMap(node))
    return new Setting(
      place,
      new Map(node.items.map(({ key, value }) => [String(key), inner(value)])),
    );
  return new Setting(place, isScalar(node) ? String(node.value ?? '') : undefined);
}

export function readSettings(source: SourceText, report: Reporter): Setting | undefined {
  const lines = new LineCounter();
  const file = source.includedBy && source.path;
  const placeOf = (offset = 0): Place => placeAt(file, Math.max(1, lines.linePos(offset).line));
  const options = {
    schema: 'failsafe',
    lineCounter: lines,
    prettyErrors: false,
    uniqueKeys: false,
  };
  const document = parseDocument(source.text, options);
  // The library would search the whole file for each alias.
  const anchored = new Map<string, Node>();
  let left = MOST_VALUES;
  const convert = (written: unknown, depth: number): Setting => {
    const node = isAlias(written) ? anchored.get(written.source) : written;
    if (isNode(node) && node.anchor) anchored.set(node.anchor, node);
    const place = placeOf(isNode(written) ? written.range?.[0] : 0);
    if (!isNode(node) || left-- <= 0 || depth > DEEPEST) return new Setting(place);
    return settingOf(node, place, (each) => convert(each, depth + 1));
  };
  const [error] = document.errors;
  const settings = error ? undefined : convert(document.contents, 0);
  if (settings && settings.entries.size > 0 && left > 0) return settings;
  const reason = error
    ? `This is not YAML: ${error.message}`
    : left > 0
      ? 'This file has no settings'
      : 'This file has too many values';
  report.error('bad-project', reason, placeOf(error?.pos[0]));
  return undefined;
}
