import type { Block, Place } from '@pincite/model';
import { createFragment } from '@pincite/parse-html/fragment';
import type { Token } from 'markdown-it';
import { MOST_DEPTH } from './engine.js';
import { attributesOf, readInlines } from './inlines.js';
import type { State } from './state.js';
import { finishOf } from './tokens.js';

const HEADING_ID = /\{#([^\s{}]{1,200})(?: [^{}]{0,200})?\}$/;
const TASK = /^\[([ xX])\][ \t]/;

interface Spot {
  tokens: Token[];
  index: number;
  line: number;
  place: Place;
}

function code({ content, info }: Token, { place }: Spot, { fragment, engine }: State): void {
  const [language] = engine.utils.unescapeAll(info).trim().split(/\s/);
  fragment.open('pre', place, new Map(language ? [['class', `language-${language}`]] : []));
  fragment.add({ type: 'text', value: content.endsWith('\n') ? content.slice(0, -1) : content });
  fragment.close();
}

function heading(token: Token, { tokens, index, place }: Spot, { fragment }: State): void {
  const inline = tokens[index + 1];
  const last = inline?.children?.at(-1);
  const match = last?.type === 'text' ? HEADING_ID.exec(last.content) : null;
  if (last && match) last.content = last.content.slice(0, match.index);
  fragment.open(token.tag, place, match?.[1] ? new Map([['id', match[1]]]) : attributesOf(token));
}

function listItem(token: Token, { tokens, index, place }: Spot, { fragment }: State): void {
  fragment.open('li', place, attributesOf(token));
  const inline = tokens[index + 1]?.type === 'paragraph_open' ? tokens[index + 2] : undefined;
  const first = inline?.children?.[0];
  const box = first?.type === 'text' && TASK.exec(first.content);
  if (!box) return;
  first.content = first.content.slice(box[0].length);
  fragment.html(`<input type=checkbox ${box[1] === ' ' ? '' : 'checked'}>`, place);
}

function element(token: Token, { place }: Spot, { fragment, report }: State): void {
  if (token.info === 'surplus') {
    const reason = 'This row has more cells than the header; the rest are kept in its last cell';
    report.warn('ragged-table', reason, place);
  }
  if (token.nesting >= 0) fragment.open(token.tag, place, attributesOf(token));
  if (token.nesting <= 0) fragment.close();
}

const HANDLERS: Record<string, (token: Token, spot: Spot, state: State) => void> = {
  inline: (token, { line }, state) => readInlines(token.children ?? [], line, state),
  html_block: (token, { place }, { fragment }) => fragment.html(token.content, place),
  wrap_open: (token, { place }, { fragment }) =>
    fragment.wrap(place, (blocks) => finishOf(token)(blocks, place)),
  warning: ({ info, content }, { place }, { report }) => report.warn(info, content, place),
  fence: code,
  code_block: code,
  heading_open: heading,
  list_item_open: listItem,
  too_deep: ({ content }, { place }, { fragment, report }) => {
    const reason = `Blocks are nested more than ${MOST_DEPTH} deep; this line stays as text`;
    report.warn('deep-nesting', reason, place);
    fragment.add({ type: 'text', value: `${content}\n` });
  },
};

/** Markdown's structure and the HTML within it go into one fragment, where they can nest freely. */
export function readBlocks(tokens: Token[], outer: Omit<State, 'fragment'>): Block[] {
  const state = {
    ...outer,
    fragment: createFragment({ report: outer.report, language: outer.language }),
  };
  let line = 0;
  let place = state.placeOf(line);
  tokens.forEach((token, index) => {
    if (token.map && token.map[0] !== line) {
      [line] = token.map;
      place = state.placeOf(line);
    }
    (HANDLERS[token.type] ?? element)(token, { tokens, index, line, place }, state);
  });
  return state.fragment.blocks();
}
