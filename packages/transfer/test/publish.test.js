import { chmodSync, readdirSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join, relative } from 'node:path';
import { publish } from '@pincite/transfer';
import { need, scratch } from 'test-support';
import { expect, onTestFinished, test, vi } from 'vitest';

/** rsync's other end runs as it does under ssh: through a shell, in the home folder. */
function farEnd(context) {
  need(context, 'rsync');
  const folder = scratch({
    'site/a.html': 'A',
    'home/own.txt': 'Mine',
    ssh: '#!/bin/sh\nshift; cd "$HOME" && exec sh -c "$*"\n',
  });
  chmodSync(join(folder, 'ssh'), 0o755);
  vi.stubEnv('RSYNC_RSH', join(folder, 'ssh'));
  vi.stubEnv('HOME', join(folder, 'home'));
  onTestFinished(vi.unstubAllEnvs);
  return { site: join(folder, 'site'), home: join(folder, 'home') };
}

test.for(['~/www', '~/my site; $x', 'www'])(
  'host:%s is in the home folder',
  async (path, context) => {
    const { site, home } = farEnd(context);
    await publish({ site, destination: `host:${path}`, delete: true });
    const name = path.replace('~/', '');
    expect(readdirSync(home, { recursive: true }).sort()).toEqual(
      [name, `${name}/a.html`, 'own.txt'].sort(),
    );
  },
);

test("host:~name/ is in that user's home folder", async (context) => {
  const { site, home } = farEnd(context);
  const { username, homedir } = userInfo();
  await publish({ site, destination: `host:~${username}/${relative(homedir, home)}/www` });
  expect(readdirSync(join(home, 'www'))).toEqual(['a.html']);
  await expect(publish({ site, destination: 'host:~name/$(x)' })).rejects.toThrow('a shell');
});

test.for([
  'host:',
  'host:~',
  'host:~/',
  'host:~name',
  'host:/',
  'host://.',
  'host:..',
  'host:www/..',
  'host:www/../.',
  'host:~/www/../',
  'host:/srv/../etc',
  'host:/home/name/',
  'host:/root',
  'host:*',
  'me@[::1]:www/..',
])('--delete is refused for %s', async (destination, context) => {
  const { site } = farEnd(context);
  await expect(publish({ site, destination, delete: true, dryRun: true })).rejects.toThrow(
    'could empty more than a site',
  );
});
