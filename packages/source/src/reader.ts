import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import {
  type Asset,
  Fault,
  languageCode,
  type Place,
  placeAt,
  type Reporter,
  type SourceText,
} from '@pincite/model';
import { decode } from './decode.js';
import { existing, filesIn, isReallyWithin, isWithin, pathFrom, readBytes } from './files.js';
import { assetOf } from './image.js';
import { DEFAULT_LIMITS, type Limits, pastLimit } from './limits.js';
import { lineEndsOf } from './line-ends.js';

export interface ReaderOptions {
  /** The main document. It need not exist if `bytes` are given. */
  file: string;
  bytes?: Uint8Array | undefined;
  /** The folder that the document may read from. Defaults to its own. */
  root?: string | undefined;
  /** A folder of the user's that stands in for what the document's `_sisu` does not have. */
  support?: string | undefined;
  allowOutside?: boolean | undefined;
  encoding?: string | undefined;
  limits?: Partial<Limits> | undefined;
  report: Reporter;
  /** What to say of a file that is not there, if there is more to say than that. */
  whyMissing?: string | undefined;
  /** Hears of each file that is read, and without bytes of each that is looked for. */
  observe?: ((path: string, bytes?: Uint8Array) => void) | undefined;
}

/** Reads one document, and on its behalf the files that it names. */
export class Reader {
  /** Every text that was read, the main one first. */
  readonly texts: SourceText[] = [];
  /** By absolute path, the files that were taken as text or image. Refused ones are not here. */
  readonly originals = new Map<string, Uint8Array>();
  readonly #options: ReaderOptions;
  readonly #limits: Limits;
  readonly #folder: string;
  readonly #root: string;
  /** Where `_sisu` may lie: the document's folder and, for a language folder, its parent. */
  readonly #homes: string[];
  readonly #shared: string[];
  readonly #readable: string[];
  readonly #images = new Map<string, Asset>();
  #size = 0;

  constructor(options: ReaderOptions) {
    this.#options = options;
    this.#limits = { ...DEFAULT_LIMITS, ...options.limits };
    this.#folder = dirname(resolve(options.file));
    const inLanguageFolder = languageCode(basename(this.#folder)) !== undefined;
    this.#homes = inLanguageFolder ? [this.#folder, dirname(this.#folder)] : [this.#folder];
    const real = (folder: string): string => realpathSync(existing(folder) ?? '.');
    const root = resolve(options.root ?? this.#homes.at(-1) ?? '.');
    this.#root = root;
    const supports = this.#homes.map((home) => join(real(home), '_sisu'));
    this.#shared = options.support && existing(options.support) ? [options.support] : [];
    this.#readable = [root, real(root), ...supports, ...this.#shared, ...this.#shared.map(real)];
  }

  /** The main text. Throws a `Fault` if it cannot be read. */
  main(): SourceText {
    const { file, bytes } = this.#options;
    return this.#text(resolve(file), bytes ?? this.#read(file));
  }

  include = (
    reference: string,
    from: SourceText,
    place?: Place,
    options?: { optional?: boolean; dispensable?: boolean },
  ): SourceText | undefined =>
    this.#reporting(
      options?.dispensable ? 'warn' : 'error',
      `Cannot include "${reference}"`,
      place,
      () => {
        const wanted = resolve(this.#folder, dirname(from.path), reference);
        const isAbsent = (): boolean =>
          this.#mayLookAt(wanted) ? !this.#existing(wanted) : options?.dispensable === true;
        if (options?.optional && isAbsent()) return undefined;
        const path = this.#find([wanted], 'missing-include');
        this.#checkInclusion(path, from);
        return this.#text(path, this.#read(path), from);
      },
    );

  list = (folder: string, place?: Place): string[] =>
    this.#reporting('warn', `Cannot list "${folder}"`, place, () =>
      filesIn(this.#find([resolve(this.#folder, folder)], 'missing-include')),
    ) ?? [];

  settings = (name: string): SourceText | undefined => {
    const candidates = [
      ...this.#homes.map((home) => join(home, name)),
      ...this.#shared.map((folder) => join(folder, name.replace(/^_sisu\//, ''))),
    ];
    if (!candidates.some(this.#existing)) return undefined;
    return this.#reporting('warn', `Cannot read "${name}"`, undefined, () => {
      const path = this.#find(candidates);
      return this.#text(path, this.#read(path));
    });
  };

  /** A file beside the document that belongs to it, if there is one. Throws if it is unreadable. */
  companion(name: string): SourceText | undefined {
    const wanted = join(this.#folder, name);
    if (this.#options.bytes || !this.#existing(wanted)) return undefined;
    try {
      const path = this.#find([wanted]);
      return this.#text(path, this.#read(path));
    } catch (error) {
      if (error instanceof Fault) error.message = `Cannot read "${name}". ${error.message}`;
      throw error;
    }
  }

  image = (url: string, place?: Place): Asset | undefined =>
    this.#reporting('warn', `Cannot show the image "${url.slice(0, 200)}"`, place, () => {
      const embedded = /^data:[^,]*;base64,/.exec(url);
      if (embedded) return assetOf('image', Buffer.from(url.slice(embedded[0].length), 'base64'));
      const path = this.#findImage(url, place?.file);
      const asset = this.#images.get(path) ?? this.#asset(path);
      this.#images.set(path, asset);
      return asset;
    });

  #asset(path: string): Asset {
    const bytes = this.#read(path);
    const asset = assetOf(basename(path), bytes);
    this.originals.set(path, bytes);
    return asset;
  }

  #read(path: string): Uint8Array {
    const bytes = readBytes(path, this.#limits);
    this.#options.observe?.(resolve(path), bytes);
    return bytes;
  }

  #existing = (path: string): string | undefined => {
    this.#options.observe?.(path);
    return existing(path);
  };

  /** A path from `/` starts at the root, or else is a path of this machine. */
  #findImage(url: string, fromFile: string | undefined): string {
    try {
      return this.#find(this.#imageCandidates(url, fromFile), 'missing-image');
    } catch (error) {
      const isMissing = error instanceof Fault && error.ruleId === 'missing-image';
      if (!isMissing || !url.startsWith('/') || this.#mayLookAt(resolve(url))) throw error;
      const reason =
        "The document's root has no such file. --allow-outside reads it as a path of this machine";
      throw new Fault('outside-root', reason);
    }
  }

  #imageCandidates(url: string, fromFile = '.'): string[] {
    const folders = [
      resolve(this.#folder, dirname(fromFile)),
      ...this.#homes.flatMap((home) => [join(home, '_sisu', 'image'), join(home, 'image')]),
      ...this.#shared.map((folder) => join(folder, 'image')),
    ];
    // An image's address may have a query or a fragment, and may start at the root, as a link's does.
    const paths = [url, url.replace(/(?<=.)[?#].*/s, '')];
    const names = [
      ...new Set(
        paths.flatMap((each) => [each, each.replace(/(?:%[\da-f]{2})+/gi, unescapeBytes)]),
      ),
    ];
    const fromRoot = url.startsWith('/') ? names.map((name) => join(this.#root, name)) : [];
    return [
      ...fromRoot,
      ...folders.flatMap((folder) => names.map((name) => resolve(folder, name))),
    ];
  }

  #reporting<Result>(
    severity: keyof Reporter,
    failure: string,
    place: Place | undefined,
    read: () => Result,
  ): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      this.#options.report[severity](error.ruleId, `${failure}. ${error.message}`, place);
      return undefined;
    }
  }

  /** Paths outside the root are not even looked at, so a document cannot learn what exists. */
  #mayLookAt(path: string): boolean {
    const folders = [...this.#readable, ...this.#homes.map((home) => join(home, '_sisu'))];
    return this.#options.allowOutside === true || folders.some((folder) => isWithin(folder, path));
  }

  #find(candidates: string[], ruleIfMissing = 'unreadable'): string {
    const { allowOutside } = this.#options;
    const allowed = candidates.filter((path) => this.#mayLookAt(path));
    const path = allowed.reduce<string | undefined>(
      (found, each) => found ?? this.#existing(each),
      undefined,
    );
    if (path && (allowOutside || isReallyWithin(this.#readable, path))) return path;
    if (!path && allowed[0] === candidates[0]) {
      throw new Fault(ruleIfMissing, this.#options.whyMissing ?? 'There is no such file');
    }
    throw new Fault(
      'outside-root',
      "It is outside the document's root; --allow-outside allows that",
    );
  }

  #checkInclusion(path: string, from: SourceText): void {
    const chain: string[] = [];
    for (let text: SourceText | undefined = from; text; text = text.includedBy) {
      chain.unshift(text.path);
    }
    const name = this.#nameOf(path);
    if (chain.includes(name)) {
      throw new Fault('include-cycle', `It includes itself: ${[...chain, name].join(' → ')}`);
    }
    const exceeded = (what: string, limit: keyof Limits): Fault =>
      new Fault('limit', pastLimit(what, limit, this.#limits));
    if (chain.length > this.#limits.maxIncludeDepth) {
      throw exceeded('The depth of includes', 'maxIncludeDepth');
    }
    if (this.texts.length > this.#limits.maxIncludes) {
      throw exceeded('The number of includes', 'maxIncludes');
    }
    if (this.#size > this.#limits.maxBytes) throw exceeded("The document's size", 'maxBytes');
  }

  #nameOf(path: string): string {
    return pathFrom(this.#folder, path);
  }

  #text(path: string, bytes: Uint8Array, includedBy?: SourceText): SourceText {
    const { text, guess, invalid } = decode(bytes, {
      encoding: this.#options.encoding,
      limits: this.#limits,
    });
    const lineEnds = lineEndsOf(bytes);
    const source: SourceText = {
      path: this.#nameOf(path),
      text,
      ...(lineEnds && { lineEnds }),
      ...(includedBy && { includedBy }),
    };
    if (guess) {
      const reason = `This is not valid UTF-8, and is read as ${guess.encoding}; --encoding names another`;
      this.#options.report.warn('guessed-encoding', reason, placeAt(source.path, guess.line));
    }
    for (const line of invalid?.lines ?? []) {
      const reason = `Some bytes of this line are not valid ${invalid?.encoding}, and are shown as \ufffd`;
      this.#options.report.warn('invalid-bytes', reason, placeAt(source.path, line));
    }
    this.#size += text.length;
    this.texts.push(source);
    this.originals.set(path, bytes);
    return source;
  }
}

function unescapeBytes(escaped: string): string {
  return Buffer.from(escaped.replaceAll('%', ''), 'hex').toString();
}
