import { drawnRows, type GridCell, type GridRow, type Table, tableGrid } from '@pincite/model';
import { onLines, type XmlAttributes, type XmlContent, x } from '@pincite/xml';
import { inlines } from './inlines.js';
import { framed, marks, number, passageAttributes } from './passage.js';
import { inPassage, type State } from './state.js';

const columnName = (column: number): string => `c${column + 1}`;

function entry({ node, content, column, rowSpan, columnSpan }: GridCell, state: State): XmlContent {
  const attributes = {
    namest: columnSpan > 1 ? columnName(column) : undefined,
    nameend: columnSpan > 1 ? columnName(column + columnSpan - 1) : undefined,
    morerows: rowSpan > 1 ? rowSpan - 1 : undefined,
    role: node.header ? 'rowhead' : undefined,
  };
  return x(
    'entry',
    attributes,
    node.blocks ? state.blocks(node.blocks, state) : inlines(content, state),
  );
}

function contentOf(node: Table, outer: State): { attributes: XmlAttributes; group: XmlContent } {
  const state = inPassage(node, outer);
  // A CALS table must have a body.
  const { columns, head, body } = tableGrid(node, { needsBody: true });
  const rows = (part: readonly GridRow[]): XmlContent =>
    onLines(
      drawnRows(part).map(({ cells }) =>
        x('row', {}, onLines(cells.map((cell) => entry(cell, state)))),
      ),
    );
  const specifications = columns.map(({ statedWidth = 1, align }, column) =>
    x('colspec', { colname: columnName(column), colwidth: `${statedWidth}*`, align }),
  );
  const parts = onLines(
    specifications,
    head.length > 0 && x('thead', {}, rows(head)),
    x('tbody', {}, rows(body)),
  );
  const hasRowHeads = body.every(({ cells: [first] }) => first?.node.header || first?.isCovered);
  return {
    attributes: { rowheader: hasRowHeads ? 'firstcol' : undefined },
    group: x('tgroup', { cols: columns.length }, parts),
  };
}

export function table(node: Table, state: State): XmlContent {
  const { attributes, group } = contentOf(node, state);
  return framed('informalfigure', node, x('informaltable', attributes, group), state);
}

/** A table with a title. Its citation number follows the rows, in the place for a remark. */
export function formalTable(
  node: Table,
  { label, title }: { label: string; title: XmlContent },
  state: State,
): XmlContent {
  const { attributes, group } = contentOf(node, state);
  const closing = x('para', { role: 'ocn' }, number(node, state), marks(node));
  const caption = closing.children.length > 0 && x('caption', {}, closing);
  return x(
    'table',
    { ...passageAttributes(node), label, ...attributes },
    onLines(title, group, caption),
  );
}
