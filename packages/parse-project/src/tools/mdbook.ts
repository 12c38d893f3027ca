import {
  metadataFrom,
  type ParseContext,
  placeAt,
  type Reporter,
  type SourceText,
} from '@pincite/model';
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

/** The preprocessor `katex` has a file of lines such as `\R:{\mathbb{R}^{#1}}`. This gives them as TeX. */
function katexMacros(settings: Table, source: SourceText, { include }: ParseContext): string {
  const [path] = textsOf(tableAt(settings, 'preprocessor', 'katex').macros);
  const file = path
    ? include?.(path, source, placeAt(undefined, 1), { dispensable: true })
    : undefined;
  const definitions = [...(file?.text ?? '').matchAll(/^(\\[A-Za-z]+):(.*)/gm)].map(
    ([, name, body = '']) => {
      const count = [...'123456789'].findLastIndex((digit) => body.includes(`#${digit}`)) + 1;
      return `\\def${name}${'#1#2#3#4#5#6#7#8#9'.slice(0, count * 2)}{${body}}`;
    },
  );
  return definitions.join('\n');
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
      hasPrograms: Object.keys(tableAt(settings, 'preprocessor')).length > 0,
      hiddenLines: JSON.stringify(tableAt(html, 'code', 'hidelines')),
    },
    macros: katexMacros(settings, source, context),
    anchorOf: githubAnchor,
    redirects: Object.entries(tableAt(html, 'redirect')).flatMap(([from, value]) =>
      textsOf(value).map((to) => ({ from: joined(from), to })),
    ),
    numbersFilesOnly: true,
  };
};
