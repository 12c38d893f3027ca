import { dirname, resolve } from 'node:path';
import { assetModule } from './assets.js';

const ASSET_MODULE = /\/assets\/[\w-]+\.(?:css|ts)\.js$/;

/** Makes the modules of `embed.js` in memory, for tests that run from the source. */
export const embedAssets = {
  name: 'embed-assets',
  enforce: 'pre',
  resolveId(specifier, importer) {
    if (!specifier.startsWith('.') || !ASSET_MODULE.test(specifier)) return undefined;
    return resolve(dirname(importer), specifier).replaceAll('\\', '/');
  },
  load(id) {
    if (!ASSET_MODULE.test(id) || !id.includes('/src/assets/')) return undefined;
    const file = id.slice(0, -'.js'.length);
    this.addWatchFile(file);
    return assetModule(file);
  },
};
