/** The data of the kinds of content that are stored as fields of other nodes. */

export type Direction = 'ltr' | 'rtl';

/** An element of Presentation MathML. A token element, such as `mi`, holds strings. */
export interface MathElement {
  name: string;
  attributes?: Record<string, string>;
  children: Array<MathElement | string>;
}

export interface Formula {
  /** It has a line of its own, though it stands within a paragraph. `compile` sets it on a `code` block. */
  display?: boolean;
  /** A name that links can point at. A formula that has one is numbered. */
  label?: string;
  /** How a passage quotes it, where its author wrote no TeX. */
  text?: string;
  /** Computed: the number of the equation, without brackets. */
  number?: string;
  /** Computed: the number of the whole, or else those of its rows, which `mathml` then shows. */
  equations?: Array<{ number: string; labels: string[] }>;
  /** Computed by `@pincite/math`: the `math` element. Without it, a format shows the TeX. */
  mathml?: MathElement;
}

export interface Ruby {
  base: string;
  reading: string;
}

export interface CitedWork {
  key: string;
  /** The words before the work, such as `see`. */
  prefix?: string;
  /** The words after it, such as `p. 4`. */
  suffix?: string;
  /** `author` names the author in the sentence, as `@key` does. `year` leaves the author out. */
  form?: 'author' | 'year';
}

export interface Citation {
  works: CitedWork[];
}

/** The kinds that a format either shows in its own way, or writes as the nodes that hold them. */
export type Refinement =
  | 'formula'
  | 'figure'
  | 'callout'
  | 'span'
  | 'cellBlocks'
  | 'listNumbers'
  | 'language'
  | 'direction'
  | 'ruby';

export type FigureRole = 'figure' | 'table' | 'listing';
