import { toMarkup } from '@pincite/math/markup';
import type { FormulaNode } from '@pincite/model';
import { type XmlContent, x } from '@pincite/xml';

/** A formula holds its TeX, and then its MathML if it could be read. */
export function formula({ value, math: { display, number, mathml } }: FormulaNode): XmlContent {
  return x(
    'formula',
    { display: display ? 'true' : undefined, number },
    x('tex', {}, value),
    mathml && toMarkup(mathml, { display }),
  );
}
