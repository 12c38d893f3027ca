// Faults of a process: no memory, a pause, damaged compiled code. None may harm other work.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { need, PINCITE, pincite, ROOT, run, scratch } from 'test-support';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const isLinux = process.platform === 'linux';

test.runIf(isLinux)(
  'a PDF that needs more memory than there is fails alone',
  { tags: 'slow' },
  (context) => {
    const row = `|${' tide |'.repeat(8)}\n`;
    const cwd = scratch({
      'a-large.md': `# Large\n\n${row}|${'-|'.repeat(8)}\n${row.repeat(8000)}`,
      'b-small.md': '# Small\n\nSlack water.\n',
    });
    const command = [process.execPath, PINCITE, 'build', '-f', 'pdf,text', '--jobs', '1'];
    const script = ['-c', 'ulimit -c 0 -d 500000; exec "$@"', 'bash', ...command];
    const { status, stderr } = run(need(context, 'bash'), script, { cwd });
    expect(stderr).toMatch(/a-large\.md error .*Typst ran out of memory/);
    expect(status).toBe(1);
    expect(readdirSync(join(cwd, '_site/en/pdf'))).toEqual(['b-small.pdf']);
    expect(readdirSync(join(cwd, '_site/en/txt'))).toEqual(['a-large.txt', 'b-small.txt']);
  },
);

test('damaged compiled code is passed over and replaced', () => {
  const cwd = scratch({ 'a.md': '# Tides\n\nSlack water.\n' });
  const app = join(ROOT, 'apps/pincite');
  const filter = (path) => path !== join(app, 'dist/cache');
  cpSync(join(app, 'dist'), join(cwd, 'dist'), { recursive: true, filter });
  symlinkSync(join(app, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  const convert = () =>
    run(process.execPath, ['dist/main.js', 'convert', 'a.md', '-t', 'text'], { cwd });
  const { stdout } = convert();
  const folder = join(cwd, 'dist/cache', readdirSync(join(cwd, 'dist/cache'))[0]);
  const damaged = readdirSync(folder).map((name) => {
    const bytes = readFileSync(join(folder, name));
    writeFileSync(join(folder, name), bytes.fill(0, bytes.length >> 2, bytes.length >> 1));
    return { path: join(folder, name), bytes };
  });
  expect(convert()).toMatchObject({ status: 0, stdout });
  expect(damaged.filter(({ path, bytes }) => readFileSync(path).equals(bytes))).toEqual([]);
});

describe.runIf(isLinux)('a paused build', () => {
  /** It stops its own process once it has read the sources, as Ctrl-Z or a closed lid would. */
  const PAUSING_FORMAT = `export default { formats: [{
    name: 'pause', description: 'Pauses', suffix: '.txt',
    load: async () => (document, { name }) => {
      if (process.env.PAUSE) process.kill(process.pid, 'SIGSTOP');
      return [{ path: name + '.txt', content: document.title }];
    },
  }] };`;
  const BUILD = ['build', '--plugin', './pause', '-f', 'pause,html,site'];
  const PATIENCE = { timeout: 60_000 };

  function startBuild(cwd, env) {
    const child = spawn(process.execPath, [PINCITE, ...BUILD], {
      cwd,
      env: { ...process.env, ...env },
    });
    onTestFinished(() => child.kill('SIGKILL'));
    const build = { child, log: '', ended: once(child, 'close') };
    child.stderr.on('data', (chunk) => {
      build.log += chunk;
    });
    return build;
  }

  async function pausedBuild() {
    const cwd = scratch({
      'a.md': '# Ebb\n\nWater.\n',
      'pause/package.json': JSON.stringify({
        name: 'pause',
        exports: { './plugin': './plugin.mjs' },
      }),
      'pause/plugin.mjs': PAUSING_FORMAT,
    });
    const first = startBuild(cwd, { PAUSE: '1' });
    const state = () => readFileSync(`/proc/${first.child.pid}/stat`, 'utf8');
    await vi.waitUntil(() => state().includes(') T '), PATIENCE);
    writeFileSync(join(cwd, 'a.md'), '# Flood\n\nWater.\n');
    const locks = join(cwd, '_site/.pincite/locks');
    const home = () => readFileSync(join(cwd, '_site/index.html'), 'utf8');
    return { cwd, first, home, claim: join(locks, readdirSync(locks)[0]) };
  }

  test('keeps its lock, however long it is silent', async () => {
    const { cwd, first, home, claim } = await pausedBuild();
    utimesSync(claim, 0, 0);
    const second = startBuild(cwd);
    await vi.waitUntil(() => second.log.includes(`process ${first.child.pid}`), PATIENCE);
    first.child.kill('SIGCONT');
    expect([(await first.ended)[0], (await second.ended)[0]]).toEqual([0, 0]);
    expect(home()).toContain('Flood');
  });

  test('writes nothing more once another machine has taken its lock', async () => {
    const { cwd, first, home, claim } = await pausedBuild();
    rmSync(claim);
    expect(pincite(BUILD, { cwd }).status).toBe(0);
    first.child.kill('SIGCONT');
    expect((await first.ended)[0]).toBe(1);
    expect(first.log).toContain('Another build took over');
    expect(home()).toContain('Flood');
    expect(readFileSync(join(cwd, '_site/en/pause/a.txt'), 'utf8')).toBe('Flood');
  });

  test('does not pass its lock to a later process with the same id', async () => {
    const { cwd, first, claim } = await pausedBuild();
    first.child.kill('SIGKILL');
    await first.ended;
    const inherited = claim.replace(`+${first.child.pid}+`, `+${process.pid}+`);
    writeFileSync(inherited, '');
    expect(pincite(BUILD, { cwd }).status).toBe(0);
    expect(existsSync(inherited)).toBe(false);
  });
});
