import type { Extension } from '../../tokens.js';
import { lenient } from '../lenient.js';
import { looseCaptions } from '../loose-captions.js';
import { placeholders } from '../placeholders.js';
import { arithmatex } from './arithmatex.js';
import { slashBlocks } from './blocks.js';
import { cards } from './cards.js';
import { mkdocsCode } from './code.js';
import { mkdocsDirectives } from './directives.js';
import { mkdocsFaces } from './faces.js';
import { markdownInHtml } from './html-blocks.js';
import { icons } from './icons.js';
import { braceIncludes } from './includes.js';
import { keyNames } from './keys.js';
import { macros } from './macros.js';
import { snippets } from './snippets.js';
import { gappedTables } from './tables.js';

/** The extensions of MkDocs whose rules run before the default ones. */
export const MKDOCS: readonly Extension[] = [
  snippets,
  braceIncludes,
  macros,
  placeholders,
  mkdocsDirectives,
  slashBlocks,
  markdownInHtml,
  cards,
  looseCaptions,
  mkdocsCode,
  lenient,
  gappedTables,
  arithmatex,
  mkdocsFaces,
  keyNames,
  icons,
];
