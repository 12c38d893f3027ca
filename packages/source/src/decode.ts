import { isAscii, isUtf8 } from 'node:buffer';
import { gunzipSync } from 'node:zlib';
import { Fault } from '@pincite/model';
import { decoderFor } from './encodings.js';
import { DEFAULT_LIMITS, type Limits, pastLimit } from './limits.js';

export interface DecodeOptions {
  /** For files that are not Unicode and declare nothing. */
  encoding?: string | undefined;
  limits?: Limits;
}

export interface Decoded {
  /** In NFC, without a byte-order mark, with `\n` line ends. */
  text: string;
  /** Set when nothing said what the encoding is: the guess, and the first line that needed it. */
  guess?: { encoding: string; line: number };
  /** Set when some bytes mean nothing in the file's encoding: the lines that have U+FFFD for them. */
  invalid?: { encoding: string; lines: number[] };
}

/** How much of a file is searched for a declaration, or for signs that it is no text. */
const SAMPLE = 2048;
const DECLARATION =
  /(?:-\*-.{0,80}?coding: ?|<meta[^>]{0,80}?charset ?= ?["']?|<\?xml[^>]{0,40}?encoding=["']|fileencoding=)([\w-]+)/i;
/** The header of a gettext file comes after comments, which may be many. */
const PO_SAMPLE = 65536;
const PO_HEADER = /^msgid ""\r?\nmsgstr (?:"[^\n]*\n){0,50}?"[^\n]{0,500}?\bcharset=([\w-]+)/m;
/** The escapes with which the ISO 2022 encodings leave ASCII. Their files are valid UTF-8 too. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these encodings are made of them
const ISO_2022 = /\x1b(?:\$[@B]|\([IJ]|(\$[A()*+]))/;

function unpack(bytes: Uint8Array, limits: Limits): Uint8Array {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: limits.maxBytes });
  } catch (error) {
    if (error instanceof RangeError) {
      throw new Fault('limit', pastLimit('The unpacked size in bytes', 'maxBytes', limits));
    }
    throw new Fault('unreadable', 'The gzip data is damaged');
  }
}

/** Without a mark, UTF-16 shows in the zero halves of its spaces, line ends and Latin letters. */
function utf16(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE);
  const zeros = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (!sample.includes(0)) return undefined;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 8) return undefined;
  if (odd > even * 10) return 'utf-16le';
  return even > odd * 10 ? 'utf-16be' : undefined;
}

function isBinary(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, SAMPLE);
  // Backspace, tab, the line ends, form feed and escape all occur in old text files.
  const controls = sample.filter((byte) => byte < 8 || (byte > 13 && byte < 27)).length;
  return controls > Math.max(2, sample.length / 100);
}

const latin1 = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
const tidied = (text: string): string =>
  (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text).normalize('NFC');
const lineAt = (text: string, index: number): number => text.slice(0, index).split('\n').length;
const fromUtf8 = (bytes: Uint8Array): string => tidied(new TextDecoder().decode(bytes));

/** A file that is not the Unicode that it claims to be has declared nothing of use. */
function declared(bytes: Uint8Array): string | undefined {
  const start = latin1(bytes.subarray(0, PO_SAMPLE));
  const name = (PO_HEADER.exec(start) ?? DECLARATION.exec(start.slice(0, SAMPLE)))?.[1];
  const encoding = name && decoderFor(name)?.encoding;
  return encoding && !encoding.startsWith('utf') ? encoding : undefined;
}

function readAs(bytes: Uint8Array, name: string): Decoded {
  const decoder = decoderFor(name);
  if (!decoder) throw new Fault('encoding', `"${name}" is no known encoding`);
  const { text: raw, isValid } = decoder.decode(bytes);
  const text = tidied(raw);
  if (isValid) return { text };
  const lines = text
    .split('\n')
    .flatMap((line, index) => (line.includes('\ufffd') ? index + 1 : []));
  return { text, invalid: { encoding: decoder.encoding, lines } };
}

/** UTF-8 with a stray byte or two is still UTF-8; anything else is most likely Western. */
function guess(bytes: Uint8Array): Decoded {
  const asUtf8 = fromUtf8(bytes);
  const count = (pattern: RegExp): number => asUtf8.match(pattern)?.length ?? 0;
  const mostlyUtf8 = count(/[\x80-\ufffc]/g) > count(/\ufffd/g);
  const line = lineAt(asUtf8, asUtf8.indexOf('\ufffd'));
  if (mostlyUtf8) return { text: asUtf8, guess: { encoding: 'UTF-8 with damaged bytes', line } };
  return { ...readAs(bytes, 'windows-1252'), guess: { encoding: 'Windows-1252', line } };
}

/** Undefined unless the file is in seven bits, and has the escapes of ISO 2022. */
function readIso2022(bytes: Uint8Array, given: string | undefined): Decoded | undefined {
  if (!bytes.includes(0x1b) || !isAscii(bytes)) return undefined;
  const text = latin1(bytes);
  const found = ISO_2022.exec(text);
  if (!found) return undefined;
  if (found[1]) {
    const reason = 'Of the ISO 2022 encodings only ISO-2022-JP can be read; convert this to UTF-8';
    throw new Fault('encoding', reason);
  }
  const decoded = readAs(bytes, 'iso-2022-jp');
  const names = [declared(bytes), given && decoderFor(given)?.encoding];
  if (names.includes('iso-2022-jp')) return decoded;
  return { ...decoded, guess: { encoding: 'ISO-2022-JP', line: lineAt(text, found.index) } };
}

/** Turns the bytes of a file into text. Throws a `Fault` if they are none. */
export function decode(packed: Uint8Array, options: DecodeOptions = {}): Decoded {
  const bytes = unpack(packed, options.limits ?? DEFAULT_LIMITS);
  const wide = utf16(bytes);
  if (wide) return readAs(bytes, wide);
  if (isBinary(bytes)) throw new Fault('binary-file', 'This is a binary file, not a document');
  if (isUtf8(bytes)) return readIso2022(bytes, options.encoding) ?? { text: fromUtf8(bytes) };
  const encoding = declared(bytes) ?? options.encoding;
  return encoding ? readAs(bytes, encoding) : guess(bytes);
}
