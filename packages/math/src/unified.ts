import { compile, type FormulaNode, type Root, reporterFor, SILENT } from '@pincite/model';
import type { Plugin } from 'unified';
import { addMathml, formulasOf } from './transform.js';

/** The unified plugin. It goes between a parser and a format. */
export const mathToMathml: Plugin<[], Root> = () => (tree, file) => {
  const formulas = formulasOf(tree);
  if (formulas.length === 0) return;
  // The format compiles the tree later, so the numbers of equations come from a copy of it.
  const [copy, ...copies] = structuredClone([tree, ...formulas.map(([node]) => node)]) as [
    Root,
    ...FormulaNode[],
  ];
  addMathml(compile(copy, { report: SILENT }), { report: reporterFor(file) });
  for (const [index, [{ math }]] of formulas.entries()) math.mathml = copies[index]?.math.mathml;
};
