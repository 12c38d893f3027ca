import { formatCitations } from '@pincite/bibliography';
import { compile, textOf, walk } from '@pincite/model';
import { parseMarkdown } from '@pincite/parse-markdown';

export const WORKS = `@book{north, author = {North, Ada}, title = {Grafts}, year = 2020}
@book{north2, author = {North, Ada}, title = {Scions}, year = 2020}
@article{vale, author = {Bo Vale and Cy Weir}, title = {On Bark}, journal = {Orchard},
  volume = 3, number = 2, pages = {10--19}, year = 1999, doi = {10.1000/a_(b)}}
`;

/** Compiles Markdown whose front matter is `head`, beside `files`. */
export function read(
  body,
  { files = { 'w.bib': WORKS }, head = '', bibliography = Object.keys(files)[0] } = {},
) {
  const warnings = [];
  const warn = (id, reason, place) =>
    warnings.push(`${place?.file ?? 'paper.md'}:${place?.start.line} ${id}: ${reason}`);
  const report = { warn, error: warn };
  const source = {
    path: 'paper.md',
    text: `---\nbibliography: ${bibliography}\n${head}\n---\n${body}\n`,
  };
  const tree = parseMarkdown(source, { report });
  const include = (path) => (path in files ? { path, text: files[path] } : undefined);
  formatCitations(tree, { report, source, include, language: tree.metadata.language ?? 'en' });
  const document = compile(tree, { report });
  return {
    document,
    warnings,
    texts: document.passages.map(({ node }) => textOf(node)),
    notes: document.notes.map((note) => textOf(note)),
    numbered: document.passages.map(({ ocn, node }) => `${ocn} ${textOf(node).split(/[ ,]/)[0]}`),
  };
}

export function nodesIn(root, type) {
  const found = [];
  walk(root, (node) => void (node.type === type && found.push(node)));
  return found;
}

/** A style with this layout for citations, and optionally for entries. */
export function style(citation, { kind = 'in-text', attributes = '', entry, head = '' } = {}) {
  const bibliography = entry ? `<bibliography><layout>${entry}</layout></bibliography>` : '';
  return `<?xml version="1.0"?>
<style xmlns="http://purl.org/net/xbiblio/csl" version="1.0" class="${kind}" ${attributes}>
${head}<citation>${citation}</citation>${bibliography}</style>`;
}

export const inStyle = (body, csl, head = '') =>
  read(body, { files: { 'w.bib': WORKS, 's.csl': csl }, head: `csl: s.csl\n${head}` });
