// Each URL is given to the driver and to psql, which must connect in the same way or both refuse.
import { chmodSync, copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { need, run, scratch } from 'test-support';
import { expect, onTestFinished, test, vi } from 'vitest';
import { throwawayServer } from '../../../tools/postgres-server.js';
import { sql } from '../../../tools/test-support/postgres.js';
import { freePort, using } from './support.js';

const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];

// Each user is let in by the rule that it is named after.
const ACCESS = `local all all trust
host all either 127.0.0.0/8 trust
host all either ::1/128 trust
hostssl all secure 127.0.0.0/8 trust
hostnossl all plain 127.0.0.0/8 trust
hostssl all certified 127.0.0.0/8 cert
`;

const SETUP = ['either', 'secure', 'plain', 'certified']
  .map((name) => `CREATE ROLE ${name} LOGIN SUPERUSER`)
  .join(';');

function makeCertificates(openssl, cwd) {
  const make = (name, subject, ...flags) => {
    const key = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-keyout', `${name}.key`];
    const args = [
      'req',
      '-x509',
      ...key,
      '-out',
      `${name}.crt`,
      '-subj',
      `/CN=${subject}`,
      ...flags,
    ];
    const { status, stderr } = run(openssl, args, { cwd });
    expect(status, stderr).toBe(0);
  };
  const signed = ['-CA', 'root.crt', '-CAkey', 'root.key'];
  make('root', 'Root', '-nodes');
  make('other', 'Other', '-nodes');
  make(
    'server',
    'Server',
    '-nodes',
    ...signed,
    '-addext',
    'subjectAltName=DNS:localhost,IP:127.0.0.1',
  );
  make('client', 'certified', '-nodes', ...signed);
  make('locked', 'certified', '-passout', 'pass:open sesame', ...signed);
}

async function setUp(context) {
  const [psql, openssl] = [need(context, 'psql'), need(context, 'openssl')];
  const home = scratch();
  makeCertificates(openssl, home);
  const port = await freePort();
  const files = {
    'pg_hba.conf': ACCESS,
    'postgresql.auto.conf': "ssl = on\nssl_ca_file = 'root.crt'\n",
  };
  for (const name of ['root.crt', 'server.crt', 'server.key'])
    files[name] = readFileSync(join(home, name));
  const addresses = ['localhost', '127.0.0.2'];
  const server = throwawayServer({ addresses, port, files }) ?? context.skip('needs PostgreSQL');
  onTestFinished(server.stop);
  const admin = `${server.url}?sslmode=disable`;
  await sql(admin, SETUP);
  vi.stubEnv('HOME', home);
  onTestFinished(() => vi.unstubAllEnvs());

  let count = 0;
  const usesTls = (name) =>
    `SELECT CASE WHEN ssl THEN 'tls' ELSE 'plain' END AS way
    FROM pg_stat_ssl JOIN pg_stat_activity USING (pid) WHERE application_name = '${name}'`;
  /** `tls`, `plain` or `refused`. A `~` in the parameters stands for the folder of certificates. */
  async function outcome(user, parameters, host = '127.0.0.1') {
    const query = [parameters.replaceAll('~', home), 'application_name='].filter(Boolean).join('&');
    const url = `postgres://${user}@${host}:${port}/postgres?${query}`;
    const [ours, theirs] = [`pincite${++count}`, `psql${count}`];
    const way = await using(url + ours, async () => (await sql(admin, usesTls(ours)))[0].way).catch(
      (error) => (error.message.startsWith('Cannot open') ? 'refused' : error),
    );
    const { stdout } = run(psql, ['-XwAtc', usesTls(theirs), url + theirs]);
    expect(way, `as psql, for ${url}`).toBe(stdout.trim() || 'refused');
    return way;
  }
  async function byMode(user, parameters = '', host = undefined) {
    const ways = [];
    for (const mode of MODES) ways.push(await outcome(user, `sslmode=${mode}${parameters}`, host));
    return ways.join(' ');
  }
  return { server, admin, home, outcome, byMode };
}

test('sslmode and its companions mean what they do to psql', { tags: 'slow' }, async (context) => {
  const { server, admin, home, outcome, byMode } = await setUp(context);
  const root = '&sslrootcert=~/root.crt';
  expect(await byMode('either')).toBe('plain plain tls tls refused refused');
  expect(await byMode('secure', root)).toBe('refused tls tls tls tls tls');
  expect(await byMode('plain', root)).toBe('plain plain plain refused refused refused');
  expect(await byMode('either', root, '127.0.0.2')).toBe('plain plain tls tls tls refused');
  expect(await byMode('either', '&sslrootcert=~/other.crt')).toBe(
    'plain plain plain refused refused refused',
  );
  expect(await outcome('either', `sslmode=verify-full${root}`, 'localhost')).toBe('tls');
  expect(await outcome('either', 'sslmode=require&sslrootcert=~/none.crt')).toBe('tls');
  expect(await outcome('either', 'sslmode=verify-ca&sslrootcert=~/none.crt')).toBe('refused');
  expect(await outcome('either', 'sslmode=verify-full', encodeURIComponent(server.folder))).toBe(
    'plain',
  );
  expect(await outcome('either', '')).toBe('tls');
  expect(await outcome('either', 'sslmode=requrie')).toBe('refused');
  expect(await outcome('plain', 'ssl=true')).toBe('refused');

  const client = (name) => `sslcert=~/${name}.crt&sslkey=~/${name}.key`;
  expect(await outcome('certified', '')).toBe('refused');
  expect(await outcome('certified', client('client'))).toBe('tls');
  expect(await outcome('certified', `${client('locked')}&sslpassword=open%20sesame`)).toBe('tls');
  expect(await outcome('certified', `${client('locked')}&sslpassword=wrong`)).toBe('refused');
  chmodSync(join(home, 'locked.key'), 0o644);
  expect(await outcome('certified', `${client('locked')}&sslpassword=open%20sesame`)).toBe(
    'refused',
  );

  // The files in the home folder give way to the environment, and that gives way to the URL.
  mkdirSync(join(home, '.postgresql'));
  const defaults = {
    'other.crt': 'root.crt',
    'client.crt': 'postgresql.crt',
    'client.key': 'postgresql.key',
  };
  for (const [from, to] of Object.entries(defaults))
    copyFileSync(join(home, from), join(home, '.postgresql', to));
  expect(await outcome('either', 'sslmode=require')).toBe('refused');
  vi.stubEnv('PGSSLROOTCERT', join(home, 'root.crt'));
  vi.stubEnv('PGSSLMODE', 'verify-full');
  expect(await outcome('certified', '')).toBe('tls');
  expect(await outcome('either', '', '127.0.0.2')).toBe('refused');
  expect(await outcome('either', 'sslmode=disable')).toBe('plain');

  await sql(admin, 'ALTER SYSTEM SET ssl = off');
  await sql(admin, 'SELECT pg_reload_conf()');
  await expect.poll(() => sql(admin, 'SHOW ssl'), { timeout: 60_000 }).toEqual([{ ssl: 'off' }]);
  expect(await byMode('either')).toBe('plain plain plain refused refused refused');
});
