/** Decoded text whose lines end in `\n`. */
export interface SourceText {
  /** From the main document's folder, with forward slashes. */
  path: string;
  text: string;
  /** Set if a UTF-8 file had carriage returns: `crlf` if each came before a line feed, and else `cr`. */
  lineEnds?: 'crlf' | 'cr';
  includedBy?: SourceText;
}
