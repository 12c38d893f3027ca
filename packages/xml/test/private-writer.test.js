// `src/write.ts` uses a private class of xmlbuilder2, which any release of it may change.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };

const { resolve } = createRequire(import.meta.url);

test('the version of xmlbuilder2 is exact', () => {
  expect(manifest.dependencies.xmlbuilder2).toMatch(/^\d+\.\d+\.\d+$/);
});

test('the private writer is the one that write.ts was written for', () => {
  const hash = createHash('sha256');
  for (const name of ['BaseCBWriter', 'XMLCBWriter'])
    hash.update(readFileSync(resolve(`xmlbuilder2/lib/writers/${name}.js`)));
  const advice =
    'Check that it still escapes nothing and adds no white space, then record its hash';
  expect(hash.digest('hex'), advice).toBe(
    '52aa8572a4812a53c6f6ead478344f76b2fd3b30f5bc648f8601f3df36e62077',
  );
});
