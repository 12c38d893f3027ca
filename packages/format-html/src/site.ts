/** What `@pincite/site` needs so that its own pages are of a piece with the documents'. */
export { factList } from './generated.js';
export { documentTags, meta } from './head.js';
export { htmlPage } from './html-page.js';
export { withLazyHighlighting } from './lazy-highlighting.js';
export { type Paging, toHtmlSegments as writeSegments } from './segmented.js';
export { serialise } from './serialise.js';
export { wholeText } from './single-page.js';
export {
  addressTags,
  banner,
  languageLinks,
  languageName,
  SITE_FILES,
  type Surroundings,
  siteBar,
  siteTags,
} from './site/chrome.js';
export { citationOf, passageFinder } from './site/tools.js';
export { type Words, wordsFor } from './site/words/index.js';
export { WEB_STYLE } from './style.js';
