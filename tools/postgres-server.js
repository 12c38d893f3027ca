// A throwaway PostgreSQL server, for tests and benchmarks. It listens on a socket in its own
// temporary folder, and asks for a password.
import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

/** Debian keeps the server's programs off the path, in a folder for each version. */
const DEBIAN = process.env.POSTGRES_VERSIONS ?? '/usr/lib/postgresql';
const PASSWORD = 'throwaway-secret';

/** The folder of PostgreSQL's server programs, if they are installed. */
function programs() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : [];
  return [
    ...process.env.PATH.split(delimiter),
    ...versions.map((each) => join(DEBIAN, each, 'bin')),
  ].find((folder) =>
    ['initdb', 'pg_ctl', 'postgres'].every((name) => existsSync(join(folder, name))),
  );
}

/** PostgreSQL and PgBouncer do not run as root. */
export function account() {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

/** `{ url, stop() }` of the server in DATABASE_URL, or else of a new one. Undefined if neither. */
export function postgresServer() {
  if (process.env.DATABASE_URL) return { url: process.env.DATABASE_URL, stop() {} };
  return throwawayServer();
}

/**
 * `{ url, folder, stop(), crash(), start() }` of a new server. Undefined if none is installed. It
 * also listens on the loopback `addresses`, and `files` (by name) go into its data folder.
 */
export function throwawayServer({ addresses = [], port = 5432, files = {} } = {}) {
  const bin = programs();
  if (!bin) return undefined;
  const folder = mkdtempSync(join(tmpdir(), 'pincite-pg-'));
  const owner = account();
  const run = (name, ...args) =>
    execFileSync(join(bin, name), ['-D', 'data', ...args], {
      cwd: folder,
      stdio: 'pipe',
      ...owner,
    });
  const options = `-h '${addresses}' -p ${port} -k '${folder}' -F`;
  const start = () => run('pg_ctl', 'start', '-l', 'log', '-o', options);
  const crash = () => run('pg_ctl', 'stop', '-m', 'immediate');
  const stop = () => {
    if (existsSync(join(folder, 'data/postmaster.pid'))) crash();
    rmSync(folder, { recursive: true, force: true });
  };
  try {
    writeFileSync(join(folder, 'password'), PASSWORD);
    for (const path of owner ? [folder, join(folder, 'password')] : [])
      chownSync(path, owner.uid, owner.gid);
    run(
      'initdb',
      '-U',
      'pincite',
      '--pwfile=password',
      '-A',
      'scram-sha-256',
      '-E',
      'UTF8',
      '--no-locale',
      '-N',
    );
    for (const [name, content] of Object.entries(files)) {
      writeFileSync(join(folder, 'data', name), content, { mode: 0o600 });
      if (owner) chownSync(join(folder, 'data', name), owner.uid, owner.gid);
    }
    start();
  } catch (error) {
    stop();
    throw error;
  }
  return {
    url: `postgres://pincite:${PASSWORD}@${encodeURIComponent(folder)}:${port}/postgres`,
    folder,
    stop,
    crash,
    start,
  };
}
