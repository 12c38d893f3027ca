import type { Block, Direction, Document, FormatContext, PassageNode } from '@pincite/model';
import type { XmlContent, XmlElement } from '@pincite/xml';
import type { Layout } from './layout.js';
import type { PackageFile } from './odf.js';

export interface State {
  document: Document;
  context: FormatContext;
  layout: Layout;
  /** Writes the blocks of a note. It is handed down, since blocks import inlines. */
  blocks(nodes: readonly Block[], state: State): XmlElement[];
  /** The automatic styles so far, by what they say. */
  automatic: Map<string, { name: string; element: XmlContent }>;
  /** The formula objects so far. */
  formulas: Array<{ folder: string; files: PackageFile[] }>;
  /** In ODF a page break belongs to the paragraph or table that follows it. */
  pending: { pageBreak: boolean };
  /** Whether the page of the last block is turned, and whether any has been. */
  pages: { isTurned: boolean; hasTurned: boolean };
  /** What is written here belongs on a turned page. */
  isTurned?: boolean;
  /** The named style of an ordinary paragraph here. */
  style: string;
  /** In steps: by all the containers, and by the lists among them. */
  indent: number;
  listDepth: number;
  /** The room for an image, in centimetres. */
  width: number;
  /** The width of the page's text, or of the cell, in centimetres. */
  room: number;
  language: string;
  direction: Direction;
  /** The size of the text here, in points. `isReduced` if that is less than its style says. */
  fontSize: number;
  isReduced?: boolean;
  /** The alignment of a cell's paragraphs. */
  align?: 'left' | 'center' | 'right' | undefined;
  /** A caption follows, which may not be parted from this block. */
  keepsWithNext?: boolean;
  /** A table here is short and has a caption, so it stays on one page. */
  keepsTogether?: boolean;
  /** The colour of the title of the callout around. */
  titleColor?: string;
  isEmphasized?: boolean;
  inCell?: boolean;
  inNote?: boolean;
}

/** The state within a passage or phrase, which may have a language and direction of its own. */
export function inPassage(
  { language, direction }: Pick<PassageNode, 'language' | 'direction'>,
  state: State,
): State {
  if (!language && !direction) return state;
  return {
    ...state,
    language: language ?? state.language,
    direction: direction ?? state.direction,
  };
}

export function inCell(state: State, width: number): State {
  const place = { indent: 0, listDepth: 0, width, room: width };
  return { ...state, ...place, pending: { pageBreak: false }, keepsWithNext: false, inCell: true };
}

/** The name of an automatic style, which is made when `key` is first asked for. */
export function automaticStyle(
  key: string,
  { automatic }: State,
  make: (name: string) => XmlContent,
): string {
  const known = automatic.get(key);
  if (known) return known.name;
  const name = `A${automatic.size + 1}`;
  automatic.set(key, { name, element: make(name) });
  return name;
}

/** The value of `fo:break-before` for what is written next. */
export function takeBreak({ pending }: State): 'page' | undefined {
  const { pageBreak } = pending;
  pending.pageBreak = false;
  return pageBreak ? 'page' : undefined;
}

/** The page style that the next block must ask for, if it turns the page or turns it back. */
export function takePageStyle({
  pages,
  isTurned = false,
  inCell,
  inNote,
}: State): string | undefined {
  if (inCell || inNote || pages.isTurned === isTurned) return undefined;
  pages.isTurned = isTurned;
  pages.hasTurned = true;
  return isTurned ? 'Landscape' : 'Standard';
}
