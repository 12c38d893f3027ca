import { gzipSync } from 'node:zlib';
import { DEFAULT_LIMITS, decode } from '@pincite/source';
import { expect, test } from 'vitest';

const TEXT = 'Déjà “vu” at the quay\nfor 5 €\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.for(
  Object.entries({
    'a byte-order mark': Buffer.from(`\ufeff${TEXT}`),
    'UTF-16LE': utf16(`\ufeff${TEXT}`),
    'UTF-16BE': utf16(`\ufeff${TEXT}`).swap16(),
    'UTF-16 without a mark': utf16(TEXT),
    CRLF: Buffer.from(TEXT.replaceAll('\n', '\r\n')),
    'lone CR': Buffer.from(TEXT.replaceAll('\n', '\r')),
    'decomposed accents': Buffer.from(TEXT.normalize('NFD')),
    gzip: gzipSync(TEXT),
  }),
)('%s gives the clean text, with no guess', ([, bytes]) => {
  expect(decode(bytes)).toEqual({ text: TEXT });
});

test('Windows-1252 is a guess, with the line that needed it', () => {
  const bytes = Buffer.from('one\n\x93d\xe9j\xe0\x94 \x80', 'latin1');
  expect(decode(bytes)).toEqual({
    text: 'one\n“déjà” €',
    guess: { encoding: 'Windows-1252', line: 2 },
  });
});

test('one damaged byte does not spoil the rest of a UTF-8 file', () => {
  expect(decode(Buffer.concat([Buffer.from(TEXT), Buffer.of(0xff)])).text).toBe(`${TEXT}\ufffd`);
});

test('a legacy encoding is read when it is declared or given', () => {
  const word = '\xcd\xcf\xd2\xc5';
  expect(decode(Buffer.from(`% -*- coding: koi8-r -*-\n${word}`, 'latin1')).text).toContain('море');
  expect(decode(Buffer.from(word, 'latin1'), { encoding: 'KOI8-R' })).toEqual({ text: 'море' });
  expect(decode(Buffer.of(0x8a, 0x43), { encoding: 'Shift_JIS' })).toEqual({ text: '海' });
});

test('what is no text is refused', () => {
  expect(() => decode(Buffer.of(0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0, 0, 0))).toThrow(
    /binary file/,
  );
  expect(() => decode(gzipSync(TEXT).subarray(0, 20))).toThrow(/damaged/);
  const limits = { ...DEFAULT_LIMITS, maxBytes: 1000 };
  expect(() => decode(gzipSync('a'.repeat(5000)), { limits })).toThrow(/--max-bytes/);
});

const bytesOf = (text) => Buffer.from(text, 'latin1');

test.each([
  ['euc-kr', '\x8c\x63\xb9\xe6', '똠방'],
  ['cp949', '\x8c\x63', '똠'],
  ['big5', '\x9d\xef\x88\x62', '嘅Ê̄'],
  ['big5-hkscs', '\x9d\xef', '嘅'],
  ['gb2312', '\x95\x32\x82\x36\xba\xa3', '𠀀海'],
  ['iso-2022-jp', '\x1b$B3$\x1b(B', '海'],
  ['iso-8859-16', '\xba\xfe', 'șț'],
  ['iso-latin-10-unix', '\xba', 'ș'],
])('%s is read as a browser reads it, declared or given', (encoding, written, text) => {
  const meta = `<meta charset="${encoding}">`;
  expect(decode(bytesOf(meta + written))).toEqual({ text: meta + text });
  expect(decode(bytesOf(written), { encoding })).toEqual({ text });
});

test('ISO-2022-JP is guessed from its escapes, and those of a terminal are left alone', () => {
  expect(decode(bytesOf('Sea\n\x1b$B3$\x1b(B'))).toEqual({
    text: 'Sea\n海',
    guess: { encoding: 'ISO-2022-JP', line: 2 },
  });
  expect(decode(bytesOf('\x1b[1mSea\x1b(B\x1b[m'))).toEqual({ text: '\x1b[1mSea\x1b(B\x1b[m' });
  expect(() => decode(bytesOf('\x1b$)C\x0e9Y\x0f'))).toThrow('only ISO-2022-JP');
});

test('the header of a gettext file declares its encoding, however long its comments are', () => {
  const header = 'msgid ""\nmsgstr ""\n"Language: pl\\n"\n"Content-Type: text/plain; charset=';
  const start = `${'# A translator\n'.repeat(300)}${header}ISO-8859-2\\n"\n`;
  expect(decode(bytesOf(`${start}\xb3`))).toEqual({ text: `${start}ł` });
});

test('each line with bytes that are invalid in the encoding is named', () => {
  expect(decode(bytesOf('\x8a\x43\r\n\x8a\r\nok\r\n\x8a'), { encoding: 'sjis' })).toEqual({
    text: '海\n\ufffd\nok\n\ufffd',
    invalid: { encoding: 'shift_jis', lines: [2, 4] },
  });
  expect(decode(utf16('\ufeffone\n\ud800')).invalid.lines).toEqual([2]);
  // GB18030 can hold the replacement character itself.
  expect(decode(bytesOf('\x84\x31\xa4\x37'), { encoding: 'gb18030' })).toEqual({ text: '\ufffd' });
});
