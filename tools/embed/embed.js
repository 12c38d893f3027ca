// Writes `dist/assets/FILE.js` for each `src/assets/FILE` of a package.
// Usage, in the package's folder: node embed.js
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { assetModule } from './assets.js';

mkdirSync('dist/assets', { recursive: true });
for (const name of readdirSync('src/assets').filter((name) => /\.(?:css|ts)$/.test(name))) {
  writeFileSync(`dist/assets/${name}.js`, await assetModule(`src/assets/${name}`));
}
