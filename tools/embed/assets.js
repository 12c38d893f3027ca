// Turns a file of a package's `src/assets` into a module whose default export is its text. A
// package then reads no file when it runs, so it works in a browser and in a bundle.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const PACKAGES = fileURLToPath(new URL('../../packages', import.meta.url));

/** A script takes other packages from their source, so that tests need no build. */
const packageSources = {
  name: 'package-sources',
  setup({ onResolve }) {
    onResolve({ filter: /^@pincite\// }, ({ path }) => {
      const [, name, entry = 'index'] = path.split('/');
      return { path: join(PACKAGES, name, 'src', `${entry}.ts`), sideEffects: false };
    });
  },
};

/** The result is a classic script, because a page opened from a disk cannot load a module. */
async function bundleScript(file) {
  const { outputFiles } = await build({
    entryPoints: [file],
    plugins: [packageSources],
    bundle: true,
    format: 'iife',
    minify: true,
    target: 'es2020',
    write: false,
  });
  return outputFiles[0].text;
}

/** A style sheet is embedded as it is, and a script with all that it imports. */
export async function assetModule(file) {
  const text = file.endsWith('.ts') ? await bundleScript(file) : await readFile(file, 'utf8');
  return `export default ${JSON.stringify(text)};\n`;
}
