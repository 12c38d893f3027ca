import { dirname } from 'node:path';
import type { CatalogueEntry, CatalogueOutput, Document, FormatEntry } from '@pincite/model';
import type { Entry, Stamp } from '../cache/entry.js';
import type { Summary } from '../linking/summary.js';
import type { Identity } from '../setup/layout.js';
import { type Addresses, isFolder, MANIFEST } from '../setup/layout.js';

function outputOf(format: FormatEntry, stamps: readonly Stamp[] = []): CatalogueOutput[] {
  const [path] = stamps[0] ?? [];
  if (!path) return [];
  const isCounted = ([each]: Stamp): boolean =>
    each === path || (isFolder(format) && each.startsWith(`${dirname(path)}/`));
  return [
    {
      format: format.name,
      path,
      size: stamps.filter(isCounted).reduce((sum, [, size]) => sum + size, 0),
    },
  ];
}

/** What the formats of the whole collection are told of a document. */
export function catalogueEntry(
  files: Entry['files'],
  { document, summary }: { document: Document; summary: Summary },
  identity: Identity,
  addresses: Addresses,
): CatalogueEntry {
  const { id, language, title, metadata, facts } = document;
  return {
    id,
    language,
    title,
    metadata,
    facts,
    outputs: addresses.formats.flatMap((format) => outputOf(format, files[format.name])),
    manifest: addresses.path(identity, MANIFEST),
    segments: summary.segments.map((segment) =>
      addresses.hasSegmentPages
        ? { ...segment, path: addresses.pagePath(identity, segment.name) }
        : segment,
    ),
  };
}
