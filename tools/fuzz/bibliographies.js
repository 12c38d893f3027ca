// A bibliography or a style is no document, so each is tried beside a paper that names it.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const BIBLIOGRAPHY_EXTENSIONS = {
  bibtex: ['.bib'],
  'csl-json': ['.json'],
  'csl-yaml': ['.yaml'],
  'csl-style': ['.csl'],
};

export const BIBLIOGRAPHY_CASES = 'packages/bibliography/test/cases';

const WORKS = new URL(`../../${BIBLIOGRAPHY_CASES}/orchard.bib`, import.meta.url);
const TEXT = '@a says so [see @b, pp. 4-7; @a], and again [-@a].^[Compare [@b].]\n';

/** Calls `run` with a job for the paper. */
export async function withPaper({ markup, content, formats }, run) {
  const folder = mkdtempSync(join(tmpdir(), 'pincite-paper-'));
  const name = `tried${BIBLIOGRAPHY_EXTENSIONS[markup][0]}`;
  const keys = markup === 'csl-style' ? `works.bib\ncsl: ${name}` : name;
  const paper = `---\nnocite: "@*"\nbibliography: ${keys}\n---\n${TEXT}`;
  try {
    writeFileSync(join(folder, name), content);
    writeFileSync(join(folder, 'works.bib'), readFileSync(WORKS));
    return await run({ file: join(folder, 'paper.md'), root: folder, content: paper, formats });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
