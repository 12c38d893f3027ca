import { metadataFrom, placeAt, type Reporter } from '@pincite/model';
import { parse, TomlError } from 'smol-toml';
import { githubAnchor } from '../anchors.js';
import type { ProjectReader } from '../description.js';
import { joined } from '../paths.js';
import { readSummary } from '../summary.js';

type Table = Record<string, unknown>;

const tableAt = (table: unknown, ...keys: string[]): Table =>
  Object(keys.reduce((at, key) => Object(at)[key], table));

const textsOf = (value: unknown): string[] =>
  [value].flat().filter((each) => typeof each === 'string');

function readToml(text: string, report: Reporter): Table | undefined {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split('\n')[0]?.replace(/^Invalid TOML document: /, '');
    report.error(
      'bad-project',
      `This is not TOML: ${cause}`,
      placeAt(undefined, error.line, error.column),
    );
    return undefined;
  }
}

export const readMdbook: ProjectReader = (source, context) => {
  const settings = readToml(source.text, context.report);
  if (!settings) return undefined;
  const [book, html] = [tableAt(settings, 'book'), tableAt(settings, 'output', 'html')];
  const root = joined(textsOf(book.src)[0] ?? 'src');
  const text = context.include?.(joined(root, 'SUMMARY.md'), source, placeAt(undefined, 1));
  const summary = text && readSummary(text, context);
  if (!summary) return undefined;
  const metadata = metadataFrom(
    ['title', 'description', 'language'].flatMap((key) =>
      textsOf(book[key]).map((value) => [key, value] as const),
    ),
  );
  // An author is often given with an e-mail address, as in a Cargo manifest.
  const authors = textsOf(book.authors).map((name) => ({ name: name.replace(/ <[^<>]*>$/, '') }));
  return {
    metadata: {
      ...metadata,
      ...(authors.length > 0 && { authors }),
      presentation: html['no-section-label'] === true ? {} : { numberHeadingsFrom: 1 },
    },
    items: summary.items,
    root,
    options: {
      dialect: 'mdbook',
      root,
      smart: (html['smart-punctuation'] ?? html['curly-quotes']) !== false,
      hiddenLines: JSON.stringify(tableAt(html, 'code', 'hidelines')),
    },
    anchorOf: githubAnchor,
    redirects: Object.entries(tableAt(html, 'redirect')).flatMap(([from, value]) =>
      textsOf(value).map((to) => ({ from: joined(from), to })),
    ),
    numbersFilesOnly: true,
  };
};
