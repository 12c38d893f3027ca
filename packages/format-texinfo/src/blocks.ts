import { formulaText } from '@pincite/math/text';
import {
  type Block,
  type Code,
  type Division,
  type GridCell,
  type Group,
  type Handlers,
  type Heading,
  handle,
  isCallout,
  isFormula,
  type List,
  type Note,
  type Paragraph,
  type PassageNode,
  type Table,
  tableGrid,
  type Verse,
} from '@pincite/model';
import { escapeCode, escapeText } from './escape.js';
import { footnote, inlines } from './inlines.js';
import type { State } from './state.js';

export function environment(name: string, body: string, argument = ''): string {
  return `@${name}${argument && ` ${argument}`}\n${body}\n@end ${name}`;
}

export function spaced(parts: readonly string[]): string {
  return parts.filter(Boolean).join('\n\n');
}

function numberOf({ ocn }: PassageNode, state: State): string {
  return ocn === undefined || state.context.options.numbers === false ? '' : ` [${ocn}]`;
}

function anchorLines({ id }: PassageNode, state: State): string[] {
  return id === undefined ? [] : [`@anchor{${id}}`, ...(state.indexLines.get(id) ?? [])];
}

function referenceList({ references }: State): string {
  const lines = references.map((reference) => `@arrow{} ${reference}`);
  return lines.length === 0 ? '' : environment('indentedblock', lines.join('@*\n'));
}

/** Writes a passage between its anchor and the targets of its links. */
function passage<Node extends PassageNode>(
  write: (node: Node, state: State) => string,
): (node: Node, state: State) => string {
  return (node, outer) => {
    const state: State = { ...outer, references: [] };
    const lines = [...anchorLines(node, state), write(node, state), referenceList(state)];
    return lines.filter(Boolean).join('\n');
  };
}

/** Writes a heading as the line of `command`. Its notes follow it, and so stay out of the contents. */
export function headingAs(command: string, node: Heading, outer: State): string {
  const state: State = { ...outer, references: [] };
  const heldNotes: Note[] = [];
  const title = inlines(node.children, { ...state, heldNotes }) + numberOf(node, state);
  const notes = heldNotes.map((note) => footnote(note, state)).join(' ');
  const lines = [`@${command} ${title.trim() || '§'}`, ...anchorLines(node, state), notes];
  return [...lines, referenceList(state)].filter(Boolean).join('\n');
}

function textOfPassage(node: Paragraph | Verse | Group, state: State): string {
  return (inlines(node.children, state) + numberOf(node, state)).trim();
}

function paragraph(node: Paragraph, state: State): string {
  const text = textOfPassage(node, state);
  if (node.role === 'title') return `@b{${text}}`;
  if (node.align === 'right') return environment('flushright', text);
  // `@center` takes one line, and does not wrap it.
  if (node.align && text && text.length < 72 && !text.includes('\n')) return `@center ${text}`;
  const { first = 0, rest = 0 } = node.indent ?? {};
  const opening = '@tie{}'.repeat(2 * Math.max(0, first - rest));
  return Math.min(first, rest) > 0 ? environment('indentedblock', opening + text) : opening + text;
}

function numberBelow(node: PassageNode, text: string, state: State): string {
  return `${text}\n${numberOf(node, state).trim()}`.trim();
}

function code(node: Code, state: State): string {
  const lines = escapeCode(isFormula(node) ? formulaText(node) : node.value).split('\n');
  const digits = String(lines.length).length;
  const shown = node.numberLines
    ? lines.map((line, index) => `${String(index + 1).padStart(digits)}  ${line}`)
    : lines;
  return numberBelow(node, environment('example', shown.join('\n')), state);
}

function cellText({ node, content }: GridCell, state: State): string {
  if (node.blocks) return `\n${blocks(node.blocks, state)}`;
  const text = inlines(content, state);
  return node.header && text ? `@b{${text}}` : text;
}

function table(node: Table, state: State): string {
  const grid = tableGrid(node);
  const fractions = grid.columns.map(({ share }) => Math.max(0.01, share * 0.95).toFixed(2));
  const rows = grid.rows.map(({ cells, isHead }) => {
    const texts = cells.map((cell) => cellText(cell, state));
    return `${isHead ? '@headitem' : '@item'} ${texts.join('\n@tab ')}`;
  });
  const columns = `@columnfractions ${fractions.join(' ')}`;
  return numberBelow(node, environment('multitable', rows.join('\n'), columns), state);
}

function list(node: List, state: State): string {
  const { ordered, style = 'decimal' } = node;
  const start = node.start ?? 1;
  // Other styles of label are written out, since `@enumerate` cannot count all of them.
  const isCounted =
    ordered &&
    style === 'decimal' &&
    start >= 0 &&
    node.children.every(({ ordinal }) => ordinal === undefined);
  const items = node.children.map(({ label, children }) => {
    const written = label && !isCounted ? `${escapeText(label)}\n` : '';
    return `@item\n${written}${blocks(children, state)}`;
  });
  if (isCounted) return environment('enumerate', spaced(items), String(start));
  return environment('itemize', spaced(items), ordered ? '@w{}' : '@bullet');
}

function division(node: Division, state: State): string {
  const text = blocks(node.children, state);
  return isCallout(node) ? environment('quotation', text) : text;
}

const keptLines = passage<Verse | Group>((node, state) =>
  environment('indentedblock', textOfPassage(node, state)),
);

const HANDLERS: Handlers<Block, State, string> = {
  heading: (node, state) => headingAs('subsubheading', node, state),
  paragraph: passage(paragraph),
  verse: keptLines,
  group: keptLines,
  code: passage(code),
  table: passage(table),
  list,
  definitionList: (node, state) =>
    spaced(
      node.children.map(({ children: [term, ...meaning] }) =>
        [blocks([term], state), environment('indentedblock', blocks(meaning, state))].join('\n'),
      ),
    ),
  blockquote: (node, state) => environment('quotation', blocks(node.children, state)),
  division,
  thematicBreak: () => '@center * * *',
  pageBreak: () => '@page',
};

export function blocks(nodes: readonly Block[], state: State): string {
  return spaced(nodes.map((node) => handle(HANDLERS, node, state)));
}

/** A command that takes a whole line cannot share it with the braces of a footnote. */
export function noteText({ children }: Note, state: State): string {
  const text = blocks(children, state);
  const opensWithCommand = /^@\w+(?:\s|$)/.test(text);
  const endsWithCommand = /^@\w+(?: |$)/.test(text.slice(text.lastIndexOf('\n') + 1));
  return `${opensWithCommand ? '\n' : ''}${text}${endsWithCommand ? '\n' : ''}`;
}
