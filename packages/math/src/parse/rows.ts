/** Puts the numbers that `compile` gave in place of Temml's, which a style sheet would count. */
import type { Formula } from '@pincite/model';
import { CLASSES } from '../names.js';
import { hasClass, type TemmlNode } from './temml-node.js';

/** Temml centres a numbered row between two such cells, and the second holds the number. */
const isMargin = (cell: TemmlNode | undefined): boolean => cell?.style?.width === '50%';

function numberedTables(node: TemmlNode): TemmlNode[] {
  if (node.type !== 'mtable') return node.children?.flatMap(numberedTables) ?? [];
  return isMargin(node.children?.[0]?.children?.[0]) ? [node] : [];
}

/** What a row shows as its number: its own tag, or the next of the numbers that are left. */
function numberOf(tag: TemmlNode | undefined, numbers: string[]): TemmlNode[] {
  const isTagged = tag !== undefined && hasClass(tag, 'tml-tag');
  if (!isTagged && !hasClass(tag?.children?.[0], 'tml-eqn')) return [];
  const number = numbers.shift();
  if (isTagged) return [tag];
  return number ? [{ type: 'mtext', children: [{ text: `(${number})` }] }] : [];
}

export function numberRows(root: TemmlNode, { number, equations = [] }: Formula): TemmlNode {
  const numbers = equations.map((equation) => equation.number);
  for (const table of numberedTables(root)) {
    const rows = table.children ?? [];
    for (const row of rows) {
      const cells = row.children ?? [];
      const children = numberOf(cells.at(-1)?.children?.[0], numbers);
      row.children = cells.slice(1, -1);
      // Formats show the number of a whole formula themselves.
      if (number === undefined)
        row.children.push({ type: 'mtd', classes: [CLASSES.number], children });
    }
    const [only, ...others] = rows.flatMap((row) => row.children ?? []);
    if (others.length === 0)
      Object.assign(table, { type: 'mrow', attributes: {}, children: only?.children });
  }
  return root;
}
