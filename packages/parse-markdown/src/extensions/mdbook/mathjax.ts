/** `\\( x \\)` and `\\[ x \\]`. MathJax gets them after Markdown, so authors escape their signs. */
import { bracketFormulas } from '../bracket-formulas.js';

export const mathjax = bracketFormulas({
  pattern:
    /\\\\\(((?:(?!\\\\\()[^`]){1,2000}?)\\\\\)|\\\\\[((?:(?!(?<!\\)\\\\\[)[^`]){1,9000}?)\\\\\]/y,
  texOf: (written) => written.replace(/\\([\\_*<>[\]])/g, '$1'),
});
