import { type Document, passageText, textOf } from '@pincite/model';
import { sha256Hex } from '#sha256';

export const KINDS = ['source', 'passage', 'note', 'image'] as const;

export interface DigestEntry {
  kind: (typeof KINDS)[number];
  /** In lower-case hexadecimal. */
  sha256: string;
  /** A source's path, a passage's id (`o60`), that id and a note's mark (`o60 12`), or an image's name. */
  name: string;
}

export interface Digest {
  id: string;
  language: string;
  entries: DigestEntry[];
}

function entry(kind: DigestEntry['kind'], name: string, content: string | Uint8Array): DigestEntry {
  return { kind, sha256: sha256Hex(content), name };
}

/** Text is composed first, so that an editor's way of storing accents changes no passage. */
export function digestOf({ id, language, sources, passages, assets }: Document): Digest {
  const entries = [
    ...sources.map(({ path, text }) => entry('source', path, text)),
    ...passages.flatMap((passage) => [
      entry('passage', passage.id, passageText(passage).normalize('NFC')),
      ...passage.notes.map((note) =>
        entry('note', `${passage.id} ${note.mark}`, textOf(note).normalize('NFC')),
      ),
    ]),
    ...[...assets.values()]
      .map((asset) => asset.original ?? asset)
      .map(({ name, bytes }) => entry('image', name, bytes)),
  ];
  return { id, language, entries };
}
