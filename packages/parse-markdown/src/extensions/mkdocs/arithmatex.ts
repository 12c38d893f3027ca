/** `\(x\)`, and `\[ x \]` at the start of a line. Elsewhere a backslash escapes the bracket. */
import { readingOf } from '../../reading.js';
import { bracketFormulas } from '../bracket-formulas.js';
import { hasExtension } from './settings.js';

export const arithmatex = bracketFormulas({
  pattern:
    /\\\(((?:(?!\\\()[^`]){1,2000}?)\\\)|(?<=^ {0,9})\\\[((?:(?!(?<!\\)\\\[)[^`]){1,9000}?)\\\]$/my,
  texOf: (written, state) => (hasExtension(readingOf(state), 'arithmatex') ? written : undefined),
});
