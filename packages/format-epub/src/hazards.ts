/** What in a book could harm a reader. It holds no script, sound or video, so only images can. */
import type { Asset, Document } from '@pincite/model';

const GIF = { header: 13, descriptor: 10, extension: 0x21, image: 0x2c };
const PNG_SIGNATURE = 8;
const WEBP = { flags: 20, animation: 0x02 };
/** Animation by elements or by style, and embedded images of the kinds that can move. */
const MOVING_SVG = /<(?:[\w.-]+:)?(?:animate|set\b)|keyframes|transition|data:image\/(?!jpe?g)/i;

const ascii = (bytes: Uint8Array, at: number): string =>
  String.fromCharCode(...bytes.subarray(at, at + 4));
const paletteSize = (flags = 0): number => (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0);

function hasSeveralFrames(gif: Uint8Array): boolean {
  let frames = 0;
  let at = GIF.header + paletteSize(gif[10]);
  while (gif[at] === GIF.extension || gif[at] === GIF.image) {
    const isFrame = gif[at] === GIF.image;
    if (isFrame) frames++;
    at += isFrame ? GIF.descriptor + paletteSize(gif[at + 9]) + 1 : 2;
    for (let size = gif[at]; size; size = gif[at]) at += size + 1;
    at++;
  }
  return frames > 1;
}

function hasAnimationChunk(png: Uint8Array): boolean {
  const view = new DataView(png.buffer, png.byteOffset, png.length);
  for (let at = PNG_SIGNATURE; at + 8 <= png.length; at += 12 + view.getUint32(at)) {
    if (ascii(png, at + 4) === 'acTL') return true;
  }
  return false;
}

const MAY_MOVE: Record<Asset['mediaType'], (bytes: Uint8Array) => boolean> = {
  'image/jpeg': () => false,
  'image/gif': hasSeveralFrames,
  'image/png': hasAnimationChunk,
  'image/webp': (bytes) =>
    ascii(bytes, 12) === 'VP8X' && ((bytes[WEBP.flags] ?? 0) & WEBP.animation) !== 0,
  'image/svg+xml': (bytes) => MOVING_SVG.test(new TextDecoder().decode(bytes)),
};

/** The values of schema.org's `accessibilityHazard`. Only a person can tell if an animation flashes. */
export function hazardsOf({ assets }: Document): string[] {
  const mayMove = [...assets.values()].some(({ mediaType, bytes }) => MAY_MOVE[mediaType](bytes));
  return mayMove
    ? ['unknownFlashingHazard', 'unknownMotionSimulationHazard', 'noSoundHazard']
    : ['none'];
}
