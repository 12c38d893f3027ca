/** The `import` and `export` statements of MDX are not shown. A Markdown file that one imports is, where its tag stands. */
import { expandLine, fenceTracker, warnNotRun } from '../../includes.js';
import type { Line, Reading } from '../../reading.js';

const STATEMENT =
  /^import (?:["'{*]|[\w$]+(?:, ?[{*]| from ["']))|^export (?:(?:const|let|var) [\w${[].{0,200}=|function [\w$]+ ?\(|default [\w$({]+ ?(?:[(;=]|$)|[{*])/;
const DEFAULT_IMPORT = /^import ([\w$]+)(?:, ?\{[^{}]*\})? from ["']([^"']+)["']/;
const LONE_TAG = /(?<=^[\s>]{0,200})<([A-Z][\w$]{0,80})(?: [^<>]{0,1000})?\/>\s*$/g;

/** Docusaurus reads what a fence of this name holds as if it stood without it. */
function withoutWrappers(lines: Line[]): Line[] {
  const isFenced = fenceTracker();
  let wrapper: string | undefined;
  return lines.map((line) => {
    const text = line.text.trim();
    if (wrapper !== undefined) {
      if (text !== wrapper) return line;
      wrapper = undefined;
      return { ...line, text: '' };
    }
    // A blank line changes nothing, and tells whether a fence is open.
    wrapper = isFenced('') ? undefined : /^(`{3,})mdx-code-block$/.exec(text)?.[1];
    if (wrapper) return { ...line, text: '' };
    isFenced(line.text);
    return line;
  });
}

const balanceOf = (text: string): number =>
  (text.match(/[{([]/g)?.length ?? 0) - (text.match(/[})\]]/g)?.length ?? 0);

/** Returns a test that is given each line in turn, and says what it belongs to. */
function statementTracker(): (text: string) => 'statement' | 'code' | 'prose' {
  const isFenced = fenceTracker();
  let [isStatement, mayBegin, depth] = [false, true, 0];
  return (text) => {
    // A statement ends at a blank line, unless it is indented on within its brackets.
    if (isStatement && mayBegin) isStatement = depth > 0 && /^(?:[\s})\]]|$)/.test(text);
    if (!isStatement && isFenced(text)) return 'code';
    if (!isStatement && !(mayBegin && STATEMENT.test(text))) {
      [mayBegin, depth] = [/^\s*$|^#|^<!--.*-->$/.test(text), 0];
      return 'prose';
    }
    [isStatement, mayBegin] = [true, text.trim() === ''];
    depth += balanceOf(text);
    return 'statement';
  };
}

function noteStatement(line: Line, reading: Reading): void {
  const [, name, path] = DEFAULT_IMPORT.exec(line.text) ?? [];
  if (name && path) reading.imports = (reading.imports ?? new Map()).set(name, path);
  const exported = /^export (?:\w+ )?([\w$]+)/.exec(line.text)?.[1];
  if (exported) warnNotRun(reading, line, 'export', exported);
}

export function withImports(
  lines: Line[],
  reading: Reading,
  include: (line: Line, path: string) => Line[],
): Line[] {
  const kindOf = statementTracker();
  return withoutWrappers(lines).flatMap((line) => {
    const kind = kindOf(line.text);
    const blank = { ...line, text: '' };
    if (kind === 'statement') {
      noteStatement(line, reading);
      return blank;
    }
    if (kind === 'code' || !line.text.includes('/>')) return line;
    return expandLine(line, LONE_TAG, ([, name = '']) => {
      const path = reading.imports?.get(name);
      if (!path || !/\.mdx?$/.test(path)) return undefined;
      return [blank, ...include(line, path).map((each) => ({ ...each, hasOwnLinks: true })), blank];
    });
  });
}
