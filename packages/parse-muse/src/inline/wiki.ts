/** Implicit links to pages: `WikiName` and `Site::Page#anchor`. */
import type { ParseContext } from '@pincite/model';

export interface Wiki {
  /** The address that a name stands for, if it names a page or another site. */
  addressOf(name: string): string | undefined;
}

/** What may be such a name. */
export const WIKI_NAME = String.raw`(?<![\p{L}\p{N}])\p{Lu}[\p{L}\p{N}]*(?:(?:::|#)[\p{L}\p{N}][\p{L}\p{N}_-]*){0,2}`;

/** The name of a site alone leads to its default page. */
function addressIn(site: string, page: string | undefined, anchor: string | undefined): string {
  const address = site.includes('%s')
    ? site.split('%s').join(page ?? 'index')
    : site + (page ?? '');
  return anchor ? `${address}#${anchor}` : address;
}

export function wikiOf(context: ParseContext): Wiki | undefined {
  const { wikiNames, interWiki = '' } = context.options ?? {};
  if (!wikiNames && !interWiki) return undefined;
  const pairs = String(interWiki).matchAll(/([^\s=]+)=(\S+)/g);
  const sites = new Map([...pairs].map(([, name, address]) => [name, address]));
  let pages: Map<string | undefined, string> | undefined;
  const pageNamed = (name: string): string | undefined => {
    if (!wikiNames || !/\p{Ll}\p{Lu}/u.test(name)) return undefined;
    pages ??= new Map(context.pages?.().map(({ id, url }) => [id.split('/').at(-1), url]));
    return pages.get(name);
  };
  return {
    addressOf(written) {
      const [name = '', second, third] = written.split(/::|#/);
      const site = sites.get(name);
      if (site) return addressIn(site, second, third);
      const page = written.includes('::') ? undefined : pageNamed(name);
      return page && second ? `${page}#${second}` : page;
    },
  };
}
