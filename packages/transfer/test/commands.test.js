import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { need, PINCITE, pincite, scratch } from 'test-support';
import { expect, onTestFinished, test } from 'vitest';

/** Each route is a file's content, or a function that answers. */
async function serve(routes) {
  const requests = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    const route = routes[url];
    if (typeof route === 'function') route(response);
    else response.writeHead(route ? 200 : 404).end(route);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, requests };
}

const redirect = (location) => (response) => response.writeHead(302, { location }).end();

/** The server is on this thread, so the compiler must not block it. */
const compile = (args, cwd) =>
  new Promise((resolve) => {
    execFile(process.execPath, [PINCITE, ...args], { cwd }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });

test('a document from a URL fetches its parts only when allowed, and only from its site', async () => {
  const other = await serve({});
  const { origin, requests } = await serve({
    '/a.ssm': redirect('/books/a.ssm'),
    '/books/a.ssm': `:A~ A\n\n1~ One\n\n<< p.ssi\n\n{${other.origin}/i.png}image\n`,
    '/books/p.ssi': 'A part.\n\n<< ../q.ssi\n',
    '/q.ssi': 'A deeper part.\n',
    '/b.ssm': ':A~ B\n\n<< away.ssi\n',
    '/away.ssi': redirect(`${other.origin}/away.ssi`),
  });
  const convert = (name, ...flags) => compile(['convert', origin + name, '-t', 'text', ...flags]);
  expect((await convert('/a.ssm')).stderr).toMatch(/^http:\S+\/books\/a.ssm:5.*--allow-fetch/);
  expect(requests).toEqual(['/a.ssm', '/books/a.ssm']);
  expect((await convert('/a.ssm', '--allow-fetch')).stdout).toMatch(/A part.*A deeper part/s);
  expect((await convert('/b.ssm', '--allow-fetch')).stderr).toContain('leads to another site');
  expect(other.requests).toEqual([]);
});

test('each limit names its flag, and the other URLs are still built', {
  tags: 'slow',
}, async () => {
  const cwd = scratch({ 'packed.md': '# Packed\n' });
  pincite(['convert', 'packed.md', '-t', 'pod', '-o', 'pod.zip'], { cwd });
  const routes = {
    '/slow.md': (response) => response.write('# Slow'),
    '/large.md': 'x'.repeat(3000),
    '/loop.md': redirect('/loop.md'),
    '/broken.md': (response) => response.writeHead(500).end(),
    '/missing.md': undefined,
    '/good.md?token=1': '# Good\n',
    '/download': readFileSync(join(cwd, 'pod.zip')),
  };
  const { origin } = await serve(routes);
  const urls = Object.keys(routes).map((path) => origin + path);
  const limits = ['--max-bytes', '2000', '--max-fetch-seconds', '4', '--max-redirects', '2'];
  const { status, stderr } = await compile(['build', ...urls, '-f', 'text', ...limits], cwd);
  expect(stderr).toMatch(/slow.md error .*limit of 4; --max-fetch-seconds/);
  expect(stderr).toMatch(/large.md error .*limit of 2000; --max-bytes/);
  expect(stderr).toMatch(/loop.md error .*limit of 2; --max-redirects/);
  expect(stderr).toMatch(/broken.md error .*answers 500/);
  expect(stderr).toMatch(/missing.md error .*no such file/);
  expect(status).toBe(1);
  expect(readdirSync(join(cwd, '_site/en/txt'))).toEqual(['good.txt', 'packed.txt']);
});

const SITE = { '_site/en/a b.html': 'A', '_site/.pincite/entry': '', 'far; $x/old.html': 'Old' };
const listing = (folder) => readdirSync(folder, { recursive: true }).sort();

test.for(['rsync', 'scp'])(
  '%s publishes all but the cache, and deletes nothing',
  (name, context) => {
    need(context, name);
    const cwd = scratch(SITE);
    const publish = (...flags) =>
      pincite(['publish', 'far; $x', '--with', name, ...flags], { cwd });
    expect(publish('--dry-run').stdout).toBe('send en/a b.html\n');
    expect(listing(join(cwd, 'far; $x'))).toEqual(['old.html']);
    expect(publish().status).toBe(0);
    expect(listing(join(cwd, 'far; $x'))).toEqual(['en', 'en/a b.html', 'old.html']);
  },
);

test('publish deletes when asked, and refuses what would do harm', (context) => {
  need(context, 'rsync');
  const cwd = scratch(SITE);
  const publish = (...args) => pincite(['publish', ...args], { cwd });
  expect(publish('far; $x', '--delete').stdout).toContain('delete old.html');
  expect(existsSync(join(cwd, 'far; $x/old.html'))).toBe(false);
  expect(publish('--', '--version').stderr).toContain('is no destination');
  expect(publish('.', '--delete').stderr).toContain('would remove your own files');
  expect(publish('far', '--delete', '--with', 'scp').status).toBe(2);
  expect(publish('far', '-o', 'unbuilt').stderr).toContain('build it first');
});
