import {
  allSections,
  type GeneratedMatter,
  type GeneratedPart,
  type Section,
  type TitleRole,
} from '@pincite/model';
import { onLines, type XmlContent, x } from '@pincite/xml';
import { bookmarkOf, pageEntry } from './generated.js';
import { picture } from './image.js';
import { inlines } from './inlines.js';
import { paragraph, paragraphStyle, passageEnd, passageStart } from './paragraph.js';
import { inPassage, type State } from './state.js';

const DEEPEST_IN_CONTENTS = 3;
const TITLE_FORMULA_SIZE = 22;
const LEVELS = [1, 2, 3, 4];
const LINE_STYLES: Record<TitleRole, string> = {
  title: 'Title',
  subtitle: 'Subtitle',
  byline: 'Author',
  imprint: 'Imprint',
};

/** The title is one paragraph, since it is one passage, with a line for each piece. */
function title(outer: State): XmlContent {
  const { titleHeading, titlePage } = outer.document;
  const state = { ...inPassage(titleHeading ?? {}, outer), fontSize: TITLE_FORMULA_SIZE };
  const pieces = titlePage.heading.map(({ role, separator, content }, position) => {
    const words = inlines(content, state);
    if (position === 0) return words;
    const hidden = x('text:span', { 'text:style-name': 'Title_20_Separator' }, separator);
    const style = role === 'subtitle' ? 'Title_20_Subtitle' : 'Title_20_Byline';
    return [hidden, x('text:line-break'), x('text:span', { 'text:style-name': style }, words)];
  });
  const marked = titleHeading && [
    passageStart(titleHeading, state),
    pieces,
    passageEnd(titleHeading),
  ];
  const style = paragraphStyle('Title', state, { isCentred: true });
  return x('text:p', { 'text:style-name': style }, marked ?? pieces);
}

export function titlePage(state: State): XmlContent {
  const { cover, metadata, titlePage } = state.document;
  const content = [
    cover && paragraph('Cover', state, picture(cover, metadata.presentation?.cover?.alt, state)),
    title(state),
    titlePage.lines.map(({ role, text }) => paragraph(LINE_STYLES[role], state, text)),
  ];
  state.pending.pageBreak = state.layout.isBook;
  return content;
}

type Entry = Pick<Section, 'id' | 'level' | 'label'>;

function entry({ id, level, label }: Entry, isLast: boolean, state: State): XmlContent {
  const line = pageEntry(id, label, state);
  const style = paragraphStyle(`Contents_20_${Math.min(level, LEVELS.length)}`, state, { isLast });
  return x('text:p', { 'text:style-name': style }, line);
}

/** A word processor builds an entry from this template when it is told to update the contents. */
function template(level: number): XmlContent {
  return x(
    'text:table-of-content-entry-template',
    { 'text:outline-level': level, 'text:style-name': `Contents_20_${level}` },
    x('text:index-entry-link-start', { 'text:style-name': 'Index_20_Link' }),
    x('text:index-entry-text'),
    x('text:index-entry-tab-stop', { 'style:type': 'right', 'style:leader-char': '.' }),
    x('text:index-entry-page-number'),
    x('text:index-entry-link-end'),
  );
}

function listed({ front, back }: GeneratedMatter, { document }: State): Entry[] {
  const generated = (part: GeneratedPart): Entry => ({
    id: bookmarkOf(part),
    level: 1,
    label: [{ type: 'text', value: part.title }],
  });
  return [
    ...front.map(generated),
    ...allSections(document.sections).filter(({ depth }) => depth <= DEEPEST_IN_CONTENTS),
    ...back.map(generated),
  ];
}

export function contents(matter: GeneratedMatter, state: State): XmlContent {
  const { sections, labels } = state.document;
  if (sections.length === 0 || state.context.options.contents === false) return undefined;
  const source = x(
    'text:table-of-content-source',
    { 'text:outline-level': LEVELS.length },
    x('text:index-title-template', { 'text:style-name': 'Contents_20_Heading' }, labels.contents),
    LEVELS.map(template),
  );
  const heading = paragraph('Contents_20_Heading', state, labels.contents);
  const entries = listed(matter, state).map((each, at, all) =>
    entry(each, at === all.length - 1, state),
  );
  const title = x('text:index-title', { 'text:name': 'pincite-contents-title' }, heading);
  state.pending.pageBreak = state.layout.isBook;
  const body = x('text:index-body', {}, onLines(title, entries));
  return x('text:table-of-content', { 'text:name': 'pincite-contents' }, source, body);
}
