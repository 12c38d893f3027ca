import type { FormatContext } from './contracts/format.js';
import type { Link, Raw } from './tree.js';

/** Schemes that open something and run nothing. */
const HARMLESS_SCHEME =
  /^(?:https?|ftps?|sftp|mailto|tel|sms|news|nntp|ircs?|xmpp|gopher|gemini|telnet|git|ssh|svn|rsync|file|urn|doi|geo|magnet|info|man):/i;

export function hasScheme(url: string): boolean {
  return /^[a-z][a-z\d+.-]*:/i.test(url);
}

/** Percent-encodes what validators reject in a path, query or fragment; keeps what is encoded. */
export function encodeReference(reference: string): string {
  const encode = (part: string): string =>
    part.replace(/%(?![\da-f]{2})|[^\w\-.~:/?@!$&'()*+,;=%]/giu, (character) =>
      encodeURIComponent(character),
    );
  const hash = reference.indexOf('#');
  if (hash === -1) return encode(reference);
  return `${encode(reference.slice(0, hash))}#${encode(reference.slice(hash + 1))}`;
}

/** Undoes percent-encoding. A reference with a stray `%` was not encoded, and stays as it is. */
export function decodeReference(reference: string): string {
  try {
    return decodeURIComponent(reference);
  } catch {
    return reference;
  }
}

/** An absolute address in a form that validators accept; undefined if it is malformed or unsafe. */
export function safeAddress(written: string): string | undefined {
  const address = written.trim().replace(/^\/\//, 'https://');
  if (!HARMLESS_SCHEME.test(address) || !URL.canParse(address)) return undefined;
  const { protocol, host, href } = new URL(address);
  if (!host) return href.length > protocol.length ? encodeReference(href) : undefined;
  if (!/^(?:[\w-]+(?:\.[\w-]+)*\.?|\[[\da-f:]+\])(?::\d+)?$/i.test(host)) return undefined;
  const pathStart = href.indexOf(host, protocol.length) + host.length;
  return href.slice(0, pathStart) + encodeReference(href.slice(pathStart));
}

/**
 * The absolute address of a link that leaves the document, for formats that travel without their
 * site. Undefined for a link to a passage, and for a link into a site that has no base URL.
 */
export function absoluteAddress(link: Link, context: FormatContext): string | undefined {
  const { destination } = link;
  if (destination?.kind === 'address') return destination.url;
  if (destination?.kind !== 'site' || !context.baseUrl) return undefined;
  return context.baseUrl + destination.path;
}

/** The markup of a raw node, if it may pass into `format`. If not, says that it is left out. */
export function rawMarkup(node: Raw, format: string, context: FormatContext): string {
  if (node.format === format && context.allowRaw) return node.value;
  const why = node.format === format ? 'without --allow-raw' : `of ${format}`;
  context.report.warn('raw-left-out', `Raw ${node.format} is left out ${why}`, node.position);
  return '';
}
