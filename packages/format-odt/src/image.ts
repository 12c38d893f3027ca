import { type Asset, describeImage, type Image } from '@pincite/model';
import { type XmlContent, x } from '@pincite/xml';
import { cm } from './odf.js';
import type { State } from './state.js';

const CM_PER_PIXEL = 2.54 / 96;
/** Leaves room on the page for a caption. */
const TALLEST = 0.85;

export function picturePath(name: string): string {
  return `Pictures/${name}`;
}

export function picture(
  { name, mediaType, width, height }: Asset,
  description: string | null | undefined,
  state: State,
): XmlContent {
  const tallest = state.layout.textHeight * TALLEST;
  const scale = Math.min(CM_PER_PIXEL, state.width / width, tallest / height);
  const frame = {
    'draw:style-name': 'Graphics',
    'text:anchor-type': 'as-char',
    'svg:width': cm(width * scale),
    'svg:height': cm(height * scale),
  };
  const source = x('draw:image', {
    'xlink:href': picturePath(name),
    'xlink:type': 'simple',
    'xlink:show': 'embed',
    'xlink:actuate': 'onLoad',
    'draw:mime-type': mediaType,
  });
  return x('draw:frame', frame, source, description ? x('svg:desc', {}, description) : undefined);
}

export function image(node: Image, state: State): XmlContent {
  const { width = 1, height = 1, alt } = node;
  const asset = state.document.assets.get(node.asset ?? '');
  if (!asset) {
    const reason = `An ODT file cannot show "${node.url}", which is not a local file`;
    state.context.report.warn('remote-image', reason, node.position);
    return describeImage(node);
  }
  const shown = picture({ ...asset, width, height }, alt, state);
  if (!node.captioned || !alt) return shown;
  return [
    shown,
    x('text:line-break'),
    x('text:span', { 'text:style-name': 'Image_20_Caption' }, alt),
  ];
}
