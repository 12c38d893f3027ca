import { createHash } from 'node:crypto';
import { type Asset, Fault } from '@pincite/model';
import { imageSize } from 'image-size';
import { jpegSegments, type Transform, transformOf } from './orientation.js';
import { isWhole } from './raster.js';
import { looksLikeXml, safeSvg } from './svg.js';
import { uprightOf } from './upright.js';

const MEDIA_TYPES = new Map<string | undefined, Asset['mediaType']>([
  ['png', 'image/png'],
  ['jpg', 'image/jpeg'],
  ['gif', 'image/gif'],
  ['svg', 'image/svg+xml'],
  ['webp', 'image/webp'],
]);

function measure(bytes: Uint8Array): ReturnType<typeof imageSize> | undefined {
  try {
    return imageSize(bytes);
  } catch {
    return undefined;
  }
}

/** The library gives up on a JPEG whose EXIF data is damaged, though its picture may be whole. */
function measureJpeg(bytes: Buffer): ReturnType<typeof measure> {
  if (bytes[0] !== 0xff || bytes[1] !== 0xd8) return undefined;
  const others = [...jpegSegments(bytes)].filter(({ type }) => type !== 'e1');
  return measure(Buffer.concat([bytes.subarray(0, 2), ...others.map(({ whole }) => whole)]));
}

/** The hash keeps apart images of one name from two folders; ASCII suits TeX, zip and URLs. */
function assetName(fileName: string, bytes: Uint8Array, extension: string): string {
  const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 10);
  const letters = fileName
    .replace(/\.[^.]*$/, '')
    // An image that Pincite wrote keeps its name when it is read again.
    .replace(`-${hash}`, '')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '');
  const stem =
    letters
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join('-')
      .slice(0, 40) ?? 'image';
  return `${stem.replace(/-$/, '')}-${hash}.${extension}`;
}

function uprightCopy(fileName: string, asset: Asset, transform: Transform): Asset | undefined {
  const upright = uprightOf(asset, transform);
  if (!upright) return undefined;
  const extension = [...MEDIA_TYPES].find(([, each]) => each === upright.mediaType)?.[0] ?? '';
  const { name, bytes, width, height } = asset;
  const copy = { ...upright, name: assetName(fileName, upright.bytes, extension), width, height };
  return { ...copy, original: { name, bytes } };
}

/** A JPEG stays as it is until a format asks, since to encode it again is slow and loses detail. */
function oriented(fileName: string, stored: Asset, transform: Transform): Asset {
  const asset = transform.transpose
    ? { ...stored, width: stored.height, height: stored.width }
    : stored;
  if (asset.mediaType !== 'image/jpeg')
    return uprightCopy(fileName, asset, transform) ?? { ...asset, upright: () => undefined };
  let copy: Asset | undefined;
  const upright = (): Asset | undefined => {
    copy ??= uprightCopy(fileName, asset, transform);
    return copy;
  };
  return { ...asset, upright };
}

/** Tells an image's kind and size from its content. Throws a `Fault` if it is no usable image. */
export function assetOf(fileName: string, content: Uint8Array): Asset {
  const svg = looksLikeXml(content) ? safeSvg(content) : undefined;
  const bytes = svg?.bytes ?? content;
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const {
    type = '',
    width = 0,
    height = 0,
  } = measure(svg?.rootTag ?? bytes) ?? measureJpeg(buffer) ?? {};
  // A file that only holds an svg tag somewhere has not been checked.
  const mediaType = type === 'svg' && !svg ? undefined : MEDIA_TYPES.get(type);
  if (svg && !(width > 0 && height > 0)) {
    throw new Fault('bad-image', 'It states no size: give it a viewBox, or a width and height');
  }
  if (!mediaType || !(width > 0 && height > 0) || !isWhole(type, bytes)) {
    throw new Fault('bad-image', 'It is damaged, or is not PNG, JPEG, GIF, SVG or WebP');
  }
  const asset = { name: assetName(fileName, bytes, type), mediaType, bytes, width, height };
  const transform = transformOf(type, buffer);
  return transform ? oriented(fileName, asset, transform) : asset;
}
