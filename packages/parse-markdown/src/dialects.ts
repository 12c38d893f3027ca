import { Fault } from '@pincite/model';
import { createEngine } from './engine.js';
import { formulaBlocks } from './extensions/formula-blocks.js';
import { formulaCells } from './extensions/formula-cells.js';
import { formulas } from './extensions/formulas.js';
import type { Engine, Extension } from './tokens.js';

/** What each dialect adds to GitHub Flavored Markdown. The rules of extensions run in this order. */
const DIALECTS: Record<string, readonly Extension[]> = {
  gfm: [],
  default: [formulas, formulaBlocks, formulaCells],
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
