import { isUtf8 } from 'node:buffer';
import type { SourceText } from '@pincite/model';

const [NUL, LF, CR] = [0, 10, 13];

/** What decoding takes out of a file, for a parser whose original program did not. */
export function lineEndsOf(bytes: Uint8Array): SourceText['lineEnds'] {
  if (!bytes.includes(CR) || bytes.includes(NUL) || !isUtf8(bytes)) return undefined;
  return bytes.some((byte, at) => byte === CR && bytes[at + 1] !== LF) ? 'cr' : 'crlf';
}
