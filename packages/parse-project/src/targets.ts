/** Finds what the links of a project mean, as its own tool would. */
import {
  type Anchor,
  decodeReference,
  isPassage,
  type Link,
  oneLine,
  type Reporter,
  textOf,
  walk,
} from '@pincite/model';
import { lacksAnchor, type ParsedFile, type Target } from '@pincite/parse-book/bind';
import { looseAnchor } from './anchors.js';
import { type Description, isAddress } from './description.js';
import { folderOf, INDEX, joined, withoutExtension } from './paths.js';

/** The anchors of a file, by their names and then by what is left of those. */
function anchorsOf({ tree }: ParsedFile, { anchorOf }: Description): Map<string, Anchor> {
  const anchors = new Map<string, Anchor>();
  walk(tree, (node) => {
    for (const anchor of isPassage(node) ? (node.anchors ?? []) : [])
      if (!anchors.has(anchor.name)) anchors.set(anchor.name, anchor);
  });
  const counts = new Map<string, number>();
  walk(tree, (node) => {
    if (node.type !== 'heading') return;
    const title = oneLine(textOf(node));
    const count = counts.get(anchorOf(title, 0)) ?? 0;
    counts.set(anchorOf(title, 0), count + 1);
    const anchor = { name: anchorOf(title, count) };
    if (!anchor.name || anchors.has(anchor.name)) return;
    node.anchors = [...(node.anchors ?? []), anchor];
    anchors.set(anchor.name, anchor);
  });
  const loose = [...anchors]
    .reverse()
    .map(([name, anchor]) => [looseAnchor(name), anchor] as const);
  return new Map([...loose, ...anchors]);
}

/** A page may be named by its file, by its web page, without an extension, or by its folder. */
const pageKey = (path: string): string =>
  path.replace(/\.(?:html?|[qr]?md|markdown)$/i, '').replace(INDEX, '');

export class TargetFinder {
  readonly #project: Description;
  readonly #report: Reporter;
  readonly #byPath = new Map<string, ParsedFile>();
  readonly #anchors = new Map<ParsedFile, Map<string, Anchor>>();

  /** Gives each heading the anchor that it has with the project's own tool. */
  constructor(files: readonly ParsedFile[], project: Description, report: Reporter) {
    this.#project = project;
    this.#report = report;
    for (const file of files.toReversed()) this.#byPath.set(pageKey(joined(file.path)), file);
    for (const file of files) {
      this.#byPath.set(joined(file.path), file);
      this.#anchors.set(file, anchorsOf(file, project));
    }
  }

  /** The file that a path names, in a page at one of `folders`. */
  fileAt(path: string, folders: readonly string[]): ParsedFile | undefined {
    const starts = path.startsWith('/') ? [this.#project.root] : folders;
    const paths = starts.map((folder) => joined(folder, path));
    return [...paths, ...paths.map(pageKey)].map((each) => this.#byPath.get(each)).find(Boolean);
  }

  anchorIn(file: ParsedFile, name: string): Anchor | undefined {
    const anchors = this.#anchors.get(file);
    // GitBook puts `id-` before an anchor that would start with a digit.
    const loose = looseAnchor(name.replace(/^id-(?=\d)/, ''));
    return anchors?.get(name) ?? (loose ? anchors?.get(loose) : undefined);
  }

  targets(): Map<Link, Target> {
    const targets = new Map<Link, Target>();
    for (const file of this.#anchors.keys()) {
      walk(file.tree, (node) => {
        const target = node.type === 'link' && this.#targetOf(node, file);
        if (target) targets.set(node, target);
      });
    }
    return targets;
  }

  #fromRoot({ url, position }: Link, from: ParsedFile): string {
    const up = '../'.repeat((position?.file ?? from.path).split('/').length - 1);
    return up + [this.#project.root, url.slice(1)].filter(Boolean).join('/');
  }

  #targetOf(link: Link, from: ParsedFile): Target | undefined {
    if (link.url === '' || isAddress(link.url)) return undefined;
    const [path, name] = splitLink(link.url);
    // A link in an included text may start at that text or at the page, and a page may be a folder.
    const folders = [folderOf(from.path), folderOf(link.position?.file ?? from.path)];
    if (this.#project.hasFolderUrls) folders.push(withoutExtension(from.path));
    const file = path ? this.fileAt(path, folders) : from;
    // A file that is no page, such as a download, is looked for from the folder of the texts too.
    if (!file && path.startsWith('/')) link.url = this.#fromRoot(link, from);
    if (!file || !name) return file;
    const anchor = this.anchorIn(file, name);
    // A name alone may be a label in another file, which the book as a whole resolves.
    if (anchor || !path) return anchor;
    this.#report.warn('broken-link', lacksAnchor(path, name), link.position);
    return file;
  }
}

export function splitLink(url: string): [path: string, name: string] {
  const [, path = '', name = ''] = /^([^#?]*)[^#]*#?(.*)$/s.exec(url) ?? [];
  return [decodeReference(path), decodeReference(name)];
}
