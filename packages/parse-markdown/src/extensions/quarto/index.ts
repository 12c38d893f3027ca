import type { Extension } from '../../tokens.js';
import { bracketMath } from './bracket-math.js';
import { cells } from './cells.js';
import { quartoDivs } from './divs.js';
import { proseCells } from './prose-cells.js';
import { quartoReferences } from './references.js';

export { shortcodes as quartoShortcodes } from './shortcodes.js';

/** What Quarto and bookdown add to pandoc's Markdown, whose extensions must come first. */
export const QUARTO: readonly Extension[] = [
  cells,
  proseCells,
  bracketMath,
  quartoDivs,
  quartoReferences,
];
