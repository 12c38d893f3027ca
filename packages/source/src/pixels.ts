/** Turns the pixels of an image. The apps load this module only for an image that needs it. */
import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import { jpegSegments, pngChunks, type Transform } from './orientation.js';

const JPEG_QUALITY = 90;
const MOST_MEGABYTES = 1500;
/** The chunks that say what the colours of a PNG mean. */
const COLOUR_CHUNKS = ['iCCP', 'sRGB', 'gAMA', 'cHRM'];
/** The end of the signature and the header chunk. */
const PNG_HEADER = 33;
/** The end of the start marker and the JFIF segment. */
const JFIF_HEADER = 20;

/** Four bytes to a pixel, row by row. */
interface Pixels {
  width: number;
  height: number;
  data: Buffer;
}

function turned(stored: Pixels, { transpose, mirrorX, mirrorY }: Transform): Pixels {
  const [width, height] = transpose ? [stored.height, stored.width] : [stored.width, stored.height];
  const data = Buffer.alloc(width * height * 4);
  const from = new DataView(stored.data.buffer, stored.data.byteOffset, stored.data.length);
  const to = new DataView(data.buffer, data.byteOffset, data.length);
  for (let y = 0; y < height; y++) {
    const row = mirrorY ? height - 1 - y : y;
    for (let x = 0; x < width; x++) {
      const column = mirrorX ? width - 1 - x : x;
      const source = transpose ? column * stored.width + row : row * stored.width + column;
      to.setUint32((y * width + x) * 4, from.getUint32(source * 4));
    }
  }
  return { width, height, data };
}

const inserted = (file: Buffer, at: number, parts: Buffer[]): Buffer =>
  Buffer.concat([file.subarray(0, at), ...parts, file.subarray(at)]);

/** The result is in RGB, so it keeps only a colour profile that is for RGB. */
export function turnedJpeg(bytes: Buffer, transform: Transform): Buffer {
  const stored = jpeg.decode(bytes, { maxMemoryUsageInMB: MOST_MEGABYTES });
  const profile = [...jpegSegments(bytes)].filter(
    ({ type, data }) => type === 'e2' && data.toString('latin1', 0, 11) === 'ICC_PROFILE',
  );
  const isRgb = profile[0]?.data.toString('latin1', 30, 33) === 'RGB';
  const { data } = jpeg.encode(turned(stored, transform), JPEG_QUALITY);
  return inserted(data, JFIF_HEADER, isRgb ? profile.map(({ whole }) => whole) : []);
}

export function turnedPng(bytes: Buffer, transform: Transform): Buffer {
  const stored = PNG.sync.read(bytes);
  const colours = [...pngChunks(bytes)].filter(
    ({ type }) => COLOUR_CHUNKS.includes(type) && (stored.color || type !== 'iCCP'),
  );
  const file = PNG.sync.write(Object.assign(new PNG(), turned(stored, transform)));
  return inserted(
    file,
    PNG_HEADER,
    colours.map(({ whole }) => whole),
  );
}
