import { Fault } from '@pincite/model';
import { createEngine } from './engine.js';
import { admonitions } from './extensions/admonitions.js';
import { alerts } from './extensions/alerts.js';
import { attributes } from './extensions/attributes.js';
import { captions } from './extensions/captions.js';
import { citations } from './extensions/citations.js';
import { cjkEmphasis } from './extensions/cjk-emphasis.js';
import { containers } from './extensions/containers.js';
import { definitionLists } from './extensions/definition-lists.js';
import { figures } from './extensions/figures.js';
import { formulaBlocks } from './extensions/formula-blocks.js';
import { formulaCells } from './extensions/formula-cells.js';
import { formulas } from './extensions/formulas.js';
import { inlineNotes } from './extensions/inline-notes.js';
import { listNumbers } from './extensions/list-numbers.js';
import { listingTags } from './extensions/listing-tags.js';
import { listings } from './extensions/listings.js';
import { noteStarts } from './extensions/note-starts.js';
import { otherDialects } from './extensions/other-dialects.js';
import { roles } from './extensions/roles.js';
import { spans } from './extensions/spans.js';
import { tabs } from './extensions/tabs.js';
import { optionalTypography } from './extensions/typography.js';
import type { Engine, Extension } from './tokens.js';

/** These cannot be ordinary prose, so every dialect but `gfm` has them. */
const DEFAULT: readonly Extension[] = [
  formulas,
  formulaCells,
  containers,
  admonitions,
  tabs,
  alerts,
  listingTags,
  roles,
  captions,
  listings,
  definitionLists,
  attributes,
  spans,
  formulaBlocks,
  figures,
  inlineNotes,
  citations,
  listNumbers,
  noteStarts,
  cjkEmphasis,
];

/** What each dialect adds to GitHub Flavored Markdown. The rules of extensions run in this order. */
const DIALECTS: Record<string, readonly Extension[]> = {
  gfm: [],
  default: [...DEFAULT, otherDialects, optionalTypography],
  mdbook: DEFAULT,
  gitbook: DEFAULT,
  mkdocs: DEFAULT,
  quarto: DEFAULT,
};

const engines = new Map<string, Engine>();

export function engineFor(dialect = 'default'): Engine {
  const extensions = Object.hasOwn(DIALECTS, dialect) ? DIALECTS[dialect] : undefined;
  if (!extensions) {
    const names = Object.keys(DIALECTS).join(', ');
    throw new Fault('usage', `Markdown has no dialect "${dialect}". There are: ${names}`);
  }
  const engine = engines.get(dialect) ?? createEngine(extensions);
  engines.set(dialect, engine);
  return engine;
}
