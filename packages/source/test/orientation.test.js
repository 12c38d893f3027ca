import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { toDocbook } from '@pincite/format-docbook';
import { toEpub } from '@pincite/format-epub';
import { toFb2 } from '@pincite/format-fb2';
import { toHtml } from '@pincite/format-html';
import { toContext, toLatex } from '@pincite/format-latex';
import { toOdt } from '@pincite/format-odt';
import { toTexinfo } from '@pincite/format-texinfo';
import { SILENT } from '@pincite/model';
import { parseMarkdown } from '@pincite/parse-markdown';
import { Reader } from '@pincite/source';
import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import { browserPage, compiled, pincite, scratch } from 'test-support';
import { expect, test } from 'vitest';

const COLOURS = { r: [255, 0, 0], g: [0, 255, 0], b: [0, 0, 255], k: [0, 0, 0] };
/** The quarters of the stored image are `rg` over `bk`. These are the pictures that EXIF defines. */
const SHOWN = Object.entries({
  ...{ 1: '32x16 rgbk', 2: '32x16 grkb', 3: '32x16 kbgr', 4: '32x16 bkrg' },
  ...{ 5: '16x32 rbgk', 6: '16x32 brkg', 7: '16x32 kgbr', 8: '16x32 gkrb' },
});
const STORED = { width: 32, height: 16, data: Buffer.alloc(32 * 16 * 4) };
for (let at = 0; at < 32 * 16; at++)
  STORED.data.set([...COLOURS['rgbk'[(at >> 8) * 2 + ((at >> 4) & 1)]], 255], at * 4);

function describePixels({ width, height, data }) {
  const quarters = [0, 1, 2, 3].map((index) => {
    const at =
      ((((index >> 1) * 2 + 1) * height * width) / 4 + (((index & 1) * 2 + 1) * width) / 4) * 4;
    return 'rgb'[[0, 1, 2].findIndex((channel) => data[at + channel] > 128)] ?? 'k';
  });
  return `${width}x${height} ${quarters.join('')}`;
}

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
/** Odd values are written in one byte order, and even ones in the other. */
const tiff = (value) =>
  hex(
    value % 2
      ? `4d4d002a 00000008 0001 0112 0003 00000001 000${value}0000 00000000`
      : `49492a00 08000000 0100 1201 0300 01000000 0${value}000000 00000000`,
  );

function jpegWith(exif) {
  const { data } = jpeg.encode(STORED, 90);
  const segment = [hex('ffe100'), Buffer.of(exif.length + 8), Buffer.from('Exif\0\0'), exif];
  return Buffer.concat([data.subarray(0, 20), ...segment, data.subarray(20)]);
}

function pngWith(exif) {
  const data = PNG.sync.write(Object.assign(new PNG(), STORED));
  const chunk = Buffer.concat([
    Buffer.of(0, 0, 0, exif.length),
    Buffer.from('eXIf'),
    exif,
    hex('00000000'),
  ]);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return Buffer.concat([data.subarray(0, 33), chunk, data.subarray(33)]);
}

function read(name, bytes) {
  const reader = new Reader({ file: join(scratch({ [name]: bytes }), 'a.md'), report: SILENT });
  return compiled(`![A flag](${name})`, { parse: parseMarkdown, readImage: reader.image });
}
const assetOf = (name, bytes) => [...read(name, bytes).document.assets.values()][0];

test.each(SHOWN)('orientation %s is shown as %s', (value, shown) => {
  const stored = jpegWith(tiff(value));
  const photo = assetOf('a.jpg', stored);
  expect(stored.equals(photo.bytes)).toBe(true);
  expect(`${photo.width}x${photo.height}`).toBe(shown.split(' ')[0]);
  expect(describePixels(jpeg.decode((photo.upright?.() ?? photo).bytes))).toBe(shown);
  const drawing = assetOf('a.png', pngWith(tiff(value)));
  expect(describePixels(PNG.sync.read(Buffer.from(drawing.bytes)))).toBe(shown);
});

test('a browser shows a WebP image upright in every orientation', {
  tags: 'slow',
}, async (context) => {
  const page = await browserPage(context);
  const address = ({ mediaType, bytes }) =>
    `data:${mediaType};base64,${Buffer.from(bytes).toString('base64')}`;
  const draw = (source) =>
    page.evaluate(async (src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      const { width, height } = image;
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      const pen = canvas.getContext('2d');
      pen.drawImage(image, 0, 0);
      const data = [...pen.getImageData(0, 0, width, height).data];
      return { width, height, data, webp: canvas.toDataURL('image/webp').split(',')[1] };
    }, address(source));
  const plain = await draw({ mediaType: 'image/png', bytes: pngWith(tiff(1)) });
  for (const [value, shown] of SHOWN) {
    const exif = [Buffer.from('EXIF'), Buffer.of(tiff(value).length, 0, 0, 0), tiff(value)];
    const webp = Buffer.concat([Buffer.from(plain.webp, 'base64'), ...exif]);
    webp.writeUInt32LE(webp.length - 8, 4);
    webp[20] |= 0x08;
    expect(describePixels(await draw(assetOf('a.webp', webp))), value).toBe(shown);
  }
});

test('EXIF data that is cut short turns nothing', () => {
  for (let length = 0; length < 22; length++)
    expect(assetOf('a.jpg', jpegWith(tiff(6).subarray(0, length))).width).toBe(32);
});

async function write(format, bytes = jpegWith(tiff(6))) {
  const { document, report, messages } = read('a.jpg', bytes);
  const files = await format(document, { report, name: 'a', options: {} });
  return { files, messages, photo: [...document.assets.values()][0] };
}

test('HTML has the file as it is, and states its upright size', async () => {
  const { files, photo } = await write(toHtml);
  expect(files[0].content).toMatch(/<img[^>]* width="16" height="32"/);
  expect(files[1].content).toBe(photo.bytes);
});

test.for(Object.entries({ toDocbook, toLatex, toContext, toTexinfo }))(
  '%s names an upright copy beside it',
  async ([, format]) => {
    const { files } = await write(format);
    expect(files[0].content).toContain(files[1].path.replace('.jpg', ''));
    expect(describePixels(jpeg.decode(files[1].content))).toBe('16x32 brkg');
  },
);

test.for(Object.entries({ toEpub, toOdt, toFb2 }))(
  '%s holds an upright copy',
  async ([, format]) => {
    const { files, photo } = await write(format);
    const [{ content }] = files;
    // A zip stores a JPEG as it is, and FictionBook in base64.
    const held =
      format === toFb2 ? Buffer.from(/<binary.*?>(.*?)</s.exec(content)[1], 'base64') : content;
    expect(Buffer.from(held).includes(photo.upright().bytes)).toBe(true);
  },
);

test('a photo that cannot be decoded is kept, with a warning', async () => {
  const lossless = jpegWith(tiff(6));
  lossless[lossless.indexOf(hex('ffc401'), 100) + 1] = 0xcc;
  const { files, messages } = await write(toDocbook, lossless);
  expect(lossless.equals(files[1].content)).toBe(true);
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(['turned-image']);
});

test("a certificate has the digest of the author's file", () => {
  const stored = pngWith(tiff(6));
  const cwd = scratch({ 'a.md': '![A flag](a.png)\n', 'a.png': stored });
  const { stdout } = pincite(['convert', 'a.md', '-t', 'digest'], { cwd });
  expect(stdout).toContain(createHash('sha256').update(stored).digest('hex'));
});
