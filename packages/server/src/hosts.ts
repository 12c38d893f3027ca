/**
 * A web page can point its own host name at 127.0.0.1, and then read a server that was meant for
 * this machine alone (DNS rebinding). Its requests give it away by their Host header.
 */
import { isIP } from 'node:net';

export const isLoopback = (address: string): boolean => /^(?:(?:::ffff:)?127\.|::1$)/.test(address);

/** The name in lower case and Punycode, without its port, its brackets or a final dot. */
function nameOf(host: string): string | undefined {
  const url = `http://${host}`;
  if (/[@/\\?#]/.test(host) || !URL.canParse(url)) return undefined;
  return new URL(url).hostname.replace(/^\[|\]$|\.$/g, '');
}

/** No stranger can point an address, or a name under `localhost`, anywhere. */
export function isAllowedHost(header: string | undefined, allowed: readonly string[]): boolean {
  // Every browser sends the header.
  if (header === undefined) return true;
  const name = nameOf(header);
  if (name === undefined) return false;
  if (isIP(name) || /(?:^|\.)localhost$/.test(name)) return true;
  return allowed.some((each) => nameOf(each) === name);
}
