/**
 * The encodings of the WHATWG Encoding Standard. Node's own `TextDecoder` reads several of them
 * wrongly. The apps load this module only for a file that is not UTF-8.
 */
import { normalizeEncoding, TextDecoder } from '@exodus/bytes/encoding.js';

/** The names that Emacs, Vim and gettext use, and that the standard lacks. */
const OTHER_NAMES = new Map(
  Object.entries({
    'euc-kr': 'cp949 uhc euckr euc-korea korean-iso-8bit',
    gbk: 'cp936 euc-cn euccn euc-china chinese-gbk chinese-iso-8bit cn-gb',
    gb18030: 'chinese-gb18030',
    big5: 'cp950 big5hkscs chinese-big5 chinese-big5-hkscs',
    shift_jis: 'cp932 japanese-cp932 japanese-shift-jis',
    'euc-jp': 'eucjp euc-japan japanese-iso-8bit',
    'iso-2022-jp': 'junet',
    'windows-874': 'cp874',
    'koi8-r': 'cyrillic-koi8',
    macintosh: 'mac-roman macroman',
    'iso-8859-13': 'latin7',
    'iso-8859-14': 'latin8',
    'iso-8859-15': 'latin9 latin0',
    'iso-8859-16': 'latin10 iso8859-16 iso_8859-16',
  }).flatMap(([encoding, names]) => names.split(' ').map((name) => [name, encoding])),
);

export interface Decoder {
  /** The standard's name, in lower case. */
  encoding: string;
  /** Bytes that mean nothing in the encoding become U+FFFD. */
  decode(bytes: Uint8Array): { text: string; isValid: boolean };
}

/** Undefined if no encoding that can be read has this name. */
export function decoderFor(name: string): Decoder | undefined {
  const label = name
    .toLowerCase()
    .replace(/-(?:unix|dos|mac)$/, '')
    .replace(/^(?:iso-)?latin-/, 'latin');
  const encoding = normalizeEncoding(name) ?? OTHER_NAMES.get(label) ?? normalizeEncoding(label);
  // The standard gives this name to the encodings that it refuses, such as ISO-2022-KR.
  if (!encoding || encoding === 'replacement') return undefined;
  return {
    encoding,
    decode(bytes) {
      try {
        return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), isValid: true };
      } catch {
        return { text: new TextDecoder(encoding).decode(bytes), isValid: false };
      }
    },
  };
}
