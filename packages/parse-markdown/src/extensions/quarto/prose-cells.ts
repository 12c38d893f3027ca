/** The cells of knitr that hold Markdown or name a file of it, and inline code that only chooses a text. */
import { fenceTracker, includedLines, rewriter, withoutFrontMatter } from '../../includes.js';
import type { Line, Reading } from '../../reading.js';
import { knitrOptions } from './cell-options.js';
import { THEOREMS } from './divs.js';

const ENGINES = [...THEOREMS.values(), 'proof', 'asis', 'block2?'].join('|');
const OPENING = new RegExp(
  String.raw`^\x60{3,9} ?\{(?:(${ENGINES})|r(?=[ ,].*\bchild\b))([ ,].*)?\}\s*$`,
);
/** Bookdown's way to give only the web page a heading above its references. */
const FOR_HTML = /^`r if ?\((?:knitr:::?)?is_html_output\(\)\) ?(['"])([^'"`]*)(\1`)?\s*$/;
const SIGN = new RegExp(`${OPENING.source}|^\`r if`, 'm');

const withText = (line: Line, text: string): Line => ({ ...line, text });

/** What takes the place of a cell, from its opening line to its closing one. */
function cellLines(opening: Line, body: Line[], closing: Line, reading: Reading): Line[] {
  const [, engine, header = ''] = OPENING.exec(opening.text) ?? [];
  const options = knitrOptions(header);
  const isOff = (name: string): boolean => /^F(?:ALSE)?$/.test(options.get(name)?.join() ?? '');
  if (isOff('include') || isOff(engine ? 'echo' : 'eval')) return [opening, ...body, closing];
  if (!engine) {
    const paths = options.get('child')?.filter((path) => /\.\w+$/.test(path)) ?? [];
    if (paths.length === 0) return [opening, ...body, closing];
    return paths.flatMap((path) => [
      ...withProse(withoutFrontMatter(includedLines(reading, opening, { path }) ?? []), reading),
      withText(closing, ''),
    ]);
  }
  const [label, name] = [options.get('label')?.join(), options.get('name')?.join()];
  const kind = /^(?:asis|block)/.test(engine) ? options.get('type')?.join() : engine;
  const items = [
    kind && `.${kind}`,
    label && `#${label}`,
    name && `name="${name.replaceAll('"', '\\"')}"`,
  ];
  return [
    withText(opening, `::: {${items.filter(Boolean).join(' ')}}`),
    ...body,
    withText(closing, ':::'),
  ];
}

/** Each fenced block is one run of lines, and each other line is a run of its own. */
function runsOf(lines: Line[]): Line[][] {
  const isCode = fenceTracker();
  const runs: Line[][] = [];
  let fence = '';
  for (const line of lines) {
    if (isCode(line.text) && fence) {
      runs.at(-1)?.push(line);
      if (line.text.trim().startsWith(fence) && /^[\s`~]+$/.test(line.text)) fence = '';
    } else {
      runs.push([line]);
      fence = /^\s*(`{3,}|~{3,})/.exec(line.text)?.[1] ?? '';
    }
  }
  return runs;
}

function withProse(lines: Line[], reading: Reading): Line[] {
  let closer: string | undefined;
  return runsOf(lines).flatMap((run) => {
    const [first, ...body] = run;
    const last = body.pop();
    if (!first) return [];
    if (last)
      return OPENING.test(first.text) && /^\s*`+\s*$/.test(last.text)
        ? cellLines(first, body, last, reading)
        : run;
    const [written, quote, words = '', end] = FOR_HTML.exec(first.text) ?? [];
    if (written && !end) closer = `${quote}\``;
    return written || first.text.trim() === closer ? [withText(first, words)] : run;
  });
}

export const proseCells = rewriter(SIGN, withProse);
