/** R Markdown reads `\(x\)` and `\[ x \]` as formulas. In Quarto the backslash escapes the bracket. */
import { readingOf } from '../../reading.js';
import { bracketFormulas } from '../bracket-formulas.js';

export const bracketMath = bracketFormulas({
  pattern: /\\\(((?:(?!\\\()[^`]){1,2000}?)\\\)|\\\[((?:(?!(?<!\\)\\\[)[^`]){1,9000}?)\\\]/y,
  texOf: (written, state) => (/\.rmd$/i.test(readingOf(state).page.path) ? written : undefined),
});
