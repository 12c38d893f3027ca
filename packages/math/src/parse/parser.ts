/** Reads the formulas of one document, in order, since a macro carries on to later ones. */
import type { Formula, MathElement } from '@pincite/model';
import temml from 'temml';
import { fromTemml } from './convert.js';
import { FormulaError } from './error.js';
import { LIMITS } from './limits.js';
import { MacroExpander } from './macros.js';
import { repairTex, repairTree } from './repairs.js';
import { rewrite } from './rewrite.js';
import { numberRows } from './rows.js';
import type { TemmlNode } from './temml-node.js';
import { tokenize } from './tokens.js';

/** Temml's declarations describe a CommonJS module, in which this is the field `default`. */
const library = temml as unknown as typeof temml.default;

function causeOf(error: unknown): string {
  if (error instanceof RangeError) return 'It is nested too deeply';
  // Some malformed formulas make Temml throw a TypeError, or give a malformed tree.
  if (!(error instanceof Error) || error.name !== 'ParseError') return 'It is not well-formed TeX';
  return error.message
    .replace(/ at position \d+: .*| at end of input: .*/s, '')
    .replace(/^\s*Unsupported function name: (\S+).*/s, '$1 is not a known command')
    .replace(/^\s*Function "(\S+)" is not trusted.*/s, '$1 is not allowed')
    .replace("'EOF'", 'the end of the formula')
    .trim();
}

const render = (tex: string, displayMode: boolean): TemmlNode =>
  library.__renderToMathMLTree(tex, {
    displayMode,
    throwOnError: true,
    trust: false,
    // Temml's `\dots` may expand to this command, which it lacks.
    macros: { '\\dotso': '\\ldots' },
    maxExpand: LIMITS.tokens / 4,
    maxSize: [LIMITS.length, LIMITS.length * 10],
  });

function mostCells(tokens: string[]): number {
  const count = (...wanted: string[]): number =>
    tokens.filter((token) => wanted.includes(token)).length;
  return count('&') * count('\\\\', '\\cr');
}

export class FormulaParser {
  readonly #macros = new MacroExpander();

  /** Throws a `FormulaError`. `numberOf` gives the number that `\eqref` shows for a label. */
  parse(source: string, formula: Formula, numberOf: (label: string) => string): MathElement {
    const display = formula.display === true;
    const tokens = this.#macros.expand(tokenize(source));
    if (mostCells(tokens) > LIMITS.cells) throw new FormulaError('Its tables are too large');
    const tex = rewrite(tokens, { display, numberOf });
    try {
      const root = repairTree(render(repairTex(tex), display), tex);
      return fromTemml(numberRows(root, formula), display);
    } catch (error) {
      throw error instanceof FormulaError ? error : new FormulaError(causeOf(error));
    }
  }
}
