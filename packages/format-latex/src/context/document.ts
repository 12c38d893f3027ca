import {
  baseLanguage,
  type Document,
  type FormatContext,
  type GeneratedPart,
  generatedMatter,
  type OutputFile,
  paperOf,
} from '@pincite/model';
import { blocks } from '../tex/blocks.js';
import { escapeText } from '../tex/escape.js';
import { partBody, titleLines } from '../tex/generated.js';
import { prose } from '../tex/inlines.js';
import { filesOf, stateFor } from '../tex/page.js';
import { fontsFor, SCRIPTS } from '../tex/scripts.js';
import { slidesOf } from '../tex/slides.js';
import type { State } from '../tex/state.js';
import { CONTEXT, head, headCommand } from './dialect.js';
import { FORMULAS } from './formulas.js';
import { MACROS, PAGES, REFINEMENTS, SLIDES } from './macros.js';

const STYLES = { rm: 'Latin Modern Roman', ss: 'Latin Modern Sans', tt: 'Latin Modern Mono' };
const PAPERS = { a4: 'A4', letter: 'letter', legal: 'legal', a5: 'A5', b5: 'B5' };
/** ConTeXt's sets of OpenType features for the scripts that need shaping. */
const FEATURES: Readonly<Record<string, string>> = Object.fromEntries([
  ...['Arabic', 'Hebrew'].map((name) => [name, name.toLowerCase()]),
  ...[
    'Devanagari',
    'Bengali',
    'Gujarati',
    'Gurmukhi',
    'Kannada',
    'Malayalam',
    'Oriya',
    'Tamil',
    'Telugu',
  ].map((name) => [name, `${name.toLowerCase()}-two`]),
]);

function fonts({ scripts, document, isSlides }: State): string[] {
  const fallbacks = SCRIPTS.filter(({ name }) => scripts.has(name)).map((script) => {
    const ranges = script.ranges.join().replace(/[\dA-F]{4}/g, '0x$&');
    const settings = `range={${ranges}},force=yes,rscale=.9,features=${FEATURES[script.name] ?? 'plain'}`;
    return `[${fontsFor(script, document.language)[0]}][${settings}]`;
  });
  fallbacks.push('[DejaVu Sans][range={0x0100-0x036F,0x1D00-0x2BFF},rscale=.9]');
  return [
    '% If fonts are not found: export OSFONTDIR=/usr/share/fonts; mtxrun --script fonts --reload',
    '\\definefontfeature[plain][default][tlig=no,trep=no]',
    ...Object.entries(STYLES).flatMap(([style, family]) => [
      ...fallbacks.map((fallback) => `\\definefallbackfamily[document][${style}]${fallback}`),
      `\\definefontfamily[document][${style}][${family}][features=${style === 'tt' ? 'none' : 'plain'}]`,
    ]),
    '\\definefontfamily[document][mm][Latin Modern Math]',
    `\\setupbodyfont[document,${isSlides ? 'ss,14.4pt' : '11pt'}]`,
    '\\enabletrackers[fonts.missing=replace]',
  ];
}

function preamble(state: State): string {
  const { document, scripts } = state;
  const plain = (text: string): string => escapeText(text.replace(/[\s\u00ad\u200b]+/g, ' '));
  const authors = document.metadata.authors?.map(({ name }) => name).join(', ') ?? '';
  return [
    '% !TeX program = context',
    `\\mainlanguage[${baseLanguage(document.language).replace(/[^a-z]/g, '')}]`,
    ...fonts(state),
    ...(scripts.has('CJK') ? ['\\setscript[nihongo]'] : []),
    ...(scripts.has('Arabic') || scripts.has('Hebrew') || document.refinements.has('direction')
      ? ['\\setupdirections[bidi=global,method=two]']
      : []),
    MACROS,
    ...(document.refinements.size > 0 ? [REFINEMENTS] : []),
    ...(document.refinements.has('formula') ? [FORMULAS] : []),
    state.isSlides
      ? SLIDES
      : `\\setuppapersize[${PAPERS[paperOf(state.document, state.context)]}]\n${PAGES}`,
    ...(state.isBook ? ['\\setuphead[part][page=yes]'] : []),
    ...(document.direction === 'rtl' ? ['\\setupalign[r2l]'] : []),
    `\\setupinteraction[title={${plain(document.title)}},author={${plain(authors)}}]`,
  ].join('\n');
}

function contents(state: State): string {
  const { document, context } = state;
  if (context.options.contents === false || document.sections.length === 0) return '';
  const heads = [0, 1, 2].map((depth) => headCommand(depth, state));
  return [
    `\\MinorHeading{\\bfb ${prose(document.labels.contents, state)}}`,
    `\\setuplist[${heads[2]}][margin=1.5em]`,
    `\\placelist[${heads}][criterium=all]${state.isBook ? '\\page' : '\\blank[big]'}`,
  ].join('\n');
}

function generatedSection(part: GeneratedPart, state: State): string[] {
  const body = partBody(part, state);
  const name = prose(part.title, state);
  return [head(1, name, name, state), body];
}

function pages(state: State): string[] {
  const { front, body } = state.document;
  const matter = generatedMatter(state.document, {
    ...state.context.options,
    hasOwnContents: true,
  });
  const title = titleLines(state);
  return [
    state.isBook ? `\\strut\\blank[force,8*big]\n${title}\n\\page` : `${title}\n\\blank[2*big]`,
    contents(state),
    ...matter.front.flatMap((part) => generatedSection(part, state)),
    blocks([...front, ...body], state),
    ...matter.back.flatMap((part) => generatedSection(part, state)),
  ];
}

/** A slide is a page, so what does not fit runs on to the next. */
function slides(state: State): string[] {
  return [
    `\\strut\\blank[force,3*big]\n${titleLines(state)}`,
    ...slidesOf(state).map(({ title, anchor, number, body }) => {
      const heading = anchor ? `\\Passage{${anchor}}{${number}}${title}` : title;
      return `\\page\n${heading && `\\SlideTitle{${heading}}\n`}${body}`;
    }),
  ];
}

export function writeContext(document: Document, context: FormatContext): OutputFile[] {
  const state = stateFor(document, context, CONTEXT, context.options.slides === true);
  const body = state.isSlides ? slides(state) : pages(state);
  return filesOf([preamble(state), '\\starttext', ...body, '\\stoptext'], state);
}
