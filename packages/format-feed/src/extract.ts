/** Finds the entries of one document. */
import {
  allSections,
  type Block,
  type Document,
  type ExtractContext,
  oneLine,
  type Section,
  slugOf,
  statedMoment,
  textOf,
  uniqueNames,
} from '@pincite/model';
import { htmlOf, summaryOf } from './content.js';
import { type DatedTitle, datedTitle, publicationOf } from './dates.js';
import { linkedEnclosures, statedEnclosures } from './enclosures.js';
import { type Entry, textOption } from './entry.js';

interface DatedSection extends DatedTitle {
  section: Section;
}

/** The dated sections, however deep; and in place of an undated one without subsections, nothing. */
function sectionDates(sections: readonly Section[]): Array<DatedSection | undefined> {
  return sections.flatMap((section) => {
    const written = section.label.filter((node) => !(node.type === 'text' && node.generated));
    const dated = datedTitle(oneLine(textOf({ type: 'paragraph', children: written })));
    if (dated) return { ...dated, section };
    return section.children.length > 0 ? sectionDates(section.children) : [undefined];
  });
}

/** The steadiest address of a section: its own page, else its anchor, else its number. */
function urlOf(
  { id, heading, role }: Section,
  document: Document,
  context: ExtractContext,
): string {
  const page = context.pageOf(document.passagesById.get(id)?.segment.name ?? 'index');
  if (role === 'chapter' && page !== context.pageOf('index')) return page;
  return `${page}#${encodeURIComponent(heading.anchors?.[0]?.id ?? id)}`;
}

type Own = Pick<Entry, 'key' | 'title' | 'url' | 'published'> & Partial<Entry>;

function entryOf(own: Own, blocks: Block[], document: Document, context: ExtractContext): Entry {
  const { authors = [], subjects = [], keywords = [], topics = [] } = document.metadata;
  const enclosures = [...(own.enclosures ?? []), ...linkedEnclosures(blocks, context)];
  return {
    ...own,
    language: document.language,
    updated: own.updated && own.updated > own.published ? own.updated : own.published,
    authors: authors.map(({ name }) => name),
    categories: [
      ...new Set([
        ...(own.categories ?? []),
        ...subjects,
        ...keywords,
        ...topics.map((path) => path.join(': ')),
      ]),
    ],
    summary: own.summary ?? summaryOf(blocks, document.language),
    html: context.options.summaries ? undefined : htmlOf(blocks, own.url, document, context),
    enclosures: [
      ...new Map(enclosures.toReversed().map((each) => [each.url, each])).values(),
    ].reverse(),
  };
}

function journalEntries(
  dated: DatedSection[],
  document: Document,
  context: ExtractContext,
): Entry[] {
  const unique = uniqueNames();
  // Of two entries alike, the lower is the older, and must keep its key.
  const entries = dated.toReversed().map(({ section, ...own }) => {
    const name =
      section.heading.anchors?.[0]?.name ?? slugOf(`${own.published.slice(0, 10)} ${own.title}`);
    const blocks = [
      ...section.blocks,
      ...allSections(section.children).flatMap((each) => [each.heading, ...each.blocks]),
    ];
    const key = `${document.language}/${document.id}/${unique(name)}`;
    return entryOf(
      { ...own, key, url: urlOf(section, document, context) },
      blocks,
      document,
      context,
    );
  });
  return entries.reverse();
}

function isChosen({ id, metadata }: Document, { options }: ExtractContext): boolean {
  const from = textOption(options, 'from')?.replace(/\/$/, '');
  return !metadata.draft && (!from || id === from || id.startsWith(`${from}/`));
}

/** A journal has an entry for each dated heading, and another dated document is one entry. */
export function extractEntries(document: Document, context: ExtractContext): Entry[] | undefined {
  if (!isChosen(document, context)) return undefined;
  const { metadata, front, body } = document;
  const publication = publicationOf(metadata);
  const sections = sectionDates(document.sections);
  const dated = sections.flatMap((each) => each ?? []);
  // An article may well have a date in one heading of many.
  const isJournal = publication ? dated.length * 2 > sections.length : dated.length > 0;
  if (isJournal) return journalEntries(dated, document, context);
  // A journal's only heading may have been taken for its title.
  const heading = publication
    ? { ...publication, title: document.title }
    : datedTitle(document.title);
  if (!heading) return undefined;
  const own: Own = {
    key: `${document.language}/${document.id}`,
    ...heading,
    url: context.pageOf('index'),
    updated: statedMoment(metadata.dates, 'modified'),
    summary: metadata.description && oneLine(metadata.description),
    enclosures: statedEnclosures(metadata, context),
  };
  return [entryOf(own, [...front, ...body], document, context)];
}
