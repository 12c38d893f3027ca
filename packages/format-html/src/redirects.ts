/** Pages that send readers on from the addresses that a work had with another tool. */
import { type Document, type OutputFile, portablePath, safeAddress } from '@pincite/model';
import { toHtml } from 'hast-util-to-html';
import { h } from './hast.js';

/** A reader who came for an anchor keeps it, which a refresh alone would drop. */
const KEEP_ANCHOR =
  'const a=document.querySelector("a");if(location.hash)a.hash=location.hash;location.replace(a.href)';

const isPagePath = (path: string): boolean =>
  path.endsWith('.html') &&
  portablePath(path) === path &&
  path.split('/').every((step) => step !== '' && !step.startsWith('.'));

function redirectPage(href: string, { title, language }: Document): string {
  const head = [
    h('meta', { charset: 'utf-8' }),
    h('title', {}, title),
    h('meta', { name: 'robots', content: 'noindex' }),
    h('noscript', {}, h('meta', { 'http-equiv': 'refresh', content: `0; url=${href}` })),
  ];
  const body = [h('a', { href }, title), h('script', {}, KEEP_ANCHOR)];
  const page = h('html', { lang: language }, h('head', {}, head), h('body', {}, body));
  return `<!doctype html>\n${toHtml(page)}\n`;
}

/** `fileOf` gives the URL of a segment's page. No redirect takes the place of one of `taken`. */
export function redirectPages(
  document: Document,
  fileOf: (segment: string) => string,
  taken: readonly string[],
): OutputFile[] {
  const used = new Set(taken.map((path) => path.toLowerCase()));
  return (document.metadata.presentation?.redirects ?? []).flatMap(({ from, to }) => {
    const passage = to.startsWith('#') ? document.passagesByName.get(to.slice(1)) : undefined;
    const up = '../'.repeat(from.split('/').length - 1);
    const isStart = passage?.segment.blocks[0] === passage?.node;
    const href = passage
      ? up + fileOf(passage.segment.name) + (isStart ? '' : `#${passage.id}`)
      : safeAddress(to);
    if (!href || !isPagePath(from) || used.has(from.toLowerCase())) return [];
    used.add(from.toLowerCase());
    return { path: from, content: redirectPage(href, document) };
  });
}
