import { type Document, type FormatContext, type OutputFile, paperOf } from '@pincite/model';
import { titleLines } from '../tex/generated.js';
import { inlines } from '../tex/inlines.js';
import { filesOf, stateFor } from '../tex/page.js';
import { type Slide, slidesOf } from '../tex/slides.js';
import type { State } from '../tex/state.js';
import { LATEX } from './dialect.js';
import { NOTES_IN_LINE } from './macros.js';
import { preamble } from './preamble.js';

const BEAMER = String.raw`\setbeamersize{text margin left=10mm,text margin right=14mm}
% A table's row hangs below its first line, and that depth must count where a frame is broken.
\splitmaxdepth=4pt
\setbeamertemplate{navigation symbols}{}
\setbeamertemplate{footline}[frame number]
\setbeamertemplate{frametitle continuation}[from second][(\insertcontinuationcount)]
\def\Title#1{\Centered{\LARGE\usebeamercolor[fg]{title}#1}\medskip}
\protected\def\SlideTitle#1#2#3{\ifnum\beamer@autobreakcount>1 \else\Passage{#1}{#2}\fi#3}
\setbeamertemplate{frametitle}{\vskip3mm{\raggedright\strut\insertframetitle\par}}
\def\SlideSection#1{\section{#1}}`;

const LECTURE_NOTES = String.raw`\protected\def\SlideTitle#1#2#3{\Passage{#1}{#2}#3}
\setbeamertemplate{frametitle}{\bigskip\MinorHeading{\large\insertframetitle}}
\def\SlideSection#1{\phantomsection\addcontentsline{toc}{section}{#1}}`;

/** What does not fit continues on another slide. */
function frame({ title, anchor, number, section, body }: Slide, state: State): string {
  const heading = anchor ? `\\SlideTitle{${anchor}}{${number}}{${title}}` : title;
  return [
    section && section.depth <= 1
      ? `\\SlideSection{${inlines(section.label, { ...state, isHeading: true })}}`
      : '',
    '\\begin{frame}[t,allowframebreaks]',
    heading && `\\frametitle{${heading}}`,
    body || '\\strut',
    '\\end{frame}',
  ]
    .filter(Boolean)
    .join('\n');
}

export function writeSlides(document: Document, context: FormatContext): OutputFile[] {
  const state = stateFor(document, context, LATEX, true);
  const isNotes = context.options['lecture-notes'] === true;
  const body = [
    `\\begin{frame}[c,allowframebreaks]\n${titleLines(state)}\n\\end{frame}`,
    ...slidesOf(state).map((slide) => frame(slide, state)),
  ];
  const documentClass = isNotes
    ? `\\documentclass[11pt,${paperOf(state.document, state.context)}paper]{article}\n\\usepackage{beamerarticle}`
    : '\\documentclass[aspectratio=169]{beamer}';
  const macros = `${NOTES_IN_LINE}\n${isNotes ? LECTURE_NOTES : BEAMER}`;
  const start = preamble(documentClass, macros, state);
  return filesOf([start, '\\begin{document}', ...body, '\\end{document}'], state);
}
