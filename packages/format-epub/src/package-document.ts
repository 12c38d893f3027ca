/** The package document: an e-book's metadata, its list of files and their reading order. */
import { sha1 } from '@noble/hashes/legacy';
import { bytesToHex } from '@noble/hashes/utils';
import {
  type Document,
  type FormatContext,
  isoDate,
  oneLine,
  type Person,
  statedAs,
  statedMoment,
  walk,
} from '@pincite/model';
import { onLines, toXml, type XmlContent, x } from '@pincite/xml';
import { hazardsOf } from './hazards.js';

export interface Item {
  path: string;
  mediaType: string;
  content: string | Uint8Array;
  properties?: string;
  /** Whether it is in the reading order. */
  isPage?: boolean;
}

/** MARC relator codes. */
const ROLES = new Map([
  ['author', 'aut'],
  ['editor', 'edt'],
  ['translator', 'trl'],
  ['illustrator', 'ill'],
  ['photographer', 'pht'],
]);
/** Those that are written below with refinements, or that may stand only once. */
const SPECIAL_ELEMENTS = new Set(['title', 'creator', 'contributor', 'date', 'type']);

/** A name-based UUID, so that a new edition replaces the old one on a reader's shelf. */
function uuidOf({ id, language, title, metadata }: Document): string {
  const authors = metadata.authors?.map(({ name }) => name);
  const hex = bytesToHex(sha1(JSON.stringify([id, language, title, authors])));
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, 'urn:uuid:$1-$2-5$3-8$4-$5');
}

/** EPUB must state a time. Readers are not shown it, so the last resort is a fixed one. */
function modifiedTime({ metadata }: Document, { sourceDate }: FormatContext): string {
  const [stated = 0] = ['modified', 'published'].flatMap(
    (kind) =>
      statedMoment(metadata.dates, kind) ?? isoDate(statedAs(metadata.dates, kind) ?? '') ?? [],
  );
  const date = sourceDate ?? new Date(stated);
  return `${(Number.isNaN(date.getTime()) ? new Date(0) : date).toISOString().slice(0, 19)}Z`;
}

function refinement(
  id: string,
  property: string,
  value: string | undefined,
  scheme?: string,
): XmlContent {
  return value && x('meta', { refines: `#${id}`, property, scheme }, value);
}

function person(element: string, id: string, { name, sortName }: Person, role: string): XmlContent {
  return [
    x(element, { id }, name),
    refinement(id, 'file-as', sortName),
    refinement(id, 'role', ROLES.get(role) ?? 'ctb', 'marc:relators'),
  ];
}

/** A cover is no part of the content, and so gives a book no access mode. */
function hasPictures({ assets, tree }: Document): boolean {
  if (assets.size === 0) return false;
  let isFound = false;
  walk(tree, (node) => {
    isFound ||= node.type === 'image' && node.asset !== undefined;
    return !isFound;
  });
  return isFound;
}

function featuresOf({ refinements }: Document, items: readonly Item[]): string[] {
  const hasMathml = items.some(({ properties }) => properties?.includes('mathml'));
  return [
    'structuralNavigation',
    ...(hasMathml ? ['MathML'] : []),
    ...(refinements.has('ruby') ? ['rubyAnnotations'] : []),
  ];
}

function metadataOf(
  document: Document,
  context: FormatContext,
  items: readonly Item[],
): XmlContent {
  const { subtitle, authors, contributors, dates } = document.metadata;
  const published = isoDate(statedAs(dates, 'published', 'issued') ?? '');
  return [
    x('dc:identifier', { id: 'identifier' }, uuidOf(document)),
    x('dc:title', { id: 'title' }, document.title),
    refinement('title', 'title-type', 'main'),
    subtitle && [
      x('dc:title', { id: 'subtitle' }, subtitle),
      refinement('subtitle', 'title-type', 'subtitle'),
    ],
    x('dc:language', {}, document.language),
    authors?.map((author, index) => person('dc:creator', `author-${index}`, author, 'author')),
    contributors?.map((each, index) =>
      person('dc:contributor', `contributor-${index}`, each, each.role),
    ),
    published && x('dc:date', {}, published),
    document.facts.map(
      ({ element, value }) =>
        element && !SPECIAL_ELEMENTS.has(element) && x(`dc:${element}`, {}, oneLine(value)),
    ),
    x('meta', { property: 'dcterms:modified' }, modifiedTime(document, context)),
    x('meta', { property: 'schema:accessMode' }, 'textual'),
    hasPictures(document) && x('meta', { property: 'schema:accessMode' }, 'visual'),
    featuresOf(document, items).map((each) =>
      x('meta', { property: 'schema:accessibilityFeature' }, each),
    ),
    hazardsOf(document).map((each) => x('meta', { property: 'schema:accessibilityHazard' }, each)),
  ];
}

export function packageDocument(
  document: Document,
  context: FormatContext,
  items: readonly Item[],
): string {
  const identified = items.map((item, index) => ({ ...item, id: `item-${index}` }));
  const manifest = identified.map(({ id, path, mediaType, properties }) =>
    x('item', { id, href: path, 'media-type': mediaType, properties }),
  );
  const spine = identified.map(({ id, isPage }) => isPage && x('itemref', { idref: id }));
  const cover = identified.find(({ properties }) => properties === 'cover-image');
  // EPUB 2 readers find the cover by this.
  const oldCover = cover && x('meta', { name: 'cover', content: cover.id });
  return toXml(
    x(
      'package',
      {
        xmlns: 'http://www.idpf.org/2007/opf',
        version: '3.0',
        'unique-identifier': 'identifier',
        'xml:lang': document.language,
      },
      onLines(
        x(
          'metadata',
          { 'xmlns:dc': 'http://purl.org/dc/elements/1.1/' },
          onLines(metadataOf(document, context, items), oldCover),
        ),
        x('manifest', {}, onLines(manifest)),
        x('spine', { 'page-progression-direction': document.direction }, onLines(spine)),
      ),
    ),
  );
}
