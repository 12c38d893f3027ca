import { readFileSync } from 'node:fs';
import { need, run, scratch } from 'test-support';
import { expect, test } from 'vitest';
import jar from 'vnu-jar';
import { markupOf, mathmlOf } from './support.js';

test('the Nu checker accepts the MathML', { tags: 'slow' }, (context) => {
  const sources = readFileSync(new URL('gallery.tex', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  const body = sources.map((source) => markupOf(mathmlOf(source))).join('\n');
  const cwd = scratch({ 'math.html': `<!doctype html><html lang="en"><title>T</title>${body}` });
  const { stderr, status } = run(
    need(context, 'java'),
    ['-jar', jar, '--errors-only', 'math.html'],
    { cwd },
  );
  expect([stderr, status]).toEqual(['', 0]);
});
