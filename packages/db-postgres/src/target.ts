/** Speaks of a database without giving its password away. */
import { decodeReference, Fault } from '@pincite/model';

export interface Target {
  /** The URL without its password and parameters. */
  name: string;
  /** What went wrong, fit to be shown. */
  causeOf(error: unknown): string;
}

const URL_PARTS =
  /^(postgres(?:ql)?:\/\/)(?:([^:/?#]*)(?::([^/?#]*))?@)?([^@?#]*)(?:\?([^@#]*))?$/i;

function messageOf(error: unknown): string {
  // A host with several addresses fails with an error for each, and no message of its own.
  if (error instanceof AggregateError) return [...new Set(error.errors.map(messageOf))].join('; ');
  return error instanceof Error ? error.message : String(error);
}

export function describeTarget(url: string): Target {
  const [, scheme, user, password = '', place = '', parameters] = URL_PARTS.exec(url) ?? [];
  // Where a password has a bare slash, or no host follows it, it would pass for a port and a path.
  if (!scheme || /^[^/[]*:(?!\d*(?:\/|$))/.test(place)) {
    throw new Fault(
      'usage',
      'Write a PostgreSQL URL as postgres://USER:PASSWORD@HOST:PORT/DATABASE, and percent-encode any / ? # or @ within its parts',
    );
  }
  const secrets = [
    password,
    decodeReference(password),
    ...['password', 'sslpassword'].map((name) => new URLSearchParams(parameters).get(name)),
  ];
  return {
    name: `${scheme}${user ? `${user}@` : ''}${place}`,
    causeOf: (error) =>
      secrets.reduce<string>(
        (message, secret) => (secret ? message.replaceAll(secret, '***') : message),
        messageOf(error),
      ),
  };
}
