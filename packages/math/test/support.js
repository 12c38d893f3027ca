import { addMathml } from '@pincite/math';
import { compile, SILENT } from '@pincite/model';

/** Compiles formulas as one document. Each is displayed, unless it is given as `{ inline }`. */
export function read(...sources) {
  const nodes = sources.map((source, index) => ({
    type: source.inline === undefined ? 'code' : 'inlineCode',
    value: source.inline ?? source.value ?? source,
    math: source.label ? { label: source.label } : {},
    position: { start: { line: index + 1, column: 1 }, end: { line: index + 1, column: 2 } },
  }));
  const children = nodes.map((node) =>
    node.type === 'code' ? node : { type: 'paragraph', children: [node] },
  );
  const document = compile({ type: 'root', children }, { report: SILENT });
  const warnings = [];
  const warn = (id, reason, place) => warnings.push(`${place.start.line} ${id}: ${reason}`);
  addMathml(document, { report: { warn, error: warn } });
  return { document, formulas: nodes.map(({ math }) => math), warnings };
}

export function mathmlOf(source) {
  const { formulas, warnings } = read(source);
  if (warnings.length > 0) throw new Error(warnings.join('\n'));
  return formulas[0].mathml;
}

export function markupOf(node) {
  if (typeof node === 'string') return node.replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const attributes = Object.entries(node.attributes ?? {}).map(
    ([key, value]) => ` ${key}="${value}"`,
  );
  return `<${node.name}${attributes.join('')}>${node.children.map(markupOf).join('')}</${node.name}>`;
}
