import { toHtml, toHtmlSegments } from '@pincite/format-html';
import {
  checkFormat,
  generatedSampleWithKinds,
  kindSamples,
  samples,
  writeSample,
} from '@pincite/testing';
import { need, run, scratch } from 'test-support';
import { expect, test } from 'vitest';
import jar from 'vnu-jar';
import { readPages } from '../../../tools/test-support/pages.js';

const FORMATS = Object.entries({ html: toHtml, 'html-segments': toHtmlSegments });

test.for(FORMATS)('%s conforms', ([, format]) =>
  checkFormat(format, {
    kinds: true,
    read: (files) => readPages(files.filter(({ path }) => path.endsWith('.html'))),
  }),
);

test('the Nu HTML checker accepts every page of the samples', { tags: 'slow' }, async (context) => {
  const java = need(context, 'java');
  const files = {};
  for (const [name, format] of FORMATS) {
    for (const sample of [
      ...samples,
      ...kindSamples,
      ...[1, 2, 3, 4, 5, 6, 7, 8].map(generatedSampleWithKinds),
    ]) {
      for (const { path, content } of await writeSample(format, sample))
        files[`${name}/${path}`] = content;
    }
  }
  const args = ['-XX:TieredStopAtLevel=1', '-jar', jar, '--errors-only', '--skip-non-html', '.'];
  const { stderr, status } = run(java, args, { cwd: scratch(files) });
  expect(stderr).toBe('');
  expect(status).toBe(0);
});
