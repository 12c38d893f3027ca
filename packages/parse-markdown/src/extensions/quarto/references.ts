/** `@thm-name` and bookdown's `\@ref(fig:name)`, with its labels of equations, its parts and its named texts. */
import type { Link } from '@pincite/model';
import type { StateCore, StateInline } from 'markdown-it';
import {
  type Extension,
  type Finish,
  matchAt,
  pushNode,
  replaceTokens,
  wrapped,
} from '../../tokens.js';
import { CALLOUT_PREFIXES, THEOREMS } from './divs.js';

const LABEL = String.raw`((?:${[...THEOREMS.keys(), ...CALLOUT_PREFIXES].join('|')})-[\p{L}\p{N}](?:[-_.:]?[\p{L}\p{N}]){0,200})`;
const THEOREM = new RegExp(String.raw`\[(-?)@${LABEL}\](?![(\[{])|(?<![\w.])@${LABEL}`, 'iuy');
const BOOKDOWN = /\\@ref\(([^\s()]{1,200})\)/y;
const NAMED_TEXT = /\(ref:([\w/-]{1,200})\)/g;
const DEFINITION = /^\(ref:([\w/-]{1,200})\)\s+(\S.{0,2000})$/s;
const PART = /^\((?:PART\\?\*?|APPENDIX)\)\s+/;

function pushReference(
  state: StateInline,
  label: string,
  reference: Link['reference'],
  end: number,
): void {
  const children = [{ type: 'text', value: label } as const];
  pushNode(state, { type: 'link', url: `#${encodeURIComponent(label)}`, reference, children }, end);
}

function reference(state: StateInline, silent: boolean): boolean {
  const { src, pos } = state;
  const match =
    !silent && (src[pos] === '\\' ? matchAt(BOOKDOWN, src, pos) : matchAt(THEOREM, src, pos));
  const end = match ? pos + match[0].length : Infinity;
  if (!match || end > state.posMax) return false;
  if (src[pos] === '\\') {
    const label = match[1] ?? '';
    if (label.startsWith('eq:')) state.pending += '(';
    pushReference(state, label, 'number', end);
    if (label.startsWith('eq:')) state.pending += ')';
  } else {
    const label = (match[2] ?? match[3] ?? '').replace(/^./, (first) => first.toLowerCase());
    pushReference(state, label, match[1] ? 'number' : 'name', end);
  }
  state.pos = end;
  return true;
}

/** Changes a text, but for its code spans. */
const inProse = (text: string, change: (prose: string) => string): string =>
  text.replace(/(`+)[^`]*`*|[^`]+/g, (piece, code) => (code ? piece : change(piece)));

const asPart: Finish = (blocks) =>
  blocks.map((block) => (block.type === 'heading' ? { ...block, rank: 'part' } : block));

function readBookdown(state: StateCore): void {
  // In Quarto, a word such as `@fig-tide` is never someone's handle.
  state.env.hasHyphenLabels = true;
  const texts = new Map<string, string>();
  // A named text that nothing uses stays where it is.
  const uses = new Map<string | undefined, number>();
  for (const [, name] of state.src.matchAll(NAMED_TEXT)) uses.set(name, (uses.get(name) ?? 0) + 1);
  replaceTokens(state, ({ type }, index, all) => {
    const inline = all[index + 1];
    if (type === 'heading_open' && inline && PART.test(inline.content)) {
      inline.content = inline.content.replace(PART, '');
      return { count: 3, tokens: wrapped(state, all.slice(index, index + 3), asPart) };
    }
    const isWritten = type === 'paragraph_open' && all[index - 1]?.type !== 'wrap_open';
    const [, name, text = ''] = (isWritten && DEFINITION.exec(inline?.content ?? '')) || [];
    if (!name || texts.has(name) || uses.get(name) === 1) return undefined;
    texts.set(name, text);
    return { count: 3, tokens: [] };
  });
  for (const token of state.tokens) {
    if (token.type !== 'inline' || !/\((?:ref:|\\#eq:)/.test(token.content)) continue;
    token.content = inProse(token.content, (prose) =>
      prose
        .replace(NAMED_TEXT, (written, name) => texts.get(name) ?? written)
        .replace(/\(\\#(eq:[\w/-]{1,200})\)/g, '\\label{$1}'),
    );
  }
}

export const quartoReferences: Extension = (engine) => {
  engine.inline.ruler.before('escape', 'quarto_reference', reference);
  engine.core.ruler.after('cells', 'bookdown', readBookdown);
};
