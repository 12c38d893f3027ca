import type { Extension } from '../../tokens.js';
import { lenient } from '../lenient.js';
import { looseCaptions } from '../loose-captions.js';
import { gitbookBlocks } from './blocks.js';
import { gitbookEditor } from './editor.js';
import { inlineDoubleDollars } from './inline-formulas.js';
import { gitbookSections } from './sections.js';
import { gitbookTemplates } from './templates.js';

/** The extensions of GitBook whose rules run before the default ones. */
export const GITBOOK: readonly Extension[] = [
  gitbookTemplates,
  gitbookSections,
  gitbookBlocks,
  gitbookEditor,
  looseCaptions,
  lenient,
  inlineDoubleDollars,
];
