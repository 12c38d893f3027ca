import type { Document, FormatContext, Note } from '@pincite/model';
import { sections } from './blocks.js';
import { generatedSection, matterOf } from './generated.js';
import type { Content } from './hast.js';
import { notes } from './notes.js';
import type { Page } from './page.js';

/** This is one page of a document that is cut into pages. */
export interface SplitPage {
  name: string;
  title: string;
  topLevel: number;
  content(page: Page): Content;
}

/** Makes one more page, which gathers the notes of all the others. */
export function notesPage({ segments, labels, notes: all }: Document, name: string): SplitPage {
  const callers = (page: Page): Map<Note, string> =>
    new Map(segments.flatMap((each) => each.notes.map((note) => [note, page.fileOf(each.name)])));
  return {
    name,
    title: labels.notes,
    topLevel: 1,
    content: (page) => notes(all, page, callers(page)),
  };
}

/** Makes a page for each segment and each back part. `opening` starts the first. */
export function splitPages(
  document: Document,
  opening: (page: Page) => Content,
  context?: FormatContext,
): SplitPage[] {
  const { segments } = document;
  const chapters = segments.map(({ name, title, blocks, notes: called }, position): SplitPage => {
    const [first] = blocks;
    return {
      name,
      title,
      topLevel: position > 0 && first?.type === 'heading' ? (first.level ?? 1) : 0,
      content: (page) => [
        position === 0 && opening(page),
        sections(blocks, page),
        notes(called, page),
      ],
    };
  });
  const generated = matterOf(document, context).back.map(
    (part): SplitPage => ({
      name: part.name,
      title: part.title,
      topLevel: 1,
      content: (page) => generatedSection(part, page),
    }),
  );
  return [...chapters, ...generated];
}
