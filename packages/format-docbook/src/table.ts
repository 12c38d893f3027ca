import { type GridRow, type Table, tableGrid } from '@pincite/model';
import { onLines, type XmlContent, x } from '@pincite/xml';
import { inlines } from './inlines.js';
import { framed } from './passage.js';
import type { State } from './state.js';

export function table(node: Table, state: State): XmlContent {
  // A CALS table must have a body.
  const { columns, head, body } = tableGrid(node, { needsBody: true });
  const row = ({ cells }: GridRow): XmlContent =>
    x('row', {}, onLines(cells.map(({ content }) => x('entry', {}, inlines(content, state)))));
  const specifications = columns.map(({ statedWidth = 1, align }, column) =>
    x('colspec', { colname: `c${column + 1}`, colwidth: `${statedWidth}*`, align }),
  );
  const group = onLines(
    specifications,
    head.length > 0 && x('thead', {}, onLines(head.map(row))),
    x('tbody', {}, onLines(body.map(row))),
  );
  const element = x('informaltable', {}, x('tgroup', { cols: columns.length }, group));
  return framed('informalfigure', node, element, state);
}
