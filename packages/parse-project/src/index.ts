import type { Parser } from '@pincite/model';
import { parserOf } from './project.js';
import { readGitbook } from './tools/gitbook.js';
import { readMdbook } from './tools/mdbook.js';
import { readMkdocs } from './tools/mkdocs.js';
import { readQuarto } from './tools/quarto.js';

export const parseMdbook: Parser = parserOf(readMdbook);
export const parseGitbook: Parser = parserOf(readGitbook);
export const parseMkdocs: Parser = parserOf(readMkdocs);
export const parseQuarto: Parser = parserOf(readQuarto);
