/** The manual's page of limits states these. */
export const LIMITS = {
  /** The tokens of one formula, as written and after its macros are expanded. */
  tokens: 20_000,
  /** The tokens that macros may produce in a document, beyond `tokensPerToken` for each one written. */
  documentTokens: 1_000_000,
  tokensPerToken: 50,
  /** The elements of one formula. */
  elements: 30_000,
  /** Its column separators times its row separators. Temml fills every short row of a table. */
  cells: 200_000,
  /** How deep those elements nest. */
  depth: 100,
  /** The largest length, in ems. */
  length: 50,
};
