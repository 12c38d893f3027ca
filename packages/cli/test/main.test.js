// These tests call the source. The others in this folder run the commands in the built compiler.
import { join } from 'node:path';
import { main } from '@pincite/cli';
import text from '@pincite/format-text/plugin';
import sisu from '@pincite/parse-sisu/plugin';
import { scratch } from 'test-support';
import { expect, test, vi } from 'vitest';

async function runMain(...argv) {
  const printed = { stdout: '', stderr: '' };
  const spies = Object.keys(printed).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((chunk) => {
      printed[name] += Buffer.from(chunk).toString();
      return true;
    }),
  );
  try {
    const status = await main(argv, { version: '7.8.9', plugins: [sisu, text] });
    return { status, ...printed };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

test('a compiler has the version and the formats that it is given, and no others', async () => {
  const file = join(scratch({ 'a.sst': ':A~ Tides\n\nThe harbour dries.' }), 'a.sst');
  expect(await runMain('--version')).toEqual({ status: 0, stdout: '7.8.9\n', stderr: '' });
  expect(await runMain('convert', file, '-t', 'text')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('The harbour dries.'),
  });
  expect(await runMain('convert', file, '-t', 'html')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('html'),
  });
});

test('a compiler without an installation has no --plugin', async () => {
  expect(await runMain('formats', '--plugin', './mine')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("unknown option '--plugin'"),
  });
});
