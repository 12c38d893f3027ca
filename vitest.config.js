import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { embedAssets } from './tools/embed/vitest-plugin.js';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  plugins: [embedAssets],
  // Tests of a package see its neighbours' source, so they need no build between edits.
  resolve: {
    alias: [
      {
        find: 'test-support',
        replacement: fileURLToPath(new URL('tools/test-support/index.js', import.meta.url)),
      },
      { find: /^@pincite\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@pincite\/([\w-]+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.js', 'tools/{,release/}test/*.test.js'],
    // Tests that take long have the tag `slow`, and run only with TEST_ALL, as in CI.
    tags: [{ name: 'slow', description: 'Left out of a plain npm test' }],
    tagsFilter: process.env.TEST_ALL ? undefined : ['!slow'],
    reporters: ['default', './tools/tally-reporter.js'],
    // One more than the cores, since many tests wait for a lock, a server or the network.
    maxWorkers: availableParallelism() + 1,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
