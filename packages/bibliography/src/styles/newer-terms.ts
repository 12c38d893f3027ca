/** English for the terms that CSL 1.0.2 added, which the installed locales lack. */

/** Each of these reads as its own name. */
const AS_NAMED = `advance-online-publication album audio-recording dataset document film hearing
  henceforth manuscript map no-place no-publisher on original-work-published pamphlet patent
  performance periodical personal-communication podcast podcast-episode post preprint radio-broadcast
  radio-series radio-series-episode regulation report review review-of software special-issue
  special-section standard television-broadcast television-series television-series-episode thesis
  treaty video webpage working-paper bill broadcast classic collection entry event legislation`;

/** A name, then its forms: `long`, `short`, `verb` and `verb-short`. A stroke parts one from many. */
const OTHERS: string[][] = [
  ['article', 'preprint'],
  ['article-journal', 'journal article'],
  ['article-magazine', 'magazine article'],
  ['article-newspaper', 'newspaper article'],
  ['graphic', 'graphic'],
  ['legal_case', 'legal case'],
  ['motion_picture', 'video recording'],
  ['musical_score', 'musical score'],
  ['paper-conference', 'conference paper'],
  ['personal_communication', 'personal communication'],
  ['post-weblog', 'blog post'],
  ['review-book', 'book review'],
  ['song', 'audio recording'],
  ['speech', 'presentation'],
  ['loc-cit', 'loc. cit.'],
  ['op-cit', 'op. cit.'],
  ['act', 'act/acts'],
  ['appendix', 'appendix/appendices', 'app./apps.'],
  ['article-locator', 'article/articles', 'art./arts.'],
  ['canon', 'canon/canons', 'c./cc.'],
  ['chapter-number', 'chapter/chapters', 'chap./chaps.'],
  ['collection-number', 'number/numbers', 'no./nos.'],
  ['elocation', 'location/locations', 'loc./locs.'],
  ['equation', 'equation/equations', 'eq./eqs.'],
  ['number', 'number/numbers', 'no./nos.'],
  ['number-of-volumes', 'volume/volumes', 'vol./vols.'],
  ['printing', 'printing/printings', 'print./prints.'],
  ['rule', 'rule/rules', 'r./rr.'],
  ['scene', 'scene/scenes', 'sc./scs.'],
  ['supplement', 'supplement/supplements', 'supp./supps.'],
  ['table', 'table/tables', 'tbl./tbls.'],
  ['chair', 'chair/chairs', '', 'chaired by'],
  ['collection-editor', 'editor/editors', 'ed./eds.', 'edited by', 'ed. by'],
  ['compiler', 'compiler/compilers', 'comp./comps.', 'compiled by', 'comp. by'],
  ['contributor', 'contributor/contributors', 'contrib./contribs.', 'with'],
  ['curator', 'curator/curators', 'cur./curs.', 'curated by'],
  ['executive-producer', 'executive producer/executive producers', '', 'executive produced by'],
  ['guest', 'guest/guests', '', 'with guest'],
  ['host', 'host/hosts', '', 'hosted by'],
  ['narrator', 'narrator/narrators', 'narr./narrs.', 'narrated by'],
  ['organizer', 'organizer/organizers', 'org./orgs.', 'organized by'],
  ['performer', 'performer/performers', 'perf./perfs.', 'performed by'],
  ['producer', 'producer/producers', 'prod./prods.', 'produced by'],
  ['script-writer', 'writer/writers', '', 'written by'],
  ['series-creator', 'series creator/series creators', '', 'created by'],
];

const FORMS = ['long', 'short', 'verb', 'verb-short'];

function termsOf([name, ...forms]: string[]): string[] {
  return forms.flatMap((words, index) => {
    const [one, many] = words.split('/');
    const content = many ? `<single>${one}</single><multiple>${many}</multiple>` : one;
    return words ? `<term name="${name}" form="${FORMS[index]}">${content}</term>` : [];
  });
}

const named = AS_NAMED.split(/\s+/).map((name) => [name, name.replaceAll('-', ' ')]);

export const NEWER_TERMS = `<terms>${[...named, ...OTHERS].flatMap(termsOf).join('')}</terms>`;
