import {
  type Document,
  type FormatContext,
  type GeneratedPart,
  generatedMatter,
  type OutputFile,
  paperOf,
} from '@pincite/model';
import { blocks } from '../tex/blocks.js';
import { opening, partBody, titleLines } from '../tex/generated.js';
import { prose } from '../tex/inlines.js';
import { filesOf, isLandscape, stateFor } from '../tex/page.js';
import type { State } from '../tex/state.js';
import { inOwnDirection, LATEX, runningHead, sectionCommand } from './dialect.js';
import { PAGES } from './macros.js';
import { preamble } from './preamble.js';

function documentClass(state: State): string {
  const paper = paperOf(state.document, state.context);
  const size = paper === 'a5' || paper === 'b5' ? '10pt' : '11pt';
  const layout = isLandscape(state.context)
    ? 'landscape,twocolumn,columnsep=4em,hscale=.84,vscale=.76'
    : 'hscale=.68,vscale=.76';
  return [
    `\\documentclass[${size}]{${state.isBook ? 'report' : 'article'}}`,
    `\\usepackage[${paper}paper,${layout},centering]{geometry}`,
    '\\usepackage{longtable,multicol}',
    '\\PassOptionsToPackage{hyperfootnotes=false}{hyperref}',
  ].join('\n');
}

function title(state: State): string {
  if (!state.isBook) return `${titleLines(state)}\n\\bigskip`;
  const page = `\\thispagestyle{empty}\\vspace*{.22\\textheight}\n${titleLines(state)}\n\\clearpage`;
  return isLandscape(state.context) ? `\\onecolumn\n${page}\\twocolumn` : page;
}

function contents(state: State): string {
  const { document, context, isBook } = state;
  if (context.options.contents === false || document.sections.length === 0) return '';
  return [
    `\\renewcommand\\contentsname{${opening(document.labels.contents, state)}}`,
    `{\\parskip=0pt\\hypersetup{linkcolor=black}\\tableofcontents}${isBook ? '\\clearpage' : '\\bigskip'}`,
  ].join('\n');
}

function generatedSection(part: GeneratedPart, state: State): string[] {
  const body = partBody(part, state);
  const short = inOwnDirection(prose(part.title, state), state);
  return [
    `${sectionCommand(1, state)}[{${short}}]{${opening(part.title, state)}}`,
    state.isBook ? runningHead(part.title, state) : '',
    body,
  ];
}

export function writeLatex(document: Document, context: FormatContext): OutputFile[] {
  const state = stateFor(document, context, LATEX);
  const matter = generatedMatter(document, { ...context.options, hasOwnContents: true });
  const body = [
    title(state),
    contents(state),
    ...matter.front.flatMap((part) => [...generatedSection(part, state), '\\bigskip']),
    blocks([...document.front, ...document.body], state),
    ...matter.back.flatMap((part) => generatedSection(part, state)),
  ];
  const start = preamble(documentClass(state), PAGES, state);
  return filesOf([start, '\\begin{document}', ...body, '\\end{document}'], state);
}
