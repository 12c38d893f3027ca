/** Conditional requests and ranges, by RFC 9110. */
import type { IncomingMessage } from 'node:http';

export type Selection =
  | { status: 200 | 304 | 412 | 416 }
  /** `end` is the last byte that is sent. */
  | { status: 206; start: number; end: number };

/** Our tags hold no comma, so the list may be split at every one. */
function lists(header: string, ...tags: string[]): boolean {
  return header.trim() === '*' || header.split(',').some((each) => tags.includes(each.trim()));
}

/** A server may answer any range with the whole file, as this does for several, or a malformed one. */
function rangeOf(header: string, size: number): Selection {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(header) ?? [];
  if ((!first && !last) || size === 0) return { status: 200 };
  if (first && last && Number(last) < Number(first)) return { status: 200 };
  const start = first ? Number(first) : Math.max(size - Number(last), 0);
  const end = first && last ? Math.min(Number(last), size - 1) : size - 1;
  return start < size ? { status: 206, start, end } : { status: 416 };
}

/** What to send of a file that has this entity tag and size. */
export function select(
  { method, headers }: IncomingMessage,
  etag: string,
  size: number,
): Selection {
  const { range, 'if-range': ifRange = etag } = headers;
  if (!lists(headers['if-match'] ?? '*', etag)) return { status: 412 };
  // A proxy that compresses a file makes its tag weak.
  if (lists(headers['if-none-match'] ?? '', etag, `W/${etag}`)) return { status: 304 };
  return method === 'GET' && range && ifRange === etag ? rangeOf(range, size) : { status: 200 };
}
