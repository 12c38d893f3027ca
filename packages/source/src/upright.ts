/**
 * This module applies EXIF orientation. Few programs but browsers obey it, and they only for JPEG.
 */
import type { Asset } from '@pincite/model';
import { pngChunks, type Transform, withoutOrientation } from './orientation.js';
import { turnedJpeg, turnedPng } from './pixels.js';

/** This limit bounds the memory that an image can claim. */
const MOST_PIXELS = 64_000_000;

/** The bytes and kind of an image that needs no turning. */
export type Upright = Pick<Asset, 'bytes' | 'mediaType'>;

/** Pincite has no decoder for WebP, so an SVG image holds the file and turns it. */
function wrapInSvg(webp: Buffer, { width, height }: Asset, transform: Transform): Upright {
  const [x, y] = [transform.mirrorX ? -1 : 1, transform.mirrorY ? -1 : 1];
  const linear = transform.transpose ? [0, y, x, 0] : [x, 0, 0, y];
  const matrix = [...linear, transform.mirrorX ? width : 0, transform.mirrorY ? height : 0].join(
    ' ',
  );
  const [across, down] = transform.transpose ? [height, width] : [width, height];
  const href = `data:image/webp;base64,${withoutOrientation(webp).toString('base64')}`;
  const svg = [
    '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"',
    ` width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<image width="${across}" height="${down}" transform="matrix(${matrix})" xlink:href="${href}"/>`,
    '</svg>',
  ];
  return { mediaType: 'image/svg+xml', bytes: Buffer.from(svg.join('')) };
}

/**
 * Returns undefined if the image is too large, animated, or cannot be decoded. The asset's size is
 * the one that it is shown in.
 */
export function uprightOf(asset: Asset, transform: Transform): Upright | undefined {
  const { mediaType, width, height } = asset;
  const bytes = Buffer.from(asset.bytes);
  if (mediaType === 'image/webp') return wrapInSvg(bytes, asset, transform);
  if (width * height > MOST_PIXELS) return undefined;
  const isPng = mediaType === 'image/png';
  if (isPng && [...pngChunks(bytes)].some(({ type }) => type === 'acTL')) return undefined;
  try {
    return { mediaType, bytes: (isPng ? turnedPng : turnedJpeg)(bytes, transform) };
  } catch {
    return undefined;
  }
}
