import { toEpub } from '@pincite/format-epub';
import { parseMarkdown } from '@pincite/parse-markdown';
import { strFromU8, unzipSync } from 'fflate';
import { compiled } from 'test-support';
import { expect, test } from 'vitest';

async function packageDocument(text, image) {
  const readImage = () => ({ name: 'a', width: 1, height: 1, ...image });
  const { document, report } = compiled(text, { parse: parseMarkdown, readImage });
  const [{ content }] = await toEpub(document, { report, name: 'test', options: {} });
  return strFromU8(unzipSync(content)['EPUB/package.opf']);
}

test.each([
  ['2026-02-30', undefined, '1970-01-01T00:00:00Z'],
  ['2026-13', undefined, '1970-01-01T00:00:00Z'],
  ['2026-06', '2026-06', '2026-06-01T00:00:00Z'],
  ['2026-06-14 12:00 +0200', '2026-06-14', '2026-06-14T10:00:00Z'],
])('the date %s is stated only if the calendar has it', async (date, published, modified) => {
  const opf = await packageDocument(`---\ndate: ${date}\n---\n\nText.`);
  expect(/<dc:date>(.*?)</.exec(opf)?.[1]).toBe(published);
  expect(opf).toContain(`"dcterms:modified">${modified}<`);
});

const FRAME = '\x21\xf9\x04\0\0\0\0\0\x2c\0\0\0\0\x01\0\x01\0\0\x02\x02\x44\x01\0';
const gif = (frames) => `GIF89a\x01\0\x01\0\x80\0\0\0\0\0\xff\xff\xff${FRAME.repeat(frames)};`;
const png = (chunk) => `\x89PNG\r\n\x1a\n\0\0\0\0IHDR....\0\0\0\0${chunk}....`;
const webp = (flags) => `RIFF....WEBPVP8X\n\0\0\0${flags}`;

test.each([
  ['image/gif', gif(1), gif(2)],
  ['image/png', png('IDAT'), png('acTL')],
  ['image/webp', webp('\x10'), webp('\x12')],
  ['image/svg+xml', '<svg><circle/></svg>', '<svg><circle><set/></circle></svg>'],
  ['image/svg+xml', '<svg><style/></svg>', '<svg><style>@keyframes a {}</style></svg>'],
])('a still %s is no hazard, and of one that moves nothing is claimed', async (...row) => {
  const [mediaType, still, moving] = row;
  const hazards = async (content) => {
    const bytes = Buffer.from(content, 'latin1');
    const opf = await packageDocument('![A lamp](a)', { mediaType, bytes });
    return opf.match(/(?<=accessibilityHazard">)\w+/g);
  };
  expect(await hazards(still)).toEqual(['none']);
  expect(await hazards(moving)).toEqual([
    'unknownFlashingHazard',
    'unknownMotionSimulationHazard',
    'noSoundHazard',
  ]);
});
