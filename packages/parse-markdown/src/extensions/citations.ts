/**
 * `[see @key, p. 4]` and `@key`, which cite a work, and `@fig:x`, which refers to a label. They are
 * found after emphasis and links, so that one that names nothing reads as it would without them.
 */
import { type CitedWork, type Link, oneLine } from '@pincite/model';
import type { StateCore, Token } from 'markdown-it';
import { TokenText } from '../token-text.js';
import { type Extension, matchAt, plainText, tokenOf } from '../tokens.js';

const KEY = String.raw`@(?:\{([^{}\0\n\ufffc]{1,200})\}|([\p{L}\p{N}](?:[\p{L}\p{M}\p{N}]|_{1,9}(?=[\p{L}\p{N}])|[:.#$%&+?<>~/-](?=[\p{L}\p{N}])){0,200}))`;
/** An `@` after these belongs to an address. Chinese and Japanese put no space before a word. */
const NOT_IN_ADDRESS = String.raw`(?<![^\P{L}\p{scx=Han}\p{scx=Hira}\p{scx=Kana}]|[\p{N}_.+/@=&?%#:])`;
const WORK = new RegExp(`${NOT_IN_ADDRESS}(-?)${KEY}`, 'u');
const BARE = new RegExp(`${NOT_IN_ADDRESS}${KEY}`, 'uy');
const BRACKETS = /\[[^[\]\0]{1,2000}\]/y;
const LOCATOR = /[ \n]\[([^[\]\0@^][^[\]\0@]{0,200})\]/y;
const LABEL = /^(?:fig|tbl|lst|sec|eq|par)[:-]/i;
/** Words that name the kind of what is referred to, so that only its number is to follow. */
const NAMES_KIND = /(?:^|\s)(?:fig|tab|tbl|list|sec|chap|app|eq|par|§)\S*$/i;

interface Reading {
  state: StateCore;
  source: TokenText;
}

interface Found {
  end: number;
  tokens: Token[];
}

/** A work, and where its key stands in the text. */
type Placed = { work: CitedWork; start: number; end: number };

function linkToken(
  { state, source }: Reading,
  start: number,
  end: number,
  fields: Partial<Link>,
): Token {
  const children = source.tokens(start, end);
  const node: Link = { type: 'link', url: '', children: [], ...fields };
  return tokenOf(state, 'node', { content: plainText(children), children, meta: { node } });
}

function referenceTo(key: string, reference: Link['reference']): Partial<Link> {
  const label = key.replace(LABEL, (prefix) => prefix.toLowerCase());
  return { url: `#${encodeURIComponent(label)}`, reference };
}

/** The works between brackets. A part that has no key goes on from the one before it. */
function worksIn(source: TokenText, start: number, end: number): Placed[] {
  const starts: Array<{ from: number; match: RegExpExecArray }> = [];
  let from = start;
  for (const part of source.text.slice(start, end).split(';')) {
    const match = WORK.exec(part);
    if (match) starts.push({ from, match });
    else if (starts.length === 0) return [];
    from += part.length + 1;
  }
  return starts.map(({ from: partStart, match }, index) => {
    const keyStart = partStart + match.index;
    const keyEnd = keyStart + match[0].length;
    const prefix = oneLine(source.words(partStart, keyStart));
    const suffix = oneLine(source.words(keyEnd, (starts[index + 1]?.from ?? end + 1) - 1)).replace(
      /^, ?/,
      '',
    );
    const work: CitedWork = {
      key: match[2] ?? match[3] ?? '',
      ...(prefix && { prefix }),
      ...(suffix && { suffix }),
    };
    if (match[1]) work.form = 'year';
    return { work, start: keyStart, end: keyEnd };
  });
}

/** References lose their brackets, and keep the words around them. */
function referencesIn(reading: Reading, works: Placed[], start: number, end: number): Token[] {
  const between = (from: number, to: number): Token[] =>
    reading.source
      .tokens(from, to)
      .map((token) =>
        token.type === 'text'
          ? Object.assign(token, { content: token.content.replaceAll(';', ',') })
          : token,
      );
  const tokens = works.flatMap(({ work, ...key }, index) => {
    const isNumber = work.form === 'year' || NAMES_KIND.test(work.prefix ?? '');
    const link = linkToken(
      reading,
      key.start,
      key.end,
      referenceTo(work.key, isNumber ? 'number' : 'name'),
    );
    return [...between(works[index - 1]?.end ?? start, key.start), link];
  });
  return tokens.concat(reading.source.tokens(works.at(-1)?.end ?? start, end));
}

function bracketedAt(reading: Reading, start: number): Found | undefined {
  const { source } = reading;
  const written = matchAt(BRACKETS, source.text, start)?.[0];
  if (!written?.includes('@')) return undefined;
  const end = start + written.length;
  const placed = worksIn(source, start + 1, end - 1);
  const works = placed.map(({ work }) => work);
  const labels = works.filter(({ key }) => LABEL.test(key)).length;
  if (works.length === 0 || !source.isWhole(start, end)) return undefined;
  if (labels === works.length)
    return { end, tokens: referencesIn(reading, placed, start + 1, end - 1) };
  // Without a year or a page it may be a handle, as in "[thanks @ada]".
  const isSure = works.some(
    ({ key, suffix = '' }) => /(?:1[5-9]|20)\d\d/.test(key) || /^\p{L}+\. ?\d/u.test(suffix),
  );
  if (labels > 0 || (!isSure && /:\/\/|\w@|@[\w.-]+\//.test(written))) return undefined;
  return {
    end,
    tokens: [
      linkToken(reading, start, end, { citation: { works }, ...(!isSure && { optional: true }) }),
    ],
  };
}

function bareAt(reading: Reading, start: number): Found | undefined {
  const { source, state } = reading;
  const [written, braced, plain = ''] = matchAt(BARE, source.text, start) ?? [];
  if (!written) return undefined;
  const key = braced ?? plain;
  let end = start + written.length;
  if (LABEL.test(key)) {
    // `@sec-team` may be a handle, unless the file has labels of that spelling.
    state.env.hasHyphenLabels ??= /\{ ?#(?:fig|tbl|lst|sec|eq|par)-/.test(state.src);
    const isSure = key.includes(':') || state.env.hasHyphenLabels;
    const fields = { ...referenceTo(key, 'name'), ...(!isSure && { optional: true }) };
    return { end, tokens: [linkToken(reading, start, end, fields)] };
  }
  const before = start > 0 ? source.words(start - 1, start) : '';
  // These are a package, an account on another server, and the end of a mail address.
  if (plain.includes('/') || source.text[end] === '@' || /^[-+_.]$/.test(before)) return undefined;
  const work: CitedWork = { key, form: 'author' };
  const locator = matchAt(LOCATOR, source.text, end)?.[0];
  if (locator && !locator.includes('://') && source.isWhole(end, end + locator.length)) {
    work.suffix = oneLine(source.words(end + 2, end + locator.length - 1));
    end += locator.length;
  }
  return { end, tokens: [linkToken(reading, start, end, { citation: { works: [work] } })] };
}

function withCitations(state: StateCore, children: Token[]): Token[] {
  const source = new TokenText(state, children);
  const pieces: Token[][] = [];
  let done = 0;
  // A bare address is passed over whole, since it may hold both signs.
  for (const { 0: sign, index } of source.text.matchAll(/:\/\/[^\s\0\]]*|[[@]/g)) {
    if (index < done || sign.length > 1) continue;
    const found = (sign === '[' ? bracketedAt : bareAt)({ state, source }, index);
    if (!found) continue;
    pieces.push(source.tokens(done, index), found.tokens);
    done = found.end;
  }
  return done === 0 ? children : [...pieces.flat(), ...source.tokens(done)];
}

function findCitations(state: StateCore): void {
  if (!state.src.includes('@')) return;
  for (const token of state.tokens) {
    if (token.children?.some(({ type, content }) => type === 'text' && content.includes('@')))
      token.children = withCitations(state, token.children);
  }
}

export const citations: Extension = (engine) => engine.core.ruler.push('citations', findCitations);
