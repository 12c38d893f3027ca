/** The title and the metadata, in the elements that DocBook has for them. */
import { assetPath, type Metadata, type Person, statedAs } from '@pincite/model';
import { onLines, type XmlContent, x } from '@pincite/xml';
import { passageAttributes, words } from './passage.js';
import type { State } from './state.js';

const IDENTIFIER_CLASSES = new Set(['doi', 'isbn', 'isrn', 'issn', 'uri']);

function nameOf({ name }: Person): XmlContent {
  return x('personname', {}, name);
}

function credits({ authors, contributors, publisher }: Metadata): XmlContent {
  return [
    authors?.map((author) => x('author', {}, nameOf(author))),
    contributors?.map((person) => {
      if (person.role === 'editor') return x('editor', {}, nameOf(person));
      const kind = person.role === 'translator' ? 'translator' : undefined;
      return x('othercredit', { class: kind, role: person.role }, nameOf(person));
    }),
    publisher && x('publisher', {}, x('publishername', {}, publisher)),
  ];
}

function cataloguing({
  dates,
  identifiers,
  subjects,
  keywords,
  description,
}: Metadata): XmlContent {
  const published = statedAs(dates, 'published', 'issued');
  const subjectTerms = subjects?.map((each) => x('subject', {}, x('subjectterm', {}, each))) ?? [];
  const keywordTerms = keywords?.map((each) => x('keyword', {}, each)) ?? [];
  return [
    published && x('pubdate', {}, published),
    identifiers?.map(({ kind, value }) =>
      IDENTIFIER_CLASSES.has(kind)
        ? x('biblioid', { class: kind }, value)
        : x('biblioid', { role: kind }, value),
    ),
    description && x('abstract', {}, x('para', {}, description)),
    subjectTerms.length > 0 && x('subjectset', {}, subjectTerms),
    keywordTerms.length > 0 && x('keywordset', {}, keywordTerms),
  ];
}

function legalNotices({ rights }: Metadata): XmlContent {
  return rights?.map(({ kind, value }) => {
    const paragraphs = value.split('\n').map((line) => x('para', {}, line));
    return x('legalnotice', { role: kind }, onLines(paragraphs));
  });
}

export function info(state: State): XmlContent {
  const { titleHeading, title, titlePage, metadata, cover } = state.document;
  const subtitle = titlePage.lines.find(({ role }) => role === 'subtitle');
  const coverImage =
    cover && x('imageobject', {}, x('imagedata', { fileref: assetPath(cover.name) }));
  return x(
    'info',
    {},
    onLines(
      x(
        'title',
        titleHeading && passageAttributes(titleHeading),
        titleHeading ? words(titleHeading, state) : title,
      ),
      subtitle && x('subtitle', {}, subtitle.text),
      titleHeading && x('titleabbrev', {}, title),
      credits(metadata),
      cataloguing(metadata),
      legalNotices(metadata),
      coverImage && x('cover', {}, x('mediaobject', {}, coverImage)),
    ),
  );
}
