/** YAML, or plain data, read with the place of each value at hand. */
import { didYouMean, oddSpaceIn, type Place, placeAt, type Reporter } from '@pincite/model';
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';

type Key = string | number;

interface Origin {
  report: Reporter;
  placeOf(path: readonly Key[]): Place | undefined;
  /** The whole of the data, with numbers as numbers. */
  typed?(): unknown;
}

export const isMapping = (data: unknown): data is Record<string, unknown> =>
  typeof data === 'object' && data !== null && !Array.isArray(data);

/** A value of the wrong shape is reported, and then reads as absent. */
export class Value {
  readonly data: unknown;
  readonly #origin: Origin;
  readonly #path: readonly Key[];

  constructor(data: unknown, origin: Origin, path: readonly Key[] = []) {
    this.data = data ?? undefined;
    this.#origin = origin;
    this.#path = path;
  }

  get place(): Place | undefined {
    return this.#origin.placeOf(this.#path);
  }

  /** The data with numbers as numbers, which `data` holds as they are written. */
  get typed(): unknown {
    const step = (holder: unknown, key: Key): unknown =>
      typeof holder === 'object' && holder ? Reflect.get(holder, key) : undefined;
    return this.#path.reduce(step, this.#origin.typed?.()) ?? this.data ?? null;
  }

  /** Other data in the same place. */
  replacedBy(data: unknown): Value {
    return new Value(data, this.#origin, this.#path);
  }

  warn(ruleId: string, reason: string): void {
    this.#origin.report.warn(ruleId, reason, this.place);
  }

  error(ruleId: string, reason: string): void {
    this.#origin.report.error(ruleId, reason, this.place);
  }

  text(): string | undefined {
    if (typeof this.data === 'object') return this.#expected('text');
    return this.data === undefined ? undefined : String(this.data).trim() || undefined;
  }

  /** A lone value is a list of one. */
  items(): Value[] {
    if (!Array.isArray(this.data)) return this.data === undefined ? [] : [this];
    return this.data.map((each, index) => this.#child(index, each));
  }

  texts(): string[] {
    return this.items().flatMap((item) => item.text() ?? []);
  }

  entries(): Array<[string, Value]> {
    if (this.data === undefined) return [];
    if (!isMapping(this.data)) return this.#expected('keys with values') ?? [];
    return Object.entries(this.data).map(([key, each]) => [key, this.#child(key, each)]);
  }

  get(key: string): Value {
    const { data } = this;
    return this.#child(key, isMapping(data) && Object.hasOwn(data, key) ? data[key] : undefined);
  }

  /** Warns of every key but these. */
  expectKeys(known: readonly string[]): void {
    for (const [key, value] of this.entries()) {
      if (known.includes(key)) continue;
      value.warn('unknown-key', `The key "${key}" has no effect.${didYouMean(key, known)}`);
    }
  }

  #child(key: Key, data: unknown): Value {
    return new Value(data, this.#origin, [...this.#path, key]);
  }

  #expected(shape: string): undefined {
    const name = this.#path.length > 0 ? `"${this.#path.join('.')}"` : 'This';
    this.error('bad-value', `${name} must hold ${shape}`);
  }
}

/** Where the key of a path stands, or else the nearest thing that holds it. */
function offsetOf(root: unknown, path: readonly Key[]): number {
  let [node, offset] = [root, 0];
  for (const step of path) {
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step)
      : undefined;
    node = pair?.value ?? (isSeq(node) ? node.items[Number(step)] : undefined);
    const marked = pair?.key ?? node;
    if (isNode(marked) && marked.range) offset = marked.range[0];
  }
  return offset;
}

/** Undefined, after an error, if the text is no YAML. */
export function readYaml(text: string, start: Place, report: Reporter): Value | undefined {
  const lineCounter = new LineCounter();
  // Numbers stay text, so that the id `1.10` means what it says.
  const yaml = parseDocument(text, {
    schema: 'failsafe',
    customTags: ['null', 'bool'],
    merge: true,
    logLevel: 'error',
    prettyErrors: false,
    lineCounter,
  });
  const at = (offset: number): Place => {
    const { line, col } = lineCounter.linePos(Math.min(offset, text.trimEnd().length));
    return placeAt(start.file, start.start.line + line - 1, col);
  };
  let withNumbers: unknown;
  const typed = (): unknown => {
    withNumbers ??= parseDocument(text, { merge: true, logLevel: 'error' }).toJS();
    return withNumbers;
  };
  const space = oddSpaceIn(text);
  const fault = yaml.errors[0] && (space ?? yaml.errors[0]);
  if (space && !fault) report.warn('odd-space', space.message, at(space.pos[0]));
  try {
    if (fault) throw fault;
    const placeOf = (path: readonly Key[]): Place => at(offsetOf(yaml.contents, path));
    return new Value(yaml.toJS(), { report, placeOf, typed });
  } catch (error) {
    report.error(
      'bad-yaml',
      `This is not YAML: ${(error as Error).message}`,
      at(fault?.pos[0] ?? 0),
    );
    return undefined;
  }
}

/** Offers the nearest of the names, or else all of them. */
export function choices(word: string, names: Iterable<string>): string {
  const all = [...names];
  return didYouMean(word, all) || ` Choose from: ${all.join(', ')}.`;
}
