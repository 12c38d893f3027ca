/** The EXIF orientation of an image, which says how its stored pixels are to be turned. */

/** A segment of a JPEG file, or a chunk of a PNG or WebP file. */
export interface Chunk {
  type: string;
  data: Buffer;
  /** The whole chunk, with its type, length and checksum. */
  whole: Buffer;
}

const START_OF_SCAN = 0xda;
const ORIENTATION_TAG = 0x112;
const EXIF_PREFIX = 'Exif\0\0';

/** Yields the segments before the pixels. The type of each is its marker in hexadecimal. */
export function* jpegSegments(bytes: Buffer): Generator<Chunk> {
  for (let at = 2; at + 4 <= bytes.length && bytes[at + 1] !== START_OF_SCAN; ) {
    if (bytes[at] !== 0xff || bytes[at + 1] === 0xff) at++;
    else {
      const whole = bytes.subarray(at, at + 2 + bytes.readUInt16BE(at + 2));
      yield { type: whole.toString('hex', 1, 2), data: whole.subarray(4), whole };
      at += whole.length;
    }
  }
}

export function* pngChunks(bytes: Buffer): Generator<Chunk> {
  for (let at = 8; at + 12 <= bytes.length; ) {
    const whole = bytes.subarray(at, at + 12 + bytes.readUInt32BE(at));
    yield { type: whole.toString('latin1', 4, 8), data: whole.subarray(8, -4), whole };
    at += whole.length;
  }
}

function* webpChunks(bytes: Buffer): Generator<Chunk> {
  for (let at = 12; at + 8 <= bytes.length; ) {
    const size = bytes.readUInt32LE(at + 4);
    const whole = bytes.subarray(at, at + 8 + size + (size % 2));
    yield { type: whole.toString('latin1', 0, 4), data: whole.subarray(8, 8 + size), whole };
    at += whole.length;
  }
}

const hasPrefix = (data: Buffer): boolean =>
  data.toString('latin1', 0, EXIF_PREFIX.length) === EXIF_PREFIX;

function exifOf(type: string, bytes: Buffer): Chunk | undefined {
  if (type === 'png') return [...pngChunks(bytes)].find((each) => each.type === 'eXIf');
  if (type === 'webp') return [...webpChunks(bytes)].find((each) => each.type === 'EXIF');
  if (type !== 'jpg') return undefined;
  return [...jpegSegments(bytes)].find((each) => each.type === 'e1' && hasPrefix(each.data));
}

/** The two bytes of the value in the first directory of a TIFF structure, and what they say. */
function orientationIn(tiff: Buffer): { field: Buffer; value: number } | undefined {
  if (tiff.length < 8) return undefined;
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const isLittleEndian = tiff.toString('latin1', 0, 2) === 'II';
  const short = (at: number): number => view.getUint16(at, isLittleEndian);
  const directory = view.getUint32(4, isLittleEndian);
  if (directory + 2 > tiff.length) return undefined;
  const end = Math.min(tiff.length, directory + 2 + 12 * short(directory));
  for (let at = directory + 2; at + 12 <= end; at += 12) {
    if (short(at) === ORIENTATION_TAG)
      return { field: tiff.subarray(at + 8, at + 10), value: short(at + 8) };
  }
  return undefined;
}

function find(type: string, bytes: Buffer): ReturnType<typeof orientationIn> {
  const data = exifOf(type, bytes)?.data;
  return data && orientationIn(hasPrefix(data) ? data.subarray(EXIF_PREFIX.length) : data);
}

/**
 * How the stored pixels become the picture: rows and columns change places first, and then the
 * result is mirrored.
 */
export interface Transform {
  transpose: boolean;
  mirrorX: boolean;
  mirrorY: boolean;
}

/** Returns undefined if the image is stored upright, or has no orientation. */
export function transformOf(type: string, bytes: Buffer): Transform | undefined {
  const value = find(type, bytes)?.value ?? 1;
  if (value < 2 || value > 8) return undefined;
  return {
    transpose: value >= 5,
    mirrorX: [2, 3, 6, 7].includes(value),
    mirrorY: [3, 4, 7, 8].includes(value),
  };
}

/** A copy of a WebP file whose orientation says that it is upright. */
export function withoutOrientation(webp: Buffer): Buffer {
  const copy = Buffer.from(webp);
  const field = find('webp', copy)?.field;
  // The value is one digit, in the byte that the byte order gives it.
  if (field) field[field[0] ? 0 : 1] = 1;
  return copy;
}
