/** Pandoc looks for an image from the folder where it runs. The main document's folder stands for that. */
import { decodeReference } from '@pincite/model';
import type { StateCore } from 'markdown-it';
import { isRelative, pathFrom } from '../../paths.js';
import { readingOf } from '../../reading.js';
import type { Extension } from '../../tokens.js';

/** An image that does lie beside its file stays as it is. */
function locateImages(state: StateCore): void {
  const { page, list } = readingOf(state);
  const folders = page.path.split('/').slice(0, -1);
  if (!list || folders.length === 0 || folders.includes('..')) return;
  let files: Set<string> | undefined;
  for (const image of state.tokens.flatMap(({ children }) => children ?? [])) {
    const url = image.type === 'image' ? String(image.attrGet('src')) : '';
    if (!isRelative(url) || url.startsWith('../')) continue;
    files ??= new Set(list(folders.join('/')));
    const path = pathFrom('', decodeReference(url.replace(/[?#].*/, '')));
    if (!files.has(path)) image.attrSet('src', '../'.repeat(folders.length) + url);
  }
}

export const imagePaths: Extension = (engine) =>
  engine.core.ruler.push('image_paths', locateImages);
