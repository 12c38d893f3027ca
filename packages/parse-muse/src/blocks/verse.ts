import type { Verse } from '@pincite/model';
import { readInlines } from '../inline/inlines.js';
import { type Excerpt, indentOf, type Line, type Piece, placeOf } from '../pieces.js';
import { anchored, type Read, type Scope, type State } from '../state.js';
import { takeAnchor } from './anchors.js';
import { kindOf, masked } from './markers.js';

export function linesIn({ text, line, source }: Excerpt): Excerpt[] {
  return text.split('\n').map((each, at) => ({ text: each.trimEnd(), line: line + at, source }));
}

/** The runs of lines between blank ones. */
export function runsOf(lines: readonly Excerpt[]): Array<[Excerpt, ...Excerpt[]]> {
  const runs: Array<[Excerpt, ...Excerpt[]]> = [];
  lines.forEach((line, at) => {
    if (line.text && lines[at - 1]?.text) runs.at(-1)?.push(line);
    else if (line.text) runs.push([line]);
  });
  return runs;
}

/** The words of a line outside comments, and the line that began a comment which is still open. */
function outsideComments(
  line: Excerpt,
  earlier: Excerpt | undefined,
): { text: string; opened: Excerpt | undefined } {
  let [text, from, opened] = ['', 0, earlier];
  for (const { 0: tag, 1: slash, index } of masked(line.text).matchAll(/<(\/?)comment>/g)) {
    if (!opened) text += line.text.slice(from, index);
    opened = slash ? undefined : (opened ?? line);
    from = index + tag.length;
  }
  return { text: (opened ? text : text + line.text.slice(from)).trimEnd(), opened };
}

/** Leaves out `; ` lines and what `<comment>` holds. A line of nothing else parts no stanzas. */
function withoutComments(lines: readonly Excerpt[], state: State): Excerpt[] {
  let opened: Excerpt | undefined;
  const shown = lines.flatMap((line) => {
    if (!opened && /^;(?: |$)/.test(line.text)) return [];
    if (!opened && !line.text.includes('<comment>')) return line;
    const rest = outsideComments(line, opened);
    opened = rest.opened;
    return rest.text ? { ...line, text: rest.text } : [];
  });
  if (opened)
    state.report.warn(
      'unclosed-tag',
      '<comment> has no </comment>, and hides the rest of the verse',
      placeOf(opened),
    );
  return shown;
}

function withoutAnchors(lines: readonly Excerpt[], state: State): readonly Excerpt[] {
  if (!state.isAmusewiki) return lines;
  return lines
    .map((line) => ({ ...line, text: takeAnchor(line, state) }))
    .filter(({ text }) => text);
}

/** One passage a stanza. */
export function stanzas(lines: readonly Excerpt[], margin: number, state: State): Verse[] {
  const indented = ({ text }: Excerpt): string =>
    '\u00a0'.repeat(Math.max(0, indentOf(text) - margin)) + text.replace(/^[ \t]+/, '');
  return runsOf(withoutComments(lines, state)).flatMap((run) => {
    const position = placeOf(run[0], run.at(-1));
    const children = readInlines(
      withoutAnchors(run, state).map(indented).join('\n'),
      position,
      state,
      { isVerse: true },
    );
    return children.length > 0 ? anchored<Verse>({ type: 'verse', children, position }, state) : [];
  });
}

export function readVerseLines(_: Line, pieces: readonly Piece[], at: number, scope: Scope): Read {
  const lines: Excerpt[] = [];
  for (let line = pieces[at]; line?.kind === 'line'; line = pieces[at + lines.length]) {
    if (kindOf(line, scope.state) !== 'verse') break;
    // The space that is kept stops a line from reading as a comment.
    lines.push({ ...line, text: line.text.slice(1) });
  }
  return { blocks: stanzas(lines, 1, scope.state), next: at + lines.length };
}
