import { readableTitle } from '@pincite/math/text';
import type { Section } from '@pincite/model';
import { withNotesAfter } from '../tex/blocks.js';
import { inlines, prose } from '../tex/inlines.js';
import type { Dialect, State } from '../tex/state.js';
import { latexFormula } from './formulas.js';
import { patternsOf } from './hyphenation.js';
import { latexTable } from './table.js';
import { latexText } from './text.js';

const BELOW_CHAPTERS = ['section', 'subsection', 'subsubsection', 'paragraph'];
const LONGEST_RUNNING_HEAD = 60;

export function sectionCommand(depth: number, { isBook }: State): string {
  const commands = isBook ? ['part', 'chapter', ...BELOW_CHAPTERS] : ['part', ...BELOW_CHAPTERS];
  return `\\${commands[depth] ?? 'paragraph'}`;
}

/** For contents and running heads, whose lines run from left to right. */
export function inOwnDirection(text: string, { document }: State): string {
  return document.direction === 'rtl' ? `\\RightToLeft{${text}}` : text;
}

export function runningHead(title: string, state: State): string {
  const letters = [...title];
  const isLong = letters.length > LONGEST_RUNNING_HEAD;
  const shown = isLong ? `${letters.slice(0, LONGEST_RUNNING_HEAD).join('')}…` : title;
  return `\\markright{${inOwnDirection(prose(shown, state), state)}}`;
}

function section({ heading, depth, label, title }: Section, mark: string, outer: State): string {
  return withNotesAfter(outer, (held) => {
    const state = { ...held, isHeading: true };
    const short = inOwnDirection(inlines(label, state), state);
    const long = mark + paragraphStart(state) + inlines(heading.children, state);
    const head =
      depth === 1 && state.isBook ? `\n${runningHead(readableTitle(title, heading), state)}` : '';
    return `${sectionCommand(depth, state)}[{${short}}]{${long}}${head}`;
  });
}

function paragraphStart({ document }: State): string {
  return document.direction === 'rtl' ? '\\FromRight{}' : '';
}

export const LATEX: Dialect = {
  name: 'latex',
  faces: {
    emphasis: '\\emph{',
    strong: '\\textbf{',
    superscript: '\\textsuperscript{',
    subscript: '\\textsubscript{',
    code: '\\texttt{',
  },
  text: latexText,
  paragraphStart,
  inDirection(text, direction, extent) {
    // A paragraph takes its direction from `paragraphStart`, and must not be ragged on that side.
    if (extent === 'paragraph') return `{\\rightskip0pt\\relax ${text}\\par}`;
    return `${direction === 'rtl' ? '\\RightToLeft' : '\\LeftToRight'}{${text}}`;
  },
  language: (tag) => `\\InLanguage{${patternsOf(tag)}}`,
  environment: (name, body, argument = '') =>
    `\\begin{${name}}${argument}\n${body}\n\\end{${name}}`,
  section,
  table: latexTable,
  formula: latexFormula,
};
