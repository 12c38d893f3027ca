/** `[[Note#Heading|text]]`, and `![[image.png|300]]`. Any other embed that is left here becomes a link. */
import type { Image, Inline } from '@pincite/model';
import type { StateInline, Token } from 'markdown-it';
import { addresses } from '../../site.js';
import { type Extension, matchAt, pushNode } from '../../tokens.js';
import { vaultFile } from './vault.js';

const WIKILINK = /(!?)\[\[((?:[^[\]\n]|\[[^[\]\n]{0,200}\]){1,1000})\]\]/y;
const IMAGE = /\.(?:avif|bmp|gif|jpe?g|png|svg|webp)$/i;
const SIZE = /(?:^|\|) ?(\d{1,5})(?:x(\d{1,5}))?$/;
const VIDEO_PAGE =
  /^https:\/\/(?:www\.)?(?:youtube\.com\/watch|youtu\.be\/|(?:twitter|x)\.com\/\w+\/status)/;

export interface Target {
  path: string;
  /** The headings that lead to the place, or its block's id with the `^`. */
  places: string[];
  text: string;
}

export function targetOf(written: string): Target {
  const [target = '', text = ''] = written.split(/\\?\|(.*)/);
  const [path = '', ...places] = target.split('#').map((part) => part.trim());
  return { path, places: places.filter(Boolean), text: text.trim() };
}

const encode = (path: string): string => path.replace(/[%?:]/g, encodeURIComponent);

function imageOf({ path, text }: Target): Image {
  const [size = '', width, height] = SIZE.exec(text) ?? [];
  return {
    type: 'image',
    url: encode(path),
    alt: text.slice(0, text.length - size.length).trim(),
    ...(width && { width: Number(width) }),
    ...(height && { height: Number(height) }),
  };
}

function linkOf({ path, places, text }: Target, isEmbed: boolean): Inline {
  const place = places.at(-1);
  const shown = isEmbed && SIZE.test(text) ? '' : text;
  const value = shown || [path, ...places].filter(Boolean).join(' > ');
  const url = encode(path) + (place ? `#${encode(place)}` : '');
  return { type: 'link', url, children: [{ type: 'text', value }] };
}

function wikilink(state: StateInline, silent: boolean): boolean {
  const first = state.src[state.pos];
  const [written, bang, inner = ''] =
    ((first === '[' || first === '!') && matchAt(WIKILINK, state.src, state.pos)) || [];
  const end = state.pos + (written?.length ?? 0);
  // `[[1]](address)` is an ordinary link, with brackets in its text.
  if (!written || end > state.posMax || (!bang && state.src[end] === '(')) return false;
  const target = targetOf(inner);
  if (!target.path && target.places.length === 0) return false;
  const node = bang && IMAGE.test(target.path) ? imageOf(target) : linkOf(target, Boolean(bang));
  if (!silent) pushNode(state, node, end);
  state.pos = end;
  return true;
}

/** An ordinary image takes its size in the same way, and one whose address is a video's page is a link. */
function readImage(image: Token): void {
  const url = String(image.attrGet('src'));
  if (VIDEO_PAGE.test(url)) {
    const children = [{ type: 'text', value: image.content || url }];
    Object.assign(image, {
      type: 'node',
      children: null,
      meta: { node: { type: 'link', url, children } },
    });
    return;
  }
  const last = image.children?.at(-1);
  const [size, width, height] = (last?.type === 'text' && SIZE.exec(last.content)) || [];
  if (!last || !size || !width) return;
  last.content = last.content.slice(0, -size.length);
  image.attrSet('width', width);
  if (height) image.attrSet('height', height);
}

export const wikilinks: Extension = (engine) => {
  engine.inline.ruler.before('link', 'wikilink', wikilink);
  engine.core.ruler.push('image_sizes', ({ tokens }) => {
    for (const { children } of tokens)
      for (const child of children ?? []) if (child.type === 'image') readImage(child);
  });
  addresses(({ path, from }, site) => vaultFile(path, from, site))(engine);
};
