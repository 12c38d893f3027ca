/** Turns links between the files of a book into links within it, and keeps their anchors apart. */
import {
  type Anchor,
  compile,
  decodeReference,
  isOcn,
  isPassage,
  type Link,
  type PassageNode,
  passageNodes,
  type Reporter,
  SILENT,
  slugOf,
  textOf,
  walk,
} from '@pincite/model';
import type { ParsedFile } from './parsed-file.js';
import { pathFrom } from './paths.js';

/** A file as a target stands for its own start. */
export type Target = Anchor | PassageNode | ParsedFile;

type Finder = (name: string) => Target | undefined;

function anchorsIn({ tree }: ParsedFile): Anchor[] {
  const anchors: Anchor[] = [];
  walk(tree, (node) => {
    for (const anchor of isPassage(node) ? (node.anchors ?? []) : []) anchors.push(anchor);
  });
  return anchors;
}

/** What a name means in the file alone. Compiling a copy gives its numbers and heading names. */
function impliedNames({ tree }: ParsedFile): Finder {
  const copy = structuredClone(tree);
  const nodes = passageNodes(tree);
  const originals = new Map(passageNodes(copy).map((node, at) => [node, nodes[at]]));
  const { passagesByName } = compile(copy, { report: SILENT });
  return (name) => {
    const passage = passagesByName.get(name) ?? passagesByName.get(slugOf(name));
    return passage && originals.get(passage.node);
  };
}

function finderFor(parsedFile: ParsedFile): Finder {
  const declared = new Map(
    anchorsIn(parsedFile)
      .reverse()
      .map((anchor) => [anchor.name, anchor]),
  );
  let implied: Finder | undefined;
  return (name) => {
    if (name === '') return parsedFile;
    if (declared.has(name) && !isOcn(name)) return declared.get(name);
    implied ??= impliedNames(parsedFile);
    return implied(name) ?? declared.get(name);
  };
}

/** For each name, the files that have an anchor of that name. */
function anchorsByName(parsedFiles: readonly ParsedFile[]): Map<string, Map<ParsedFile, Anchor>> {
  const found = new Map<string, Map<ParsedFile, Anchor>>();
  for (const parsedFile of parsedFiles) {
    for (const anchor of anchorsIn(parsedFile).reverse())
      found.set(anchor.name, (found.get(anchor.name) ?? new Map()).set(parsedFile, anchor));
  }
  return found;
}

/** Finds what a reference names in the other files, and warns if several have that name. */
function labelFinder(parsedFiles: readonly ParsedFile[], report: Reporter) {
  let holders: ReturnType<typeof anchorsByName> | undefined;
  return (name: string, link: Link): Anchor | undefined => {
    holders ??= anchorsByName(parsedFiles);
    const [first, second] = holders.get(name) ?? [];
    if (first && second) {
      const reason = `Both "${first[0].path}" and "${second[0].path}" have "${name}"; this reference goes to the first`;
      report.warn('repeated-anchor', reason, link.position);
    }
    return first?.[1];
  };
}

/** Finds what each link means, while the files are still as their authors wrote them. */
export function findTargets(
  parsedFiles: readonly ParsedFile[],
  report: Reporter,
): Map<Link, Target> {
  const finders = new Map(parsedFiles.map((parsedFile) => [parsedFile, finderFor(parsedFile)]));
  const findLabel = labelFinder(parsedFiles, report);
  const byPath = new Map<string, ParsedFile>();
  // As between documents, a link may name the file, its id or its web page.
  for (const ending of ['', '.html', undefined]) {
    for (const parsedFile of parsedFiles.toReversed()) {
      const path =
        ending === undefined
          ? parsedFile.path
          : pathFrom(parsedFile.path, parsedFile.name + ending);
      byPath.set(path.normalize('NFC'), parsedFile);
    }
  }
  const targets = new Map<Link, Target>();
  const toOtherFile = (
    link: Link,
    from: string,
    path: string,
    name: string,
  ): Target | undefined => {
    const home = byPath.get(
      path.startsWith('/') ? pathFrom('', path.slice(1)) : pathFrom(from, path),
    );
    const target = home && finders.get(home)?.(name);
    if (home && !target) report.warn('broken-link', lacksAnchor(path, name), link.position);
    return target ?? home;
  };
  const toName = (link: Link, home: ParsedFile, name: string): Target | undefined => {
    const target = finders.get(home)?.(name);
    if (target || !isOcn(name)) return target ?? (link.reference && findLabel(name, link));
    // The link must be reported as broken, and not land on a passage of that number in another file.
    link.url = `#${home.path}#${name}`;
    return undefined;
  };
  const follow = (link: Link, parsedFile: ParsedFile): void => {
    const [path = '', name = ''] = link.url.split(/#(.*)/s).map(decodeReference);
    const from = link.position?.file ?? parsedFile.path;
    const target = path ? toOtherFile(link, from, path, name) : toName(link, parsedFile, name);
    if (target) targets.set(link, target);
  };
  for (const parsedFile of parsedFiles) {
    walk(parsedFile.tree, (node) => {
      // A citation has no address yet.
      if (node.type === 'link' && !node.citation) follow(node, parsedFile);
    });
  }
  return targets;
}

/**
 * Renames the anchors that an earlier file has used, and returns the new names. One that a file
 * repeats stays repeated.
 */
export function separateAnchors(
  parsedFile: ParsedFile,
  unique: (wanted: string) => string,
): Map<string, string> {
  const names = new Map<string, string>();
  for (const anchor of anchorsIn(parsedFile)) {
    // In the book, a name like `3` would lose to the passage of that number.
    const wanted = isOcn(anchor.name) ? `${slugOf(parsedFile.name)}-${anchor.name}` : anchor.name;
    const name = names.get(anchor.name) ?? unique(wanted);
    names.set(anchor.name, name);
    anchor.name = name;
  }
  return names;
}

/** The name of a passage, which is given one if it has none. */
export function nameOf(node: PassageNode, unique: (wanted: string) => string): string {
  const wanted = node.type === 'heading' ? slugOf(textOf(node)).slice(0, 60) : '';
  const anchor = node.anchors?.[0] ?? { name: unique(/^\p{L}/u.test(wanted) ? wanted : 'passage') };
  if (!node.anchors?.length) node.anchors = [anchor];
  return anchor.name;
}

export const lacksAnchor = (path: string, name: string): string =>
  `"${path}" has no anchor "${name}", so the link leads to its start`;
