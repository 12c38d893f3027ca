/** `*[HTML]: Hyper Text Markup Language`. A page has no tooltips, so the first use gets a note. */
import type { StateBlock, StateCore, Token } from 'markdown-it';
import { indentOf, lineText } from '../../lines.js';
import { type Extension, tokenOf } from '../../tokens.js';

const DEFINITION = /^\*\[([^[\]]{1,80})\] ?:(.*)$/;
const WORD = /[\p{L}\p{N}_]+/gu;
const MOST_WITH_ONE_WORD = 20;

interface Abbreviation {
  term: string;
  meaning: string;
  /** Where its first word starts within it. */
  offset: number;
}

/** They are kept by their first word, so that a text is searched only once. */
const abbreviationsOf = ({ env }: StateBlock | StateCore) =>
  env.abbreviations as Map<string, Abbreviation[]> | undefined;

function definition(state: StateBlock, line: number, _: number, silent: boolean): boolean {
  const [, term = '', meaning = ''] = DEFINITION.exec(lineText(state, line)) ?? [];
  const [word] = term.matchAll(WORD);
  if (!word || indentOf(state, line) > 3) return false;
  if (silent) return true;
  const all = abbreviationsOf(state) ?? new Map<string, Abbreviation[]>();
  const others = (all.get(word[0]) ?? []).filter((each) => each.term !== term);
  const own = meaning.trim() ? [{ term, meaning: meaning.trim(), offset: word.index }] : [];
  state.env.abbreviations = all.set(word[0], [...own, ...others].slice(0, MOST_WITH_ONE_WORD));
  state.line = line + 1;
  return true;
}

function withNotes(state: StateCore, token: Token, unused: Map<string, Abbreviation[]>): Token[] {
  const { content } = token;
  const tokens: Token[] = [];
  let done = 0;
  for (const { 0: word, index } of content.matchAll(WORD)) {
    const candidates = index < done ? [] : (unused.get(word) ?? []);
    const found = candidates.find(({ term, offset }) => content.startsWith(term, index - offset));
    if (!found || /[/@]/.test(content.charAt(index - 1))) continue;
    candidates.splice(candidates.indexOf(found), 1);
    const end = index - found.offset + found.term.length;
    const children = [{ type: 'paragraph', children: [{ type: 'text', value: found.meaning }] }];
    tokens.push(
      tokenOf(state, 'text', { content: content.slice(done, end) }),
      tokenOf(state, 'node', { meta: { node: { type: 'note', children } } }),
    );
    done = end;
  }
  return done > 0 ? [...tokens, tokenOf(state, 'text', { content: content.slice(done) })] : [token];
}

function addNotes(state: StateCore): void {
  const unused = abbreviationsOf(state);
  if (!unused) return;
  let depthInNotes = 0;
  state.tokens.forEach((token, index) => {
    if (token.type.startsWith('note_')) depthInNotes += token.nesting;
    if (!token.children || depthInNotes > 0 || state.tokens[index - 1]?.type === 'heading_open')
      return;
    let isInLink = false;
    token.children = token.children.flatMap((child) => {
      if (child.tag === 'a') isInLink = child.nesting > 0;
      return child.type === 'text' && !isInLink ? withNotes(state, child, unused) : child;
    });
  });
}

export const abbreviations: Extension = (engine) => {
  engine.block.ruler.before('table', 'abbreviation', definition, {
    alt: ['paragraph', 'reference'],
  });
  engine.core.ruler.push('abbreviations', addNotes);
};
