import { need, ROOT, run } from 'test-support';
import { expect, test } from 'vitest';
import { CASES } from '../fuzz/hostile-cases.js';
import { EXTENSIONS } from '../fuzz/markups.js';
import { mutate, randomFrom } from '../fuzz/mutate.js';
import { Sandbox } from '../fuzz/sandbox.js';

/** Of processor time. Far above what any machine needs, and far below what a quadratic pass takes. */
const CAP = '20';
/** The cap judges each document. A hundred of them may take minutes on a busy machine. */
const timeout = 10 * 60_000;

const tool = (name, ...args) =>
  run(process.execPath, [`tools/fuzz/${name}.js`, ...args], { cwd: ROOT });

test('a seed decides the damage', () => {
  const sample = { markup: 'sisu', content: '1~ One\n\nSome *{ words }*, 12 of them.\n'.repeat(9) };
  const damaged = (seed) => mutate(sample, sample.content, randomFrom(seed));
  expect(damaged(1)).toBe(damaged(1));
  expect(new Set([sample.content, damaged(1), damaged(2)]).size).toBe(3);
});

test('the sandbox ends a step that is past its cap', async () => {
  const sandbox = new Sandbox(0);
  const content = '*a* word\n\n'.repeat(200_000);
  const { faults } = await sandbox.run({ file: 'a.md', content, formats: 'quick' });
  expect(faults).toEqual(['reading: took over 0 s']);
});

test('damaged documents crash no parser and no format', { tags: 'slow' }, (context) => {
  need(context, 'makeinfo');
  const { stdout, stderr } = tool('fuzz', '--runs', '108');
  expect(stdout + stderr).toMatch(/^108 texts, \d\d+ read, 0 kinds of fault\n$/);
});

test.for(Object.keys(EXTENSIONS))(
  'hostile %s stays under the caps',
  { timeout, tags: 'slow' },
  (markup) => {
    const count = CASES.filter((each) => each.markup === markup).length;
    const { stdout, stderr } = tool('hostile', '--seconds', CAP, `^${markup} `);
    expect(stdout + stderr).toBe(`${count} documents, 0 with faults\n`);
  },
);
