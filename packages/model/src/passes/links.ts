import { decodeReference, encodeReference, hasScheme, safeAddress } from '../address.js';
import type { Reporter } from '../diagnostics.js';
import type { Labels } from '../labels/en.js';
import { didYouMean } from '../nearest.js';
import { slugOf, textOf } from '../text.js';
import type { Inline, Link, Root } from '../tree.js';
import { rewriteInlines } from '../walk.js';
import type { Target } from './anchors.js';
import type { Numbered } from './refinements/numbering.js';
import { referenceText } from './refinements/references.js';

/** The other documents that this one is published with. */
export interface Library {
  /** Looks up a relative link. Undefined means that it leads nowhere. */
  find(url: string, fromFile: string | undefined): LibraryEntry | undefined;
}

export interface LibraryEntry {
  /** An encoded URL from the root of the site, with its fragment. */
  path: string;
  /** The same for each format that the document is built in. */
  formats: ReadonlyArray<{ name: string; path: string }>;
  /** The document has no such anchor, so `path` leads to its start. */
  lacksAnchor?: boolean;
}

interface LinkContext {
  targets: ReadonlyMap<string, Target>;
  numbered: ReadonlyMap<string, Numbered>;
  labels: Labels;
  library: Library | undefined;
  report: Reporter;
}

interface State extends LinkContext {
  suggestionsLeft: number;
}

/** Looking for the nearest anchor reads them all, so it is done for the first faults only. */
const MOST_SUGGESTIONS = 20;

const text = (value: string): Inline => ({ type: 'text', value });

function asText(link: Link, ruleId: string, reason: string, { report }: State): Inline[] {
  report.warn(ruleId, reason, link.position);
  return link.children.length > 0 ? link.children : [text(link.url)];
}

function nameOf({ passage, note }: Target): string {
  if (note) return note.mark ?? '';
  const title = passage.section?.heading === passage.node ? passage.section.title : undefined;
  return title ?? passage.ocn ?? '§';
}

function toPassage(link: Link, state: State): Inline[] {
  const name = decodeReference(link.url.slice(1));
  const target = state.targets.get(name) ?? state.targets.get(slugOf(name));
  if (!target && link.optional) return link.children;
  if (!target) {
    const hint = state.suggestionsLeft-- > 0 ? didYouMean(name, state.targets.keys()) : '';
    return asText(link, 'broken-link', `Nothing in the document is named "${name}".${hint}`, state);
  }
  link.destination = { kind: 'passage', id: target.passage.id };
  const reference =
    link.reference && referenceText(link.reference, target, state.numbered.get(name), state.labels);
  if (link.reference || link.children.length === 0)
    link.children = [text(reference ?? nameOf(target))];
  return [link];
}

function toAddress(link: Link, state: State): Inline[] {
  const url = safeAddress(link.url);
  if (!url) {
    const reason = `"${link.url}" is malformed, or no address that is safe to link to`;
    return asText(link, 'bad-address', reason, state);
  }
  link.destination = { kind: 'address', url };
  return [link];
}

function formatLinks({ formats }: LibraryEntry): Inline[] {
  const links = formats.flatMap(({ name, path }, index): Inline[] => [
    text(index === 0 ? ' (' : ', '),
    { type: 'link', url: path, destination: { kind: 'site', path }, children: [text(name)] },
  ]);
  return links.length > 0 ? [...links, text(')')] : [];
}

function toSite(link: Link, state: State): Inline[] {
  if (link.optional && !state.library?.find(link.url, link.position?.file)) return link.children;
  const entry = state.library
    ? state.library.find(link.url, link.position?.file)
    : { path: encodeReference(link.url), formats: [] };
  if (!entry) {
    return asText(link, 'broken-link', `"${link.url}" is nothing in this collection`, state);
  }
  if (entry.lacksAnchor) {
    const [path, name = ''] = link.url.split(/#(.*)/s).map(decodeReference);
    const reason = `"${path}" has no anchor "${name}", so the link leads to its start`;
    state.report.warn('broken-link', reason, link.position);
  }
  link.destination = { kind: 'site', path: entry.path };
  const others = link.allFormats ? formatLinks(entry) : [];
  delete link.allFormats;
  return [link, ...others];
}

function unformatted(link: Link, state: State): Inline[] {
  const reason = `${textOf(link)} stays as written, since the document has no bibliography`;
  return asText(link, 'missing-citation', reason, state);
}

function resolve(link: Link, state: State): Inline[] {
  if (link.citation && link.url === '') return unformatted(link, state);
  if (link.url.startsWith('#')) return toPassage(link, state);
  if (link.children.length === 0) link.children = [text(link.url)];
  return hasScheme(link.url.trim()) || link.url.startsWith('//')
    ? toAddress(link, state)
    : toSite(link, state);
}

/**
 * Gives each link its destination, and turns one that leads nowhere into its text. Returns the
 * links that this changed, as `Document.writtenLinks` holds them.
 */
export function resolveLinks(tree: Root, context: LinkContext): Map<Inline, Link> {
  const state: State = { ...context, suggestionsLeft: MOST_SUGGESTIONS };
  const writtenLinks = new Map<Inline, Link>();
  rewriteInlines(tree, (node) => {
    if (node.type !== 'link') return undefined;
    const written = { ...node };
    const resolved = resolve(node, state);
    if (resolved.length > 1 || resolved[0] !== node || node.children !== written.children) {
      for (const each of resolved) writtenLinks.set(each, written);
    }
    return resolved;
  });
  return writtenLinks;
}
