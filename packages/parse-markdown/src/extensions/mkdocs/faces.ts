/** `==marked==`, `^^inserted^^`, `^raised^`, `~lowered~`, and the tracked changes of CriticMarkup. */
import type { StateInline } from 'markdown-it';
import { readingOf } from '../../reading.js';
import { type Extension, matchAt } from '../../tokens.js';
import { hasExtension } from './settings.js';

interface Face {
  extension: string;
  /** Each group is the text of one element. The pattern stops at the next of its signs. */
  pattern: RegExp;
  tags: string[];
}

const face = (extension: string, pattern: RegExp, ...tags: string[]): Face => ({
  extension,
  pattern,
  tags,
});

const FACES: readonly Face[] = [
  face('mark', /(?<![\w=])==(?![\s=])((?:[^=]|=(?!=))+)(?<!\s)==(?![\w=])/dy, 'mark'),
  face('caret', /\^\^(?!\s)([^^]+)(?<!\s)\^\^/dy, 'ins'),
  face('caret', /(?<!\[)\^((?:[^\s^\\[\]]|\\.)+)\^/dy, 'sup'),
  face('tilde', /(?<!~)~((?:[^\s~\\/]|\\.)+)~(?!~)/dy, 'sub'),
  face('critic', /\{\+\+([^{}]+)\+\+\}/dy, 'ins'),
  face('critic', /\{--([^{}]+)--\}/dy, 'del'),
  face('critic', /\{==([^{}]+)==\}/dy, 'mark'),
  face('critic', /\{>>([^{}]+)<<\}/dy, 'em'),
  face('critic', /\{~~([^{}~]*)~>([^{}~]*)~~\}/dy, 'del', 'ins'),
];

function read(state: StateInline, { extension, pattern, tags }: Face): boolean {
  const { pos, posMax } = state;
  const match = matchAt(pattern, state.src, pos);
  if (!match || pos + match[0].length > posMax || !hasExtension(readingOf(state), extension))
    return false;
  // Its closing sign would stand in a code span.
  if (match[0].split('`').length % 2 === 0) return false;
  tags.forEach((tag, index) => {
    [state.pos, state.posMax] = match.indices?.[index + 1] ?? [pos, pos];
    state.push('face_open', tag, 1);
    state.md.inline.tokenize(state);
    state.push('face_close', tag, -1);
  });
  [state.pos, state.posMax] = [pos + match[0].length, posMax];
  return true;
}

const anyFace = (state: StateInline, silent: boolean): boolean =>
  !silent &&
  '=^~{'.includes(state.src.charAt(state.pos)) &&
  FACES.some((each) => read(state, each));

export const mkdocsFaces: Extension = (engine) =>
  engine.inline.ruler.before('strikethrough', 'mkdocs_faces', anyFace);
