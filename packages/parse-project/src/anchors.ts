/** How each tool turns a heading into an anchor, so that links from elsewhere still land. */

const counted = (name: string, count: number, separator = '-'): string =>
  count > 0 ? name + separator + count : name;

/** GitHub's rule, which mdBook and GitBook follow. */
export function githubAnchor(title: string, count: number): string {
  const name = title.toLowerCase().replace(/[^\p{L}\p{M}\p{N}_\s-]/gu, '');
  return counted(name.trim().replace(/\s/g, '-'), count);
}

/** Python-Markdown keeps only ASCII, but a project in another script has set it otherwise. */
export function mkdocsAnchor(title: string, count: number): string {
  const plain = title
    .normalize('NFKD')
    .replace(/(?<=[a-z])\p{M}+/giu, '')
    .normalize('NFC');
  const name = plain.toLowerCase().replace(/[^\p{L}\p{M}\p{N}_\s-]/gu, '');
  return counted(name.trim().replace(/[\s-]+/g, '-'), count, '_');
}

export function pandocAnchor(title: string, count: number): string {
  const name = title.toLowerCase().replace(/[^\p{L}\p{M}\p{N}_.\s-]/gu, '');
  return counted(
    name
      .trim()
      .replace(/\s+/g, '-')
      .replace(/^\P{L}+/u, '') || 'section',
    count,
  );
}

/** What is left of an anchor in any tool's spelling. */
export const looseAnchor = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
