/** @module-tag slow */
import { toPdf, toSlidesPdf } from '@pincite/format-pdf';
import { checkFormat, samples } from '@pincite/testing';
import { test } from 'vitest';
import { opened } from './poppler.js';

/** Extraction reorders these scripts. */
const ignore = /[\u0590-\u08ff\u0900-\u0dff]/;

/** The head of a slide that runs on repeats its title, which the suite would take for the passage. */
const BELOW_HEAD = ['-x', '0', '-y', '40', '-W', '800', '-H', '410'];

const readerFor =
  (testContext, area = []) =>
  (files) => {
    const pdf = opened(testContext, files[0].content);
    const jumps = Buffer.from(files[0].content)
      .toString('latin1')
      .matchAll(/\/GoTo \/D \((\w+)\)/g);
    return {
      text: pdf.pages(...area).join('\n'),
      anchors: pdf.destinations().map(({ name }) => name),
      links: [...jumps].map(([, name]) => name),
      complaints: pdf.complaints,
    };
  };

test('pdf conforms', { timeout: 120_000 }, (context) =>
  checkFormat(toPdf, { read: readerFor(context), ignore, kinds: true, runs: 8 }),
);

test('pdf conforms in narrow columns', { timeout: 120_000 }, (context) =>
  checkFormat(toPdf, {
    read: readerFor(context),
    ignore,
    options: { paper: 'a5', orientation: 'landscape' },
    samples: samples.filter(({ name }) => ['every-node', 'structure'].includes(name)),
    runs: 3,
    seed: 100,
  }),
);

test('slides-pdf conforms', { timeout: 120_000 }, (context) =>
  checkFormat(toSlidesPdf, { read: readerFor(context, BELOW_HEAD), ignore, runs: 3, seed: 200 }),
);
