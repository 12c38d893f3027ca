/** What drivers share, so that all of them find the same passages. */
export { fieldsOf } from './fields.js';
export { digestColumnOf, readDigestColumn } from './holding.js';
export { numberingOf } from './numbering.js';
export { type Phrase, type Query, soughtPhrases } from './query.js';
export { type Row, rowsOf } from './rows.js';
export { tokensIn } from './tokens.js';
