import { readFileSync } from 'node:fs';
import { addMathml } from '@pincite/math';
import { parseMarkdown } from '@pincite/parse-markdown';
import { compiled } from './index.js';

const TEXT = readFileSync(new URL('kinds.md', import.meta.url), 'utf8');

/** Writes a short document that has formulas, a callout, a true table and the like: `{ files, content, rules }`. */
export function writtenKinds(format, options = {}) {
  return writtenMarkdown(format, TEXT, options);
}

/** The same for any Markdown, with its formulas read. */
export async function writtenMarkdown(format, text, options = {}) {
  const { document, report, messages } = compiled(text, { parse: parseMarkdown, path: 'test.md' });
  addMathml(document, { report });
  const files = await format(document, { report, name: 'test', options });
  return { files, content: files[0].content, rules: messages.map(({ ruleId }) => ruleId) };
}
