import {
  baseLanguage,
  type Direction,
  drawnCells,
  type Section,
  type Table,
  type TableGrid,
} from '@pincite/model';
import { withNotesAfter } from '../tex/blocks.js';
import { cellText, shareOf } from '../tex/cells.js';
import { escapeText } from '../tex/escape.js';
import { inlines, passageMark } from '../tex/inlines.js';
import { classOf, SCRIPTS } from '../tex/scripts.js';
import type { Dialect, State } from '../tex/state.js';
import { contextFormula } from './formulas.js';

const BELOW_CHAPTERS = ['subject', 'subsubject', 'subsubsubject', 'subsubsubsubject'];
const ALIGNMENTS = { left: 'l', center: 'c', right: 'r' };
const PATTERNS = SCRIPTS.map((script) => ({
  name: script.name,
  pattern: new RegExp(`[${classOf(script)}]`),
}));

/** ConTeXt finds fonts and directions itself, once it is told which scripts to expect. */
function text(value: string, { scripts }: State): string {
  if (/[^ -\u036f]/.test(value)) {
    for (const { name, pattern } of PATTERNS) if (pattern.test(value)) scripts.add(name);
  }
  // Latin Modern would join doubled hyphens and quotes into one mark.
  return escapeText(value.normalize('NFC')).replace(/([-`',])(?=\1)|[!?](?=`)/g, '$&\\Apart{}');
}

/** Heads are of the unnumbered kind, since a heading holds its number as text. */
export function headCommand(depth: number, { isBook }: State): string {
  const heads = isBook ? ['part', 'title', ...BELOW_CHAPTERS] : ['part', ...BELOW_CHAPTERS];
  return heads[depth] ?? 'subsubsubsubject';
}

export function head(depth: number, title: string, short: string, state: State): string {
  const name = headCommand(depth, state);
  return `\\start${name}[title={${title}},list={${short}},marking={${short}}]\\stop${name}`;
}

function section({ heading, depth, label }: Section, mark: string, outer: State): string {
  return withNotesAfter(outer, (held) => {
    const state = { ...held, isHeading: true };
    return head(depth, mark + inlines(heading.children, state), inlines(label, state), state);
  });
}

/** A table is rows of boxes, so that a page can end between two: in a note or on a slide too. */
function table(node: Table, grid: TableGrid, state: State): string {
  const rows = grid.rows.map((row, index) => {
    const write = (inner: State): string => {
      const cells = drawnCells(row).map((cell) => {
        const text = `${row.isHead || cell.node.header ? '\\bf ' : ''}${cellText(cell, inner)}`;
        return `\\Cell{${shareOf(cell, grid.columns)}}{${ALIGNMENTS[cell.align ?? 'left']}}{${text}}`;
      });
      const mark = index ? '' : passageMark(node, inner);
      return `\\Row{${mark}${cells.join('%\n  ')}}${row === grid.head.at(-1) ? '\\TableRule' : ''}`;
    };
    return state.heldNotes ? write(state) : withNotesAfter(state, write);
  });
  return environment('Rows', rows.join('\n'));
}

function environment(name: string, body: string, argument = ''): string {
  return `\\start${name}${argument}\n${body}\n\\stop${name}`;
}

function inDirection(text: string, direction: Direction, extent: 'paragraph' | 'phrase'): string {
  if (extent === 'paragraph')
    return `{\\setupalign[${direction === 'rtl' ? 'r2l' : 'l2r'}]${text}\\par}`;
  // ConTeXt applies Unicode's algorithm, which knows the embedding controls.
  return `${direction === 'rtl' ? '\u202b' : '\u202a'}${text}\u202c`;
}

export const CONTEXT: Dialect = {
  name: 'context',
  faces: {
    emphasis: '\\emph{',
    strong: '\\bold{',
    superscript: '\\high{',
    subscript: '\\low{',
    code: '\\mono{',
  },
  text,
  paragraphStart: () => '',
  inDirection,
  language: (tag) => `\\language[${baseLanguage(tag)}]`,
  environment,
  section,
  table,
  formula: contextFormula,
};
