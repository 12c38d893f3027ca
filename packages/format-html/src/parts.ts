/** The pieces of a page, for formats that are a kind of HTML: EPUB and XHTML. */

export { blocks } from './blocks.js';
export { wholePage } from './frame.js';
export { afterContents, contents, coverImage, titlePage } from './front-matter.js';
export { type Content, h, onLines } from './hast.js';
export { withLazyHighlighting } from './lazy-highlighting.js';
export { notes } from './notes.js';
export type { Page } from './page.js';
export { serialise } from './serialise.js';
export { wholeDocument } from './single-page.js';
export { splitPages as leavesOf } from './split-pages.js';
export { TEXT_STYLE } from './style.js';
export { textStyleOfKinds } from './style-of-kinds.js';
