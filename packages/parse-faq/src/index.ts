import {
  type Block,
  type Heading,
  labelsFor,
  languageTag,
  type Metadata,
  oneLine,
  type Parser,
  type ParserPlugin,
  parserPlugin,
  placeAt,
  statedDate,
  textOf,
} from '@pincite/model';
import { catalogOf, plainText } from '@pincite/units';
import { categorized, TOP } from './categories.js';
import { readEntries } from './entries.js';
import { type HeaderOrFooter, readHeaderOrFooter, revisionLine } from './header-footer.js';
import { blocksOf, questionsOf } from './questions.js';
import { settingsOf } from './settings.js';

function titleHeading(text: string): Heading {
  return { type: 'heading', depth: 1, rank: 'title', children: plainText(text) };
}

/** Takes the title out of the header, or makes one. */
function takeTitle(header: HeaderOrFooter, given: string | undefined, language: string): Heading {
  const at = header.blocks.findIndex(({ type }) => type === 'heading');
  const written = header.blocks[at];
  const isTitle = written?.type === 'heading' && (at === 0 || written.depth === 1);
  if (isTitle) header.blocks.splice(at, 1);
  if (isTitle && !given) return { ...written, depth: 1, rank: 'title' };
  return titleHeading(given || header.metadata.title || labelsFor(language).questions);
}

export const parseFaq: Parser = (source, context) => {
  const { report } = context;
  const settings = settingsOf(context.options);
  const header = readHeaderOrFooter('header', settings.header, source, context);
  const footer = readHeaderOrFooter('footer', settings.footer, source, context);
  const stated = languageTag(settings.language ?? '') ?? header.metadata.language;
  const language = context.language ?? stated ?? context.defaultLanguage ?? 'en';

  const { preamble, entries } = readEntries(source.text, settings, report);
  if (entries.length === 0) {
    const reason = 'There is no entry here; are its delimiters other than the usual ones?';
    report.warn('missing-question', reason, placeAt(undefined, 1));
  }
  const { units } = catalogOf(questionsOf(entries, settings, report), report);

  const title = takeTitle(header, settings.title, language);
  const questions = categorized(units, settings, language);
  if (settings.topLinks) title.anchors = [...(title.anchors ?? []), { name: TOP }];
  const metadata: Metadata = { ...header.metadata, title: oneLine(textOf(title)) };
  if (stated) metadata.language = stated;
  const { revised } = settings;
  if (revised) {
    const others = metadata.dates?.filter(({ kind }) => kind !== 'modified') ?? [];
    metadata.dates = [...others, statedDate('modified', revised)];
  }
  const children: Block[] = [
    title,
    ...header.blocks,
    ...(revised ? [revisionLine(revised, language)] : []),
    ...blocksOf(preamble, settings, report),
    ...questions,
  ];
  if (footer.blocks.length > 0) {
    const blocks: Block[] = [{ type: 'thematicBreak' }, ...footer.blocks];
    children.push({ type: 'division', role: 'footer', children: blocks });
  }
  return { type: 'root', children, metadata };
};

/** The unified plugin. */
export const faqParse: ParserPlugin = parserPlugin(parseFaq);
