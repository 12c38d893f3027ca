/** Binds the files of a project as a book is bound, with a page for each. */
import {
  type Heading,
  type ParseContext,
  type Parser,
  type Root,
  type SourceText,
  walk,
} from '@pincite/model';
import { bindBook, type Item, type ParsedFile } from '@pincite/parse-book/bind';
import { type Description, isAddress, type ProjectReader } from './description.js';
import { pageName, redirectsOf } from './pages.js';
import { folderOf, joined, withoutExtension } from './paths.js';
import { TargetFinder } from './targets.js';

/** A table of contents may name a file again, for one of its headings. The text stands once. */
function withoutRepeats(items: readonly Item[], seen = new Set<string>()): Item[] {
  return items.flatMap((item): Item[] => {
    const isRepeat = item.kind === 'file' && seen.has(item.path);
    if (item.kind === 'file') seen.add(item.path);
    const inner = withoutRepeats(item.items ?? [], seen);
    return isRepeat ? inner : [{ ...item, items: inner }];
  });
}

/** An image's address may start at the folder of the texts, or at a page that is a folder itself. */
function locateImages(
  { tree, path }: ParsedFile,
  { root, files, hasFolderUrls }: Description,
): void {
  walk(tree, (node) => {
    if (node.type !== 'image' || isAddress(node.url)) return;
    const up = '../'.repeat((node.position?.file ?? path).split('/').length - 1);
    const fromPage = joined(withoutExtension(path), node.url);
    const isMissing = !files?.has(joined(folderOf(path), node.url));
    if (node.url.startsWith('/')) node.url = up + joined(root, node.url);
    else if (hasFolderUrls && isMissing && files?.has(fromPage)) node.url = up + fromPage;
  });
}

function bindProject(project: Description, source: SourceText, context: ParseContext): Root {
  const titles = new Map<ParsedFile, Heading>();
  let finder: TargetFinder | undefined;
  const presentation = {
    breaks: { part: 'page', 1: 'page' } as const,
    ...project.metadata.presentation,
  };
  const metadata = { ...project.metadata, presentation };
  const tree = bindBook({ items: withoutRepeats(project.items), metadata }, source, context, {
    options: project.options,
    findTargets(files) {
      for (const file of files) locateImages(file, project);
      finder = new TargetFinder(files, project, context.report);
      return finder.targets();
    },
    onChapter(file, [title, ...blocks]) {
      if (title?.type !== 'heading') return;
      titles.set(file, title);
      title.page = pageName(file, project);
      const isPlain = project.numbersFilesOnly || title.plain;
      for (const block of blocks) if (isPlain && block.type === 'heading') block.plain = true;
    },
  });
  if (project.macros)
    tree.children.unshift({
      type: 'code',
      value: project.macros,
      math: { display: true },
      numbering: 'none',
    });
  const redirects = finder ? redirectsOf(titles, finder, project) : [];
  if (redirects.length > 0) presentation.redirects = redirects;
  return tree;
}

export function parserOf(read: ProjectReader): Parser {
  return (source, context) => {
    const project = read(source, context);
    return project ? bindProject(project, source, context) : { type: 'root', children: [] };
  };
}
