import { toInfo, toTexinfo } from '@pincite/format-texinfo';
import { checkFormat } from '@pincite/testing';
import { need, run, scratch, written } from 'test-support';
import { expect, onTestFinished, test, vi } from 'vitest';
import { writtenKinds } from '../../../tools/test-support/kinds.js';

test(
  'conforms, as makeinfo reads it',
  { tags: 'slow' },
  async (context) => {
    const makeinfo = need(context, 'makeinfo');
    const read = ([{ content }]) => {
      const cwd = scratch({ 'sample.texi': content });
      // Without `--disable-encoding`, straight quotes are shown as curly ones.
      const args = ['--no-split', '--disable-encoding', '-o', '-', 'sample.texi'];
      const { stdout, stderr } = run(makeinfo, args, { cwd });
      const [nodes] = stdout.split('\nTag Table:');
      return {
        text: nodes.replace(/\*note o\w+::|^File: .*/gim, ''),
        anchors: [...stdout.matchAll(/^Ref: ([ou]\w+)\x7f/gm)].map(([, id]) => id),
        complaints: stderr.split('\n').filter(Boolean),
      };
    };
    await checkFormat(toTexinfo, { read, kinds: true, runs: 8 });
  },
  120_000,
);

test('repeated and punctuated titles get nodes of their own', async () => {
  const { content } = await written(
    toTexinfo,
    '1~ Top\n\n1~ A: b, (c)\n\n1~ A b c\n\n1~ ?!\n\n1~ o1',
  );
  expect(content).toContain('* Top-2::\n* A b c::\n* A b c-2::\n* Section::\n* o1-2::');
});

test('an Info file has the text, the index and the rights', async (context) => {
  need(context, 'makeinfo');
  const source = '@title: Tide\n\n@rights:\n :license: CC0\n\n1~ Ebb\n\nLow.\n={ water:low }';
  const { files, content, messages } = await written(toInfo, source, {}, { name: '-$(a) b' });
  expect(files.map(({ path }) => path)).toEqual(['-$(a) b.info']);
  expect(content).toMatch(/Node: Ebb.*Low\. +\[2\].*\* water, low, 2:.*CC0/s);
  expect(messages).toEqual([]);
});

test('without makeinfo, the error says what to install', async () => {
  vi.stubEnv('PATH', scratch());
  onTestFinished(() => vi.unstubAllEnvs());
  await expect(written(toInfo, 'Text.')).rejects.toMatchObject({
    ruleId: 'missing-program',
    message: expect.stringContaining('Install GNU Texinfo'),
  });
});

test('a grave accent in a heading stays one, without a complaint from makeinfo', async (context) => {
  need(context, 'makeinfo');
  const { content, messages } = await written(toInfo, "1~ The `ebb' flag\n\nText.");
  expect(Buffer.from(content).toString()).toContain('The `ebb');
  expect(messages).toEqual([]);
});

test('formulas are readable, and lists keep their numbers and stand in cells', async (context) => {
  need(context, 'makeinfo');
  const { content, rules } = await writtenKinds(toInfo);
  const text = Buffer.from(content).toString().replace(/\s+/g, ' ');
  for (const words of ['h = (a + b)/2', '• the quay', '5. fires']) expect(text).toContain(words);
  expect(rules).toEqual(['plain-fallback', 'plain-fallback']);
});
