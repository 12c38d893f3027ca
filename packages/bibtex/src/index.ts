export { type BibtexEntry, type BibtexFault, type Fields, readBibtex } from './entries.js';
export { splitOutsideBraces } from './split.js';
export { readTex, type TexNode, withoutTex } from './tex.js';
