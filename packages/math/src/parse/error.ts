/** Says why one formula cannot be read. The rest of its document is not affected. */
export class FormulaError extends Error {}
