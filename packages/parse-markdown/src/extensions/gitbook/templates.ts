/** `{% include "./a.md" %}`, `{{ book.version }}`, `{% set %}` and `{% raw %}`. */
import { includedLines, rootOf, withoutFrontMatter } from '../../includes.js';
import { templates } from '../../templates.js';

export const gitbookTemplates = templates({
  isOn: () => true,
  // The GitBook of today has no templates, and its pages show other braces as text.
  isExpression: (written) => /^(?:book|page|file|config|gitbook|honkit|output)\./.test(written),
  include(tag, line, reading) {
    const path = /^include\s+["']([^"']+)["']/.exec(tag)?.[1];
    if (!path) return undefined;
    const folders = path.startsWith('/') ? [rootOf(reading)] : undefined;
    const lines = withoutFrontMatter(includedLines(reading, line, { path, folders }) ?? []);
    const hasOwnLinks = path.includes('.gitbook/includes/');
    return lines.map((each) => ({ ...each, hasOwnLinks }));
  },
});
