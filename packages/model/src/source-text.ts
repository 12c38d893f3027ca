/** Decoded text whose lines end in `\n`. */
export interface SourceText {
  /** From the main document's folder, with forward slashes. */
  path: string;
  text: string;
  includedBy?: SourceText;
}
