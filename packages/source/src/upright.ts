/** Images that EXIF turns. Few programs but browsers obey it, and they only for JPEG. */
import type { Asset } from '@pincite/model';
import { pngChunks, type Turn, withoutTurn } from './orientation.js';
import { turnedJpeg, turnedPng } from './pixels.js';

/** It bounds the memory that an image can claim. */
const MOST_PIXELS = 64_000_000;

/** The bytes and kind of an image that needs no turning. */
export type Upright = Pick<Asset, 'bytes' | 'mediaType'>;

/** Pincite has no decoder for WebP, so a drawing holds the file and turns it. */
function inDrawing(webp: Buffer, { width, height }: Asset, turn: Turn): Upright {
  const [x, y] = [turn.mirrorX ? -1 : 1, turn.mirrorY ? -1 : 1];
  const linear = turn.transpose ? [0, y, x, 0] : [x, 0, 0, y];
  const matrix = [...linear, turn.mirrorX ? width : 0, turn.mirrorY ? height : 0].join(' ');
  const [across, down] = turn.transpose ? [height, width] : [width, height];
  const href = `data:image/webp;base64,${withoutTurn(webp).toString('base64')}`;
  const svg = [
    '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"',
    ` width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<image width="${across}" height="${down}" transform="matrix(${matrix})" xlink:href="${href}"/>`,
    '</svg>',
  ];
  return { mediaType: 'image/svg+xml', bytes: Buffer.from(svg.join('')) };
}

/** Undefined if the image is too large, moves, or cannot be decoded. Its size is the one it is shown in. */
export function uprightOf(asset: Asset, turn: Turn): Upright | undefined {
  const { mediaType, width, height } = asset;
  const bytes = Buffer.from(asset.bytes);
  if (mediaType === 'image/webp') return inDrawing(bytes, asset, turn);
  if (width * height > MOST_PIXELS) return undefined;
  const isPng = mediaType === 'image/png';
  if (isPng && [...pngChunks(bytes)].some(({ type }) => type === 'acTL')) return undefined;
  try {
    return { mediaType, bytes: (isPng ? turnedPng : turnedJpeg)(bytes, turn) };
  } catch {
    return undefined;
  }
}
