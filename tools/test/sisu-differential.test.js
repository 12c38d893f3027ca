import { existsSync } from 'node:fs';
import { need, ROOT, run } from 'test-support';
import { expect, test } from 'vitest';
import { difference } from '../sisu-differential/compare.js';
import { probeFrom } from '../sisu-differential/generate.js';
import { shrink } from '../sisu-differential/shrink.js';
import { SISU } from '../sisu-differential/sisu.js';

test('a seed decides the probe', () => {
  expect(probeFrom(1)).toBe(probeFrom(1));
  expect(probeFrom(1)).not.toBe(probeFrom(2));
});

test('a moved number, word or note is a difference', () => {
  const passage = (number, text, marks = []) => ({ number, text, held: text, marks });
  const theirs = [passage(1, 'w0w', [1]), passage(2, 'w1w')];
  const against = (...ours) => difference('W', theirs, ours);
  expect(against(...theirs)).toBeUndefined();
  expect(against(passage(1, 'w0w w1w', [1]))).toBe('SiSU counts to 2 and Pincite to 1');
  expect(against(passage(1, 'w0w w1w', [1]), passage(2, ''))).toContain('only Pincite has w1w');
  expect(against(theirs[0], passage(2, ''))).toContain('only SiSU has w1w');
  expect(against(passage(1, 'w0w', [2]), theirs[1])).toContain('notes');
  expect(difference('W', [], theirs)).toBe('SiSU reads past the end of the probe');
});

test('a block may keep words that SiSU drops only with a warning', () => {
  const theirs = { number: 1, text: 'w1w', marks: [] };
  const ours = { ...theirs, type: 'code', text: 'w0w w1w', held: 'w0w w1w' };
  expect(difference('W', [theirs], [ours])).toContain('only Pincite has w0w');
  expect(difference('W', [theirs], [{ ...ours, isRescued: true }])).toBeUndefined();
});

test('a difference shrinks to its cause', () => {
  const differing = (probes) => probes.filter((probe) => /^#$/m.test(probe));
  expect(shrink(['W *{W}*\n\n#\n\n_* W', '#\n\nW'], differing)).toEqual(['#']);
});

test('odd texts get the numbers that SiSU gives them', { tags: 'slow' }, (context) => {
  need(context, 'ruby');
  if (!existsSync(SISU)) context.skip('needs sisu');
  const args = ['tools/sisu-differential/differential.js', '--seed', '1', '--probes', '80'];
  const { stdout, stderr } = run(process.execPath, args, { cwd: ROOT });
  expect(stdout + stderr).toMatch(/^80 probes: [5-8]\d the same, .* 0 unexplained\n$/);
});
