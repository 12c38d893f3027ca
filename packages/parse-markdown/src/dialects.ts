import { Fault } from '@pincite/model';
import { createEngine } from './engine.js';
import { admonitions, emptyAdmonitions } from './extensions/admonitions.js';
import { alerts } from './extensions/alerts.js';
import { attributes } from './extensions/attributes.js';
import { captions } from './extensions/captions.js';
import { citations } from './extensions/citations.js';
import { cjkEmphasis } from './extensions/cjk-emphasis.js';
import { containers } from './extensions/containers.js';
import { definitionLists } from './extensions/definition-lists.js';
import { emoji } from './extensions/emoji.js';
import { fenceOptions } from './extensions/fence-options.js';
import { figures } from './extensions/figures.js';
import { formulaBlocks } from './extensions/formula-blocks.js';
import { formulaCells } from './extensions/formula-cells.js';
import { formulas } from './extensions/formulas.js';
import { GITBOOK } from './extensions/gitbook/index.js';
import { hugoAttributes } from './extensions/hugo/attributes.js';
import { hugoPages } from './extensions/hugo/pages.js';
import { shortcodes } from './extensions/hugo/shortcodes.js';
import { substitutions } from './extensions/hugo/substitutions.js';
import { inlineNotes } from './extensions/inline-notes.js';
import { listNumbers } from './extensions/list-numbers.js';
import { listingTags } from './extensions/listing-tags.js';
import { listings } from './extensions/listings.js';
import { MDBOOK } from './extensions/mdbook/index.js';
import { abbreviations } from './extensions/mkdocs/abbreviations.js';
import { pythonAttributes } from './extensions/mkdocs/attributes.js';
import { MKDOCS } from './extensions/mkdocs/index.js';
import { noteStarts } from './extensions/note-starts.js';
import { blockIds } from './extensions/obsidian/block-ids.js';
import { highlights } from './extensions/obsidian/highlights.js';
import { noteEmbeds } from './extensions/obsidian/note-embeds.js';
import { privateComments } from './extensions/obsidian/private-comments.js';
import { vaultNotes } from './extensions/obsidian/vault-notes.js';
import { wikilinks } from './extensions/obsidian/wikilinks.js';
import { dialectsOtherThan, otherDialects } from './extensions/other-dialects.js';
import { imagePaths } from './extensions/pandoc/image-paths.js';
import { PANDOC } from './extensions/pandoc/index.js';
import { QUARTO, quartoShortcodes } from './extensions/quarto/index.js';
import { roles } from './extensions/roles.js';
import { spans } from './extensions/spans.js';
import { tabLines } from './extensions/tab-lines.js';
import { tabs } from './extensions/tabs.js';
import { optionalTypography, typography } from './extensions/typography.js';
import { codeMarks } from './extensions/vitepress/code-marks.js';
import { components } from './extensions/vitepress/components.js';
import { expressions } from './extensions/vitepress/expressions.js';
import { homePage } from './extensions/vitepress/home-page.js';
import { openContainers } from './extensions/vitepress/open-containers.js';
import { vitepressPages } from './extensions/vitepress/pages.js';
import { codeSnippets } from './extensions/vitepress/snippets.js';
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
  default: [tabLines, ...DEFAULT, otherDialects, optionalTypography],
  mdbook: [...MDBOOK, ...DEFAULT, typography],
  gitbook: [...GITBOOK, ...DEFAULT, emoji, optionalTypography],
  mkdocs: [
    ...MKDOCS,
    ...DEFAULT,
    emptyAdmonitions,
    pythonAttributes,
    abbreviations,
    optionalTypography,
  ],
  pandoc: [...DEFAULT, ...PANDOC, imagePaths, typography],
  quarto: [quartoShortcodes, ...DEFAULT, ...PANDOC, ...QUARTO, typography],
  vitepress: [
    homePage,
    codeSnippets,
    openContainers,
    expressions,
    components,
    codeMarks,
    fenceOptions,
    ...DEFAULT,
    vitepressPages,
    dialectsOtherThan('vitepress'),
    emoji,
    optionalTypography,
  ],
  obsidian: [
    privateComments,
    noteEmbeds,
    blockIds,
    wikilinks,
    highlights,
    ...DEFAULT,
    dialectsOtherThan('obsidian'),
    vaultNotes,
    optionalTypography,
  ],
  hugo: [
    substitutions,
    shortcodes,
    hugoAttributes,
    fenceOptions,
    ...DEFAULT,
    hugoPages,
    dialectsOtherThan('hugo'),
    emoji,
    typography,
  ],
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
