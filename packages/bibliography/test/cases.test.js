import { casesIn } from 'test-support';
import { expect, test } from 'vitest';
import { read } from './support.js';

const cases = ['.bib', '.json', '.yaml'].flatMap((extension) =>
  casesIn(new URL('cases', import.meta.url), extension, `${extension}.txt`),
);

test.for(cases)('$file', async ({ file, input, expected }) => {
  const { texts, warnings } = read('[@a; @b]', { files: { [file]: input }, head: 'nocite: "@*"' });
  await expect(`${[...texts, ...warnings].join('\n')}\n`).toMatchFileSnapshot(expected);
});
