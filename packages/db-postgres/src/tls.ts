/** Reads `sslmode` and its companions as libpq does. node-postgres gives them other meanings. */
import { X509Certificate } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { isIP } from 'node:net';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { ConnectionOptions, PeerCertificate, SecureVersion } from 'node:tls';

/** One way to connect. It reads its files when it is tried, and gives false for plain text. */
export type Transport = () => ConnectionOptions | false;

type Parameters = ReadonlyMap<string, string>;
type Setting = (name: string) => string | undefined;

/** For each mode, whether its attempts use TLS, in their order. */
const ATTEMPTS = new Map([
  ['disable', [false]],
  ['allow', [false, true]],
  ['prefer', [true, false]],
  ['require', [true]],
  ['verify-ca', [true]],
  ['verify-full', [true]],
  // node-postgres has this mode, and libpq does not.
  ['no-verify', [true]],
]);

export const isTlsParameter = (name: string): boolean =>
  /^(?:ssl(?!negotiation)|requiressl$|uselibpqcompat$)/.test(name);

function defaultFile(name: string): string {
  const { APPDATA } = process.env;
  if (process.platform === 'win32' && APPDATA) return join(APPDATA, 'postgresql', name);
  return join(homedir(), '.postgresql', name);
}

function modeOf(parameters: Parameters, setting: Setting): string {
  const ssl = parameters.get('ssl');
  const older = ssl === '0' ? 'disable' : ssl === 'no-verify' ? ssl : ssl && 'require';
  const isSystem = setting('sslrootcert') === 'system';
  const fallback = isSystem ? 'verify-full' : setting('requiressl') === '1' ? 'require' : 'prefer';
  const required = parameters.get('requiressl') === '1' ? 'require' : undefined;
  const mode = parameters.get('sslmode') ?? older ?? required ?? setting('sslmode') ?? fallback;
  if (!ATTEMPTS.has(mode)) {
    const modes = 'disable, allow, prefer, require, verify-ca or verify-full';
    throw new Error(`sslmode must be ${modes}, and not "${mode}"`);
  }
  if (isSystem && mode !== 'verify-full')
    throw new Error('sslrootcert=system needs sslmode=verify-full');
  return mode;
}

/** Unlike Node, libpq also accepts an address that a certificate gives as a name. */
function nameMismatch(host: string, { raw }: PeerCertificate): Error | undefined {
  const certificate = new X509Certificate(raw);
  const isAddress = isIP(host) !== 0;
  if (isAddress && certificate.checkIP(host)) return undefined;
  const hasAddresses = /(?:^|, )IP Address:/.test(certificate.subjectAltName ?? '');
  const subject = isAddress ? (hasAddresses ? 'never' : 'always') : 'default';
  if (certificate.checkHost(host, { subject, partialWildcards: false })) return undefined;
  return new Error(`the server's certificate is not for the host "${host}"`);
}

function revocationLists(setting: Setting): Buffer[] {
  const folder = setting('sslcrldir');
  const hashed = folder ? readdirSync(folder).filter((name) => /\.r\d+$/.test(name)) : [];
  const file = setting('sslcrl') ?? (folder ? '' : defaultFile('root.crl'));
  return [file, ...hashed.map((name) => join(folder ?? '', name))]
    .filter((path) => existsSync(path))
    .map((path) => readFileSync(path));
}

/** A file of root certificates is used in every mode, if there is one. */
function serverChecks(mode: string, host: string, setting: Setting): ConnectionOptions {
  const named = setting('sslrootcert');
  const file = named ?? defaultFile('root.crt');
  const byName = (_: string, certificate: PeerCertificate) => nameMismatch(host, certificate);
  if (named !== 'system' && mode !== 'no-verify' && existsSync(file)) {
    const checkServerIdentity = mode === 'verify-full' ? byName : () => undefined;
    const [ca, crl] = [readFileSync(file), revocationLists(setting)];
    return { rejectUnauthorized: true, ca, crl, checkServerIdentity };
  }
  if (!mode.startsWith('verify-')) return { rejectUnauthorized: false };
  if (named && named !== 'system') throw new Error(`the root certificate ${file} does not exist`);
  // Anyone can get a certificate from a public authority, so its name counts in both modes.
  return { rejectUnauthorized: true, checkServerIdentity: byName };
}

function clientCertificate(setting: Setting): ConnectionOptions {
  const certificate = setting('sslcert') ?? defaultFile('postgresql.crt');
  if (setting('sslcertmode') === 'disable' || !existsSync(certificate)) return {};
  const key = setting('sslkey') ?? defaultFile('postgresql.key');
  if (!existsSync(key)) throw new Error(`the key ${key} of ${certificate} does not exist`);
  const { mode, uid } = statSync(key);
  if (process.platform !== 'win32' && mode & (uid === 0 ? 0o037 : 0o077))
    throw new Error(`others have access to the key ${key}; give it the permissions 0600`);
  const passphrase = setting('sslpassword');
  return { cert: readFileSync(certificate), key: readFileSync(key), passphrase };
}

function versions(setting: Setting): ConnectionOptions {
  const [minVersion, maxVersion] = ['min', 'max'].map(
    (end) => setting(`ssl_${end}_protocol_version`)?.replace(/^tlsv/i, 'TLSv') as SecureVersion,
  );
  return { minVersion, maxVersion };
}

/** The ways to connect to `host`, in the order in which they are tried. */
export function transportsFor(host: string, parameters: Parameters): Transport[] {
  const setting: Setting = (name) =>
    (parameters.get(name) ?? process.env[`PG${name.replaceAll('_', '').toUpperCase()}`]) ||
    undefined;
  const mode = modeOf(parameters, setting);
  const plain: Transport = () => false;
  const secure: Transport = () => ({
    ...serverChecks(mode, host, setting),
    ...clientCertificate(setting),
    ...versions(setting),
  });
  // A Unix socket never has TLS.
  if (host.startsWith('/')) return [plain];
  return (ATTEMPTS.get(mode) ?? []).map((usesTls) => (usesTls ? secure : plain));
}
