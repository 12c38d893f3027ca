/** Passages and breaks are written in the same way in both forms. */
import {
  type GridCell,
  type Handlers,
  isFormula,
  type Note,
  type PageBreak,
  type PassageNode,
  type Table,
  type ThematicBreak,
  tableGrid,
} from '@pincite/model';
import { onLines, type XmlAttributes, type XmlContent, x } from '@pincite/xml';
import { formula } from './formula.js';
import { inlines } from './inlines.js';
import type { State } from './state.js';

function note({ id, mark, series, children }: Note, state: State): XmlContent {
  const content = state.blocks(children, { ...state, within: undefined, labels: undefined });
  return x('note', { 'xml:id': id, mark, series }, onLines(content));
}

function passage(
  node: PassageNode,
  state: State,
  attributes: XmlAttributes,
  content: XmlContent,
): XmlContent {
  const { document, context, within } = state;
  const label = state.labels?.splice(0).join(' ') || undefined;
  return x(
    node.type,
    {
      'xml:id': node.id,
      within,
      label,
      'xml:lang': node.language,
      dir: node.direction,
      ...attributes,
    },
    onLines(
      node.ocn && context.options.numbers !== false && x('ocn', {}, node.ocn),
      content,
      node.anchors?.map(({ name, id }) => id && x('anchor', { name })),
      node.index?.map(({ term, subterm, span }) => x('index-term', { term, subterm, span })),
      document.passagesById.get(node.id ?? '')?.notes.map((each) => note(each, state)),
    ),
  );
}

function prose(
  node: Exclude<PassageNode, { type: 'code' | 'table' }>,
  state: State,
  attributes: XmlAttributes = {},
): XmlContent {
  return passage(node, state, attributes, x('text', {}, inlines(node.children, state)));
}

/** A covered cell is written too, so that a cell's place in its row is always its column. */
function cell(
  { node, content, rowSpan, columnSpan, isCovered }: GridCell,
  state: State,
): XmlContent {
  const attributes = {
    role: node.header ? 'header' : undefined,
    rows: rowSpan > 1 ? rowSpan : undefined,
    columns: columnSpan > 1 ? columnSpan : undefined,
    covered: isCovered ? 'true' : undefined,
  };
  if (!node.blocks) return x('cell', attributes, inlines(content, state));
  const blocks = state.blocks(node.blocks, { ...state, within: undefined, labels: undefined });
  return x('cell', attributes, x('blocks', {}, onLines(blocks)));
}

function table(node: Table, state: State): XmlContent {
  const grid = tableGrid(node);
  const columns = grid.columns.map(({ statedWidth, align }) =>
    x('column', { width: statedWidth, align }),
  );
  const rows = grid.rows.map(({ cells, isHead }) =>
    x(
      'row',
      { role: isHead ? 'header' : undefined },
      onLines(cells.map((each) => cell(each, state))),
    ),
  );
  return passage(node, state, {}, [columns, rows]);
}

export const COMMON_HANDLERS: Handlers<PassageNode | ThematicBreak | PageBreak, State, XmlContent> =
  {
    heading(node, state) {
      const { level, rank, role, number } = node;
      return prose(node, state, { level, rank, role, number });
    },
    paragraph(node, state) {
      const { indent, align, role } = node;
      return prose(node, state, {
        indent: indent?.rest,
        'first-indent': indent?.first,
        align,
        role,
      });
    },
    verse: (node, state) => prose(node, state),
    group: (node, state) => prose(node, state),
    code(node, state) {
      const attributes = {
        language: node.lang || undefined,
        'number-lines': node.numberLines ? 'true' : undefined,
      };
      const content = isFormula(node) ? formula(node) : node.value;
      return passage(node, state, attributes, x('text', { 'xml:space': 'preserve' }, content));
    },
    table,
    thematicBreak: () => x('separator'),
    pageBreak: ({ kind }) => x('page-break', { kind }),
  };
