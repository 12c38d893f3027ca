// Bundles an app, because Node takes longer to find, link and compile hundreds of modules than
// Pincite takes to compile a book. Each parser, format and driver stays a chunk of its own.
// Usage, in the app's folder: node bundle.js ENTRY…   (`main` stands for src/main.ts)
import { createHash } from 'node:crypto';
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';
import { isBundled } from './is-bundled.cjs';
import { licencesOf } from './licences.js';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const shared = { platform: 'node', target: 'node20', minifyWhitespace: true, minifySyntax: true };

/** A CommonJS library runs when it is imported, and an ES module of ours only when it is used. */
const yamlAsModule = {
  name: 'yaml-as-module',
  setup({ onResolve }) {
    onResolve({ filter: /^yaml$/ }, ({ importer }) => ({
      path: join(dirname(createRequire(importer).resolve('yaml/package.json')), 'browser/index.js'),
    }));
  },
};

const entryIn = (folder, name) => ({
  in: fileURLToPath(new URL(`../../packages/${folder}/dist/${name}.js`, import.meta.url)),
  out: name,
});
/** As an entry of its own, a library that few documents need stays out of its package's chunk. */
const rarelyUsed = [
  entryIn('parse-sisu', 'patterns'),
  entryIn('source', 'encodings'),
  entryIn('source', 'pixels'),
];
/** The files that Node starts: the app's own, and the process in which Typst runs. */
const programs = [
  ...process.argv.slice(2).map((name) => ({ in: `src/${name}.ts`, out: name })),
  entryIn('format-pdf', 'typst-child'),
];

const { outputFiles, metafile } = await build({
  ...shared,
  entryPoints: [...programs, ...rarelyUsed],
  plugins: [yamlAsModule],
  outdir: 'dist',
  write: false,
  bundle: true,
  splitting: true,
  format: 'esm',
  metafile: true,
  external: Object.keys(dependencies).filter((name) => !isBundled(name)),
});

const hash = createHash('sha256');
for (const { contents } of outputFiles) hash.update(contents);
const digest = hash.digest('hex').slice(0, 24);

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/chunks', { recursive: true });
for (const { path, text } of outputFiles) {
  // esbuild splits only ES modules, and Node 20 keeps compiled code only for scripts.
  const { code } = await transform(text.replaceAll('BUNDLE_DIGEST', digest), {
    ...shared,
    format: 'cjs',
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'importMetaUrl' },
  });
  writeFileSync(`dist/chunks/${basename(path)}`, code);
}
copyFileSync(new URL('launch.cjs', import.meta.url), 'dist/launch.cjs');
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', licencesOf(Object.keys(metafile.inputs)));
writeFileSync('dist/package.json', `${JSON.stringify({ type: 'commonjs', digest })}\n`);
for (const { out: name } of programs) {
  writeFileSync(`dist/${name}.js`, `module.exports = require('./launch.cjs')('${name}');\n`);
}
