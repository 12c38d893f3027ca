/** `[[target][description]]`, which may be an image or lead to one. */
import { type Image, type Inline, oneLine, type Place, textOf } from '@pincite/model';
import type { State } from '../state.js';

/** Amusewiki adds a width in percent, a letter for how the image floats, and an angle. */
const IMAGE =
  /^(.+\.(?:png|jpe?g|gif|svg|webp|bmp|tiff?|xpm|xbm|eps))(?: (\d{1,3})? ?[lrf]? ?(?:a(90|180|270))?)?$/i;
const PIXELS_A_PERCENT = 6;

export const EMAIL = String.raw`[\w.+-]{1,64}@[a-zA-Z\d-]{1,63}(?:\.[a-zA-Z\d-]{1,63}){1,8}`;
const WHOLE_EMAIL = new RegExp(`^${EMAIL}$`);

function imageOf(written: string, position: Place, { report }: State): Image | undefined {
  const [, url, percent, angle] = IMAGE.exec(written) ?? [];
  if (!url || url.startsWith('URL:')) return undefined;
  if (angle)
    report.warn(
      'image-not-turned',
      `"${url}" is shown as it is, not turned by ${angle}°`,
      position,
    );
  const width = Math.min(Number(percent), 100) * PIXELS_A_PERCENT;
  return { type: 'image', url, ...(width > 0 && { width }), position };
}

export function explicitLink(
  content: string,
  position: Place,
  state: State,
  readDescription: (text: string) => Inline[],
): Inline[] {
  const split = content.indexOf('][');
  const target = oneLine(split < 0 ? content : content.slice(0, split));
  const description = split < 0 ? '' : content.slice(split + 2).trim();
  const inner = /^\[\[([^\]]*)\]\]$/.exec(description)?.[1] ?? description;
  const shown = /\s/.test(inner) ? undefined : imageOf(inner, position, state);
  const children = shown ? [shown] : readDescription(description);

  const image = shown ? undefined : imageOf(target, position, state);
  if (image && description === '') return [image];
  if (image) {
    const isCall = (node: Inline): boolean => node.type === 'text' && node.position !== undefined;
    const caption = textOf({ type: 'paragraph', children: children.filter((n) => !isCall(n)) });
    // A caption is plain text, so the calls of its notes follow it.
    return [{ ...image, alt: oneLine(caption), captioned: true }, ...children.filter(isCall)];
  }
  // Amusewiki's pages put a prefix before the name of an anchor.
  const written = target.replace(/^URL:/, '').replace(/^([^:]*#)text-amuse-label-/, '$1');
  const url = WHOLE_EMAIL.test(written)
    ? `mailto:${written}`
    : (state.wiki?.addressOf(written) ?? written.replace(/^www\./, 'http://www.'));
  const value = state.isAmusewiki ? written.replace(/^#/, '') : written;
  if (children.length === 0) children.push({ type: 'text', value });
  return [{ type: 'link', url, children, position }];
}
