/** @module-tag slow */
import { toContext, toLatex, toSlides } from '@pincite/format-latex';
import { checkFormat, samples } from '@pincite/testing';
import { test } from 'vitest';
import { typeset } from './engines.js';

/** A PDF gives these scripts back in the order of their glyphs; TeX has no font for emoji. */
const ignore = /[\u0590-\u0dff]|\p{Extended_Pictographic}/u;
const named = (...names) => samples.filter(({ name }) => names.includes(name));

test('latex conforms, as XeLaTeX sets it', async (context) => {
  const read = (files) => typeset(context, 'xelatex', files);
  await checkFormat(toLatex, { read, kinds: true, ignore, runs: 2 });
}, 240_000);

test('slides conform, as XeLaTeX sets them', async (context) => {
  const read = (files) => typeset(context, 'xelatex', files);
  await checkFormat(toSlides, { read, ignore, runs: 0, samples: named('every-node', 'structure') });
}, 240_000);

test('context conforms, as ConTeXt sets it', async (context) => {
  const read = (files) => typeset(context, 'context', files);
  const chosen = named('every-node', 'characters', 'structure');
  await checkFormat(toContext, { read, ignore, runs: 0, samples: chosen });
}, 240_000);
