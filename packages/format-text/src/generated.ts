/** This module writes what surrounds the author's text: title, notes and generated parts. */
import { readableTitle } from '@pincite/math/text';
import type { Fact, GeneratedEntry, GeneratedPart, Note } from '@pincite/model';
import { blocks, underlined } from './blocks.js';
import { indented, type State } from './state.js';
import { hang, spaced, wrap } from './wrap.js';

export function titled(title: string, lines: string[], { width }: State): string[] {
  return lines.length === 0 ? [] : ['', ...underlined(title, '=', width), '', ...lines];
}

export function titleLines(state: State): string[] {
  const { titleHeading, title, titlePage } = state.document;
  const heading = titleHeading
    ? blocks([titleHeading], state)
    : underlined(title, '#', state.width);
  return spaced([heading, titlePage.lines.flatMap(({ text }) => wrap(text, state.width))]);
}

export function noteLines(notes: readonly Note[], state: State): string[] {
  return spaced(
    notes.map(({ mark, children }) => {
      const label = `[^${mark}] `;
      return hang(label, blocks(children, indented(state, label.length)));
    }),
  );
}

function entryLines(entry: GeneratedEntry, width: number): string[] {
  const { depth, label, target, locators } = entry;
  const text = readableTitle(entry.text, { type: 'paragraph', children: label });
  const indent = '  '.repeat(depth);
  const words = target?.ocn ? `${text} (→${target.ocn})` : text;
  const line = [words, ...locators.map(({ label }) => label)].join(', ');
  return wrap(line, width, indent, `${indent}    `);
}

function factLines({ label, value, url }: Fact, width: number): string[] {
  return wrap(`${label}: ${value}${url ? ` <${url}>` : ''}`, width, '', '    ');
}

export function partLines(part: GeneratedPart, state: State): string[] {
  const lines =
    part.kind === 'list'
      ? part.entries.flatMap((entry) => entryLines(entry, state.width))
      : part.facts.flatMap((fact) => factLines(fact, state.width));
  return titled(part.title, lines, state);
}
