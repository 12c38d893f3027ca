import type { Extension } from '../../tokens.js';
import { looseCaptions } from '../loose-captions.js';
import { placeholders } from '../placeholders.js';
import { admonish } from './admonish.js';
import { mdbookClasses } from './classes.js';
import { mdbookDirectives } from './directives.js';
import { hiddenLines } from './hidden-lines.js';
import { mdbookIncludes } from './includes.js';
import { mathjax } from './mathjax.js';

/** The extensions of mdBook whose rules run before the default ones. */
export const MDBOOK: readonly Extension[] = [
  mdbookIncludes,
  admonish,
  mdbookDirectives,
  placeholders,
  hiddenLines,
  mdbookClasses,
  looseCaptions,
  mathjax,
];
