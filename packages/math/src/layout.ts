/** MathML as a small typed tree, from which a format writes a notation of its own. */
export { type AccentName, COMBINING_MARKS } from './layout/accents.js';
export { alphabetRuns } from './layout/alphabets.js';
export { layoutOf } from './layout/read.js';
export type * from './layout/types.js';
