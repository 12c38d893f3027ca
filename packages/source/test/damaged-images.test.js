import { join } from 'node:path';
import { Reader } from '@pincite/source';
import { samples } from '@pincite/testing';
import { compiled, scratch } from 'test-support';
import { expect, test } from 'vitest';

const assets = [
  ...samples
    .find(({ name }) => name === 'images')
    .document()
    .assets.values(),
];
const svg = (content, attributes = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:l="http://www.w3.org/1999/xlink" width="9" height="9" ${attributes}>${content}</svg>`;
const html = (content) =>
  svg(`<foreignObject><div xmlns="http://www.w3.org/1999/xhtml">${content}</div></foreignObject>`);

function read(content) {
  const warnings = [];
  const report = { warn: (ruleId) => warnings.push(ruleId) };
  const asset = new Reader({ file: 'book.sst', report }).image(
    `data:;base64,${Buffer.from(content).toString('base64')}`,
  );
  return { asset, warnings };
}

test.for(assets)('$name is read whole, and refused wherever it is cut', ({ bytes, mediaType }) => {
  expect(read(bytes).asset.mediaType).toBe(mediaType);
  for (let length = 0; length < bytes.length; length++) {
    expect(read(bytes.subarray(0, length)), `${length} bytes`).toEqual({ warnings: ['bad-image'] });
  }
});

test('a PNG with one wrong byte becomes its description', () => {
  const bytes = Uint8Array.from(assets.find(({ mediaType }) => mediaType === 'image/png').bytes);
  bytes[50] ^= 1;
  const warnings = [];
  const report = { warn: (_, reason) => warnings.push(reason) };
  const reader = new Reader({ file: join(scratch({ 'chart.png': bytes }), 'book.sst'), report });
  const { document } = compiled('{ chart.png "The approaches" }image', { readImage: reader.image });
  expect(document.passages[0].node.children).toMatchObject([
    { type: 'text', value: 'The approaches' },
  ]);
  expect(warnings).toEqual([expect.stringMatching(/chart.png.*damaged/)]);
});

test.for([
  svg('<g>'),
  svg('&nbsp;'),
  svg('<x:g/>'),
  '<svg width="9" height="9"/>',
  `<!DOCTYPE svg [<!ENTITY x SYSTEM "other.txt">]>${svg('&x;')}`,
  `<!DOCTYPE svg [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>${svg('&b;')}`,
])('%s is damaged', (content) => expect(read(content)).toEqual({ warnings: ['bad-image'] }));

test.for([
  svg('<script>alert(1)</script>'),
  svg('<s:script xmlns:s="http://www.w3.org/2000/svg"/>'),
  svg('', 'onload="alert(1)"'),
  svg('<a l:href="&#106;avascript:alert(1)"/>'),
  svg('<a><set attributeName="href" to="javascript:alert(1)"/></a>'),
  svg('<image href="https://example.org/a.png"/>'),
  svg('<image l:href="../a.png"/>'),
  svg('<use href="data:image/svg+xml,x"/>'),
  svg('<style>@im<![CDATA[port]]> "a.css";</style>'),
  svg('<g style="fill: \\75rl(a.svg)"/>'),
  html('<embed/>'),
  `<?xml-stylesheet href="a.xsl"?>${svg('')}`,
])('%s is unsafe', (content) => expect(read(content)).toEqual({ warnings: ['unsafe-image'] }));

test.for([
  svg('<use l:href="#a" fill="url( \'#b\' )"/><image href="data:image/png;base64,AA=="/>'),
  svg('<a href="https://example.org/"><text>A &amp; B</text></a>'),
  html('<b>Label</b>'),
  `<!-- ${'licence '.repeat(300)} -->${svg('')}`,
])('harmless drawing %# is kept as it is', (content) => {
  expect(Buffer.from(read(content).asset.bytes).toString()).toBe(content);
});

test('a DOCTYPE is taken out, and the text becomes UTF-8', () => {
  const doctype =
    '<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [<!ENTITY ink "red">]>';
  const old = `<?xml version="1.0" encoding="ISO-8859-1"?>${doctype}${svg('<text fill="&ink;">é</text>')}`;
  expect(Buffer.from(read(Buffer.from(old, 'latin1')).asset.bytes).toString()).toBe(
    `<?xml version="1.0" encoding="UTF-8"?>${svg('<text fill="red">é</text>')}`,
  );
});

test.for([
  'viewBox="0,0,30,40"',
  'viewBox=" 0  0, 30\n40"',
  'width = \'30\' height = "40"',
  'aria-label="a > b" width="30" height="40"',
])('the size of an SVG image is read from %j', (attributes) => {
  const { asset } = read(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}/>`);
  expect(asset).toMatchObject({ width: 30, height: 40 });
});
