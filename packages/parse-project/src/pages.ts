/** Gives each file a web page of its own, and keeps the address that it had. */
import type { Heading, Presentation } from '@pincite/model';
import type { ParsedFile } from '@pincite/parse-book/bind';
import { type Description, isAddress } from './description.js';
import { addressOf, folderOf, INDEX, joined, within, withoutExtension } from './paths.js';
import { splitLink, type TargetFinder } from './targets.js';

type Redirects = NonNullable<Presentation['redirects']>;

const stemOf = (file: ParsedFile, root: string): string =>
  withoutExtension(within(root, joined(file.path)));

/** Pages lie in one folder, so `guide/install.md` is `guide-install`. `index` is the table of contents. */
export function pageName(file: ParsedFile, { root }: Description): string {
  return stemOf(file, root).replace(INDEX, '').replaceAll('/', '-') || 'home';
}

const oldAddress = (file: ParsedFile, { root, hasFolderUrls }: Description): string =>
  addressOf(within(root, joined(file.path)), hasFolderUrls);

export function redirectsOf(
  titles: ReadonlyMap<ParsedFile, Heading>,
  finder: TargetFinder,
  project: Description,
): Redirects {
  const start = (file: ParsedFile): string | undefined => titles.get(file)?.anchors?.[0]?.name;
  const moved = [...titles.keys()]
    .map((file) => ({
      from: oldAddress(file, project),
      name: start(file),
      page: pageName(file, project),
    }))
    .flatMap(({ from, name, page }) =>
      name && from !== `${page}.html` ? { from, to: `#${name}` } : [],
    );
  const stated = (project.redirects ?? []).flatMap(({ from, to }) => {
    if (isAddress(to)) return { from, to };
    const [path, anchor] = splitLink(to);
    const file = finder.fileAt(path, [joined(project.root, folderOf(from))]);
    const name = file && (finder.anchorIn(file, anchor)?.name ?? start(file));
    return name ? { from, to: `#${name}` } : [];
  });
  return [...moved, ...stated];
}
