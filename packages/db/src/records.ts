import {
  type Document,
  type FormerNumber,
  type Metadata,
  type PassageNode,
  passageText,
  proseOf,
  textOf,
} from '@pincite/model';

/** A document as plain data, which is all that a driver sees of it. */
export interface DocumentRecord {
  id: string;
  language: string;
  title: string;
  /** The source's path from the folder that was named, to tell two sources of one id apart. */
  source: string;
  metadata: Metadata;
  passages: PassageRecord[];
}

export interface PassageRecord {
  /** Null if the passage is unnumbered. */
  ocn: string | null;
  kind: string;
  text: string;
  /** The text without the readings of its ruby, which would part its words. Absent if it has none. */
  baseText?: string;
  /** The title of the section that holds it. */
  heading: string;
  /** From the root of the site. */
  url: string;
  notes: Array<{ mark: string; text: string }>;
  indexTerms: Array<{ term: string; subterm: string | null }>;
  /** Absent if it has none. */
  formerNumbers?: FormerNumber[];
}

export interface RecordOptions {
  source: string;
  /** The URL of a passage, from the root of the site. */
  urlOf(passage: { id: string; segment: { name: string } }): string;
}

function baseTextOf(node: PassageNode): Pick<PassageRecord, 'baseText'> {
  const baseText = proseOf(node);
  return baseText === textOf(node) ? {} : { baseText };
}

export function recordOf(document: Document, { source, urlOf }: RecordOptions): DocumentRecord {
  const { id, language, title, metadata } = document;
  const hasRuby = document.refinements.has('ruby');
  const passages = document.passages.map(
    (passage): PassageRecord => ({
      ocn: passage.ocn ?? null,
      kind: passage.node.type,
      text: passageText(passage),
      ...(hasRuby && baseTextOf(passage.node)),
      heading: passage.section?.title ?? '',
      url: urlOf(passage),
      notes: passage.notes.map((note) => ({ mark: note.mark ?? '', text: textOf(note) })),
      indexTerms: (passage.node.index ?? []).map(({ term, subterm }) => ({
        term,
        subterm: subterm ?? null,
      })),
      ...(passage.node.formerNumbers && { formerNumbers: passage.node.formerNumbers }),
    }),
  );
  return { id, language, title, source, metadata, passages };
}
