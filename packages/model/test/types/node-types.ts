// Formats outside this repository switch over these unions, so a new member would break them. This
// file stops compiling when one is added or removed. A new kind must refine an existing node.
import type { Block, Inline, PassageNode } from '../../src/index.js';

export const passages: Record<PassageNode['type'], true> = {
  heading: true,
  paragraph: true,
  verse: true,
  group: true,
  code: true,
  table: true,
};

export const blocks: Record<Block['type'], true> = {
  ...passages,
  list: true,
  definitionList: true,
  blockquote: true,
  division: true,
  thematicBreak: true,
  pageBreak: true,
};

export const inlines: Record<Inline['type'], true> = {
  text: true,
  inlineCode: true,
  break: true,
  emphasis: true,
  strong: true,
  underline: true,
  delete: true,
  insert: true,
  superscript: true,
  subscript: true,
  cite: true,
  link: true,
  image: true,
  note: true,
  raw: true,
};
