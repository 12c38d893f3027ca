/** The options of formats and markups. */

export type OptionValue = string | number | boolean;

/** Every format honours `numbers` and `contents`; the rest are its own. */
export interface FormatOptions {
  /** False hides the citation numbers. Their anchors stay. */
  numbers?: boolean;
  /** False leaves out the table of contents. */
  contents?: boolean;
  [name: string]: OptionValue | undefined;
}

export interface OptionEntry {
  description: string;
  type: 'string' | 'number' | 'boolean';
  choices?: readonly string[];
}
