/** Quarto's shortcodes, such as `{{< include _part.qmd >}}`. */
import {
  expandLine,
  fenceTracker,
  includedLines,
  rewriter,
  rootOf,
  withoutFrontMatter,
} from '../../includes.js';
import { pathFrom } from '../../paths.js';
import type { Line, Reading } from '../../reading.js';
import { type Tag, tags, wordsIn } from '../../tags.js';
import { type Extension, literal, matchAt } from '../../tokens.js';
import { pageBreakTokens } from '../pandoc/tex-blocks.js';
import { settingsOf, variablesOf } from './settings.js';

const INCLUDE =
  /(?<=^[\s>]{0,40})\{\{< {0,9}include +(?:"([^"]{1,300})"|(\S{1,300}?)) {0,9}>\}\}(?=\s*$)/g;
const VALUE = /(?<!\{)\{\{< {0,9}(meta|var) +([\w.-]{1,200}) {0,9}>\}\}/g;
const ESCAPED = /\{(\{\{<[^\n]{0,500}?>\}\})\}/g;
const SHORTCODE = /\{\{<\s{0,9}([\w-]{1,80})((?:[^>]|>(?!\}\})){0,1000})>\}\}/y;
const LONGEST_VALUE = 2000;

/** A path starts at the page, also within an included file. */
function withIncludes(lines: Line[], reading: Reading): Line[] {
  return lines.flatMap((line) =>
    expandLine(line, INCLUDE, ([, quoted, bare = '']) => {
      const path = quoted ?? bare;
      const folder = path.startsWith('/') ? rootOf(reading) : pathFrom(reading.page.path, '.');
      const included = includedLines(reading, line, { path, folders: [folder] });
      return withIncludes(withoutFrontMatter(included ?? []), reading);
    }),
  );
}

/** Values are put in before the text is parsed, since they may be part of an address. */
function withValues(lines: Line[], reading: Reading): Line[] {
  const settings = settingsOf(reading);
  let variables: Map<string, string> | undefined;
  const lookUp = (kind: string, name: string): string | undefined => {
    if (kind === 'meta') return settings.get(name);
    variables ??= variablesOf(reading);
    return variables.get(name);
  };
  const isCode = fenceTracker();
  return lines.map((line) => {
    const text = line.text.replace(VALUE, (written, kind, name) => {
      // A field holds the `name` of a mapping under the mapping's own key.
      const value = lookUp(kind, name) ?? lookUp(kind, name.replace(/\.name$/, ''));
      return value === undefined || value.length > LONGEST_VALUE
        ? written
        : value.trim().replaceAll('\n', ' ');
    });
    const isVerbatim = isCode(text) || text.includes('`');
    return {
      ...line,
      text: text.replace(ESCAPED, (_, inner) => (isVerbatim ? inner : literal(inner))),
    };
  });
}

function read(text: string, at: number): Tag | undefined {
  const [written, name = '', rest = ''] = matchAt(SHORTCODE, text, at) ?? [];
  if (!written) return undefined;
  const tag = { end: at + written.length, name };
  const first = (/"([^"]*)"|(\S+)/.exec(rest)?.slice(1).join('') ?? '').replace(/^\w+=/, '');
  if (name === 'pagebreak') return { ...tag, known: true, blocks: pageBreakTokens };
  if (name === 'kbd') return { ...tag, known: true, text: `<kbd>${literal(first)}</kbd>` };
  if (name === 'video' && first)
    return {
      ...tag,
      known: true,
      text: `[${literal(wordsIn(rest) || first)}](<${literal(first)}>)`,
    };
  // The name of a value that is not known says more than a gap does.
  if (/^(?:meta|var|env)$/.test(name))
    return { ...tag, name: `${name} ${first}`, text: literal(first) };
  return { ...tag, text: wordsIn(rest) };
}

export const shortcodes: Extension = (engine) => {
  rewriter(/\{\{</, (lines, reading) => withValues(withIncludes(lines, reading), reading))(engine);
  tags({ kind: 'shortcode', opening: '{{<', read })(engine);
};
