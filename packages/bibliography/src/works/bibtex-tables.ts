/** The names that BibTeX and BibLaTeX have for the types and variables of CSL. */

const typesByEntry = (entries: Record<string, string>): Map<string, string> =>
  new Map(
    Object.entries(entries).flatMap(([type, names]) =>
      names.split(' ').map((name) => [name, type] as const),
    ),
  );

export const TYPES = typesByEntry({
  'article-journal': 'article suppperiodical',
  book: 'book mvbook collection mvcollection proceedings mvproceedings reference mvreference manual',
  broadcast: 'broadcast',
  chapter: 'inbook incollection bookinbook suppbook suppcollection',
  dataset: 'dataset data',
  'entry-encyclopedia': 'inreference',
  graphic: 'artwork image',
  legal_case: 'jurisdiction',
  legislation: 'legislation',
  manuscript: 'unpublished',
  motion_picture: 'movie video',
  pamphlet: 'booklet',
  'paper-conference': 'inproceedings conference',
  patent: 'patent',
  periodical: 'periodical',
  personal_communication: 'letter',
  report: 'report techreport',
  review: 'review',
  software: 'software',
  song: 'audio music',
  standard: 'standard',
  thesis: 'thesis phdthesis mastersthesis',
  treaty: 'legal',
  webpage: 'online electronic www',
});

/** By the type of an entry, or by the word in its field `type`. */
export const GENRES = new Map([
  ['phdthesis', 'PhD thesis'],
  ['mastersthesis', 'Master’s thesis'],
  ['mathesis', 'Master’s thesis'],
  ['candthesis', 'Candidate thesis'],
  ['resreport', 'Research report'],
]);

/** In each of these tables, a variable takes the first of its fields that an entry has. */
export const NAME_FIELDS = {
  author: ['author'],
  editor: ['editor'],
  translator: ['translator'],
  director: ['director'],
  'container-author': ['bookauthor'],
};

export const TEXT_FIELDS = {
  volume: ['volume'],
  'number-of-volumes': ['volumes'],
  edition: ['edition'],
  version: ['version'],
  'chapter-number': ['chapter'],
  'number-of-pages': ['pagetotal'],
  'container-title-short': ['shortjournal'],
  'event-title': ['eventtitle'],
  'event-place': ['venue'],
  'original-title': ['origtitle'],
  'original-publisher': ['origpublisher'],
  'original-publisher-place': ['origlocation'],
  'citation-label': ['shorthand', 'label'],
  status: ['pubstate'],
  annote: ['annotation', 'annote'],
  ISBN: ['isbn'],
  ISSN: ['issn'],
  PMID: ['pmid'],
  PMCID: ['pmcid'],
};

export const DATE_FIELDS = {
  issued: ['date'],
  accessed: ['urldate'],
  'event-date': ['eventdate'],
  'original-date': ['origdate'],
};

/** The address of a work in an archive is one of these and its `eprint`. */
export const ARCHIVES = new Map([
  ['arxiv', 'https://arxiv.org/abs/'],
  ['jstor', 'https://www.jstor.org/stable/'],
  ['pubmed', 'https://pubmed.ncbi.nlm.nih.gov/'],
  ['hdl', 'https://hdl.handle.net/'],
]);

/** The names that BibLaTeX takes from Babel, where they are not the English names of languages. */
export const LANGUAGES = new Map([
  ...['american', 'british', 'usenglish', 'ukenglish', 'canadian', 'australian'].map(
    (name) => [name, 'en'] as const,
  ),
  ['ngerman', 'de'],
  ['naustrian', 'de'],
  ['brazilian', 'pt'],
]);
