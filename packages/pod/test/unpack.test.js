import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { toZip } from '@pincite/zip';
import { need, run, scratch } from 'test-support';
import { expect, test } from 'vitest';
import { unpack } from '../src/unpack.js';

const LIMITS = { maxBytes: 20_000 };
const zipOf = (files) =>
  Buffer.from(toZip(Object.entries(files).map(([path, content]) => ({ path, content }))));
const withManifest = (manifest) =>
  zipOf({ 'pincite.pod.json': JSON.stringify({ version: 1, ...manifest }), 'a.md': 'A' });

/** Changes a field of the first entry in the central directory. */
function restated(zip, offset, value) {
  zip.writeUInt32LE(value, zip.indexOf('PK\x01\x02') + offset);
  return zip;
}

test.for([
  ['a way up', zipOf({ 'a/../../b': '' }), 'points outside'],
  ['a way up on Windows', zipOf({ '..\\b': '' }), 'points outside'],
  ['an absolute path', zipOf({ '/b': '' }), 'points outside'],
  ['a drive', zipOf({ 'C:b': '' }), 'points outside'],
  ['a link', restated(zipOf({ a: 'b' }), 38, 0o120777 * 0x10000), 'is a link'],
  ['a repeated name', zipOf({ a: '', './a': '' }), 'two entries'],
  ['too much', zipOf({ a: 'x'.repeat(15_000), b: 'x'.repeat(15_000) }), '--max-bytes'],
  ['an understated size', restated(zipOf({ a: 'x'.repeat(50_000) }), 24, 9), 'too many bytes'],
  ['a wrong checksum', restated(zipOf({ a: 'x' }), 16, 1), 'is damaged'],
  ['its end cut off', zipOf({ a: 'x' }).subarray(0, 40), 'cannot be unpacked'],
  ['no archive', Buffer.from('text'), 'neither a zip'],
  ['a newer version', withManifest({ version: 2 }), 'upgrade Pincite'],
  ['a document outside', withManifest({ documents: [{ file: '../a.md' }] }), 'not in the pod'],
])('a pod with %s is refused', async ([, bytes, reason]) => {
  await expect(unpack(bytes, LIMITS)).rejects.toThrow(reason);
});

test('a tar.xz is read whole, and has the same bounds', async (context) => {
  need(context, 'xz');
  const text = Array.from({ length: 60_000 }, (_, at) => at).join(' ');
  const cwd = scratch({ 'in/a': text });
  const packed = (...args) => {
    run('tar', ['cJPf', 'pod.txz', ...args], { cwd });
    return readFileSync(join(cwd, 'pod.txz'));
  };
  const roomy = { maxBytes: 1e6 };
  expect(Buffer.from((await unpack(packed('in'), roomy)).files[0].content).toString()).toBe(text);
  await expect(unpack(packed('in'), LIMITS)).rejects.toThrow('--max-bytes');
  await expect(unpack(packed('-C', 'in', '../in/a'), roomy)).rejects.toThrow('points outside');
  await expect(unpack(packed('in').subarray(0, 900), roomy)).rejects.toThrow('cannot be unpacked');
});
