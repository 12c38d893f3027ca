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
  SILENT,
  slugOf,
  textOf,
  walk,
} from '@pincite/model';
import type { ParsedFile } from './parsed-file.js';

/** A file as a target stands for its own start. */
export type Target = Anchor | PassageNode | ParsedFile;

type Finder = (name: string) => Target | undefined;

function pathFrom(file: string, reference: string): string {
  const steps = file.split('/').slice(0, -1);
  for (const step of reference.split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  return steps.join('/').normalize('NFC');
}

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

/** Finds what each link means, while the files are still as their authors wrote them. */
export function findTargets(parsedFiles: readonly ParsedFile[]): Map<Link, Target> {
  const finders = new Map(parsedFiles.map((parsedFile) => [parsedFile, finderFor(parsedFile)]));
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
  const follow = (link: Link, parsedFile: ParsedFile): void => {
    const [path = '', name = ''] = link.url.split(/#(.*)/s).map(decodeReference);
    const home = path
      ? byPath.get(pathFrom(link.position?.file ?? parsedFile.path, path))
      : parsedFile;
    if (!home) return;
    const target = finders.get(home)?.(name);
    if (target) targets.set(link, target);
    // The link must be reported as broken, and not land on an anchor of that name in another file.
    else if (path || isOcn(name)) link.url = `#${home.path}#${name}`;
  };
  for (const parsedFile of parsedFiles) {
    walk(parsedFile.tree, (node) => {
      if (node.type === 'link') follow(node, parsedFile);
    });
  }
  return targets;
}

/** Renames the anchors that an earlier file has used. One that a file repeats stays repeated. */
export function separateAnchors(parsedFile: ParsedFile, unique: (wanted: string) => string): void {
  const names = new Map<string, string>();
  for (const anchor of anchorsIn(parsedFile)) {
    // In the book, a name like `3` would lose to the passage of that number.
    const wanted = isOcn(anchor.name) ? `${slugOf(parsedFile.name)}-${anchor.name}` : anchor.name;
    const name = names.get(anchor.name) ?? unique(wanted);
    names.set(anchor.name, name);
    anchor.name = name;
  }
}

/** The name of a passage, which is given one if it has none. */
export function nameOf(node: PassageNode, unique: (wanted: string) => string): string {
  const wanted = node.type === 'heading' ? slugOf(textOf(node)).slice(0, 60) : '';
  const anchor = node.anchors?.[0] ?? { name: unique(/^\p{L}/u.test(wanted) ? wanted : 'passage') };
  if (!node.anchors?.length) node.anchors = [anchor];
  return anchor.name;
}
