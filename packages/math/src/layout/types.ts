import type { Side } from '../names.js';
import type { AccentName } from './accents.js';

export interface Cell {
  body: Layout;
  align: 'left' | 'center' | 'right';
  rules: Side[];
}

export interface TableRow {
  cells: Cell[];
  /** The number of the row, with its brackets. */
  number?: Layout;
}

/** What each type of node holds. A letter's `value` has its alphabet, such as bold, in Unicode. */
interface Fields {
  row: { children: Layout[] };
  identifier: { value: string; upright: boolean; roundhand?: boolean };
  /** A name such as `sin`, with an operator's spacing. */
  function: { value: string };
  number: { value: string };
  operator: {
    value: string;
    /** How it is spaced, where the MathML says so. */
    role?: 'ordinary' | 'binary' | 'relation' | 'open' | 'close';
    /** The height in ems of a bracket that has a fixed size. */
    size?: number;
    /** It grows with the brackets around it. */
    stretchy?: boolean;
  };
  text: { value: string };
  /** The width is in ems, and may be negative. */
  space: { width: number };
  /** Either bracket may be empty. */
  fenced: { open: string; close: string; body: Layout; stretchy: boolean };
  fraction: { numerator: Layout; denominator: Layout; rule: boolean };
  root: { body: Layout; index?: Layout };
  /** `limits` stand below and above the base, and `before` to its left. */
  scripts: { base: Layout; sub?: Layout; sup?: Layout; place: 'after' | 'limits' | 'before' };
  accent: { base: Layout; name: AccentName; wide: boolean };
  /** The cells of an `aligned` table meet in pairs. Every row has the same number of cells. */
  table: { rows: TableRow[]; aligned: boolean; display: boolean };
  style: { body: Layout; level: 'display' | 'text' | 'script' | 'scriptscript' };
  /** The colour is six hexadecimal digits. */
  color: { body: Layout; color: string; background: boolean };
  enclosure: { body: Layout; notation: 'box' | 'up' | 'down' | 'cross' | 'strike' };
  /** It is not seen, and takes the room of its body in one direction or both. */
  phantom: { body: Layout; keeps: 'both' | 'width' | 'height' };
}

export type LayoutOf<Type extends keyof Fields> = { type: Type } & Fields[Type];

export type Layout = { [Type in keyof Fields]: LayoutOf<Type> }[keyof Fields];

/** One function for each type of node. */
export type LayoutHandlers<State, Result> = {
  [Type in keyof Fields]: (node: LayoutOf<Type>, state: State) => Result;
};
