import type { Extension } from '../../tokens.js';
import { tildeMeanings } from '../definition-lists.js';
import { captionLabels } from './caption-labels.js';
import { dashTables } from './dash-tables.js';
import { unclosedDivs } from './divs.js';
import { fancyLists } from './fancy-lists.js';
import { gridTables } from './grid-tables.js';
import { implicitFigures } from './implicit-figures.js';
import { lineBlocks } from './line-blocks.js';
import { pandocLinks } from './links.js';
import { markdownInHtml } from './markdown-in-html.js';
import { rawAttributes } from './raw-attributes.js';
import { scripts } from './scripts.js';
import { texBlocks } from './tex-blocks.js';
import { texCommands } from './tex-commands.js';
import { texIndex } from './tex-index.js';

/** What pandoc's Markdown adds to the default dialect, whose extensions must come first. */
export const PANDOC: readonly Extension[] = [
  dashTables,
  gridTables,
  captionLabels,
  lineBlocks,
  fancyLists,
  scripts,
  implicitFigures,
  pandocLinks,
  markdownInHtml,
  rawAttributes,
  texBlocks,
  texCommands,
  texIndex,
  tildeMeanings,
  unclosedDivs,
];
