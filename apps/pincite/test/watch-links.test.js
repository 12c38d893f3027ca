import { renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch, serving } from 'test-support';
import { expect, test } from 'vitest';

test('--watch sees an edit behind symbolic links, and a link that is pointed elsewhere', async () => {
  const cwd = scratch({
    'tides.ssm': ':A~ Tides\n\n1~ One\n\n<< part.ssi\n',
    '.store/first/part.ssi': 'Low water.\n',
    '.store/second/part.ssi': 'Neap tides.\n',
  });
  symlinkSync('first', join(cwd, '.store/current'));
  symlinkSync('.store/current/part.ssi', join(cwd, 'part.ssi'));
  const { url } = await serving(cwd, ['--watch', '-f', 'text']);
  const text = async () => (await fetch(`${url}en/txt/tides.txt`)).text();

  writeFileSync(join(cwd, '.store/first/part.ssi'), 'High water.\n');
  await expect.poll(text, { timeout: 30_000 }).toContain('High water.');
  symlinkSync('second', join(cwd, '.store/next'));
  renameSync(join(cwd, '.store/next'), join(cwd, '.store/current'));
  await expect.poll(text, { timeout: 30_000 }).toContain('Neap tides.');
});
