// Runs the chunks of a bundle, and keeps the code that V8 compiled for them for the next run.
const { createHash } = require('node:crypto');
const { mkdirSync, readFileSync, renameSync, writeFileSync } = require('node:fs');
const { basename, join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');
const { digest } = require('./package.json');

// V8 checks cached code against the length of its source alone, so the digest must be in the path.
// It lies in the installation, since whoever can write it can run code as us.
const CACHE = join(__dirname, 'cache', `${digest}-${process.version}-${process.arch}`);
const URL_OF_BUNDLE = pathToFileURL(__filename).href;

/** Chunks that others share, and the slow parts of Node. Most runs import far more than they use. */
const LOADED_ON_USE = /^(?:\.\/chunk-|node:(?:child_process|worker_threads|os|stream\/consumers)$)/;

const modules = new Map();
const uncached = [];

/** For plugins, which are ES modules. A script compiled with cached code cannot `import()` itself. */
const importFromOutside = (url) => import(url);

/** Stands for a module's exports, and loads the module when the first of them is read. */
function onFirstUse(load) {
  const get = (_, name, standIn) => {
    const exports = load();
    Object.defineProperties(standIn, Object.getOwnPropertyDescriptors(exports));
    return exports[name];
  };
  return Object.create(new Proxy({}, { get }));
}

const CHECKSUM_LENGTH = 32;
const checksumOf = (code) => createHash('sha256').update(code).digest();

/** V8 checks only the header of cached code, and crashes on damage anywhere else. */
function cachedCode(path) {
  try {
    const bytes = readFileSync(path);
    const code = bytes.subarray(CHECKSUM_LENGTH);
    return checksumOf(code).equals(bytes.subarray(0, CHECKSUM_LENGTH)) ? code : undefined;
  } catch {
    return undefined;
  }
}

function run(name, purpose) {
  const filename = join(__dirname, 'chunks', name);
  const cachePath = join(CACHE, `${name}.${purpose}`);
  const cachedData = cachedCode(cachePath);
  const source = `(function(module,exports,require,importMetaUrl,importFromOutside){${readFileSync(filename, 'utf8')}\n})`;
  const script = new Script(source, { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) uncached.push({ script, cachePath });
  const module = { exports: {} };
  modules.set(name, module);
  const requireChunk = (specifier) => {
    const get = () =>
      specifier.startsWith('./') ? load(basename(specifier), purpose) : require(specifier);
    return LOADED_ON_USE.test(specifier) ? onFirstUse(get) : get();
  };
  script.runInThisContext()(module, module.exports, requireChunk, URL_OF_BUNDLE, importFromOutside);
  return module;
}

function load(name, purpose) {
  return (modules.get(name) ?? run(name, purpose)).exports;
}

/** At the end, so that the functions which were compiled on their first call are in it too. */
function saveCode(exitCode) {
  if (exitCode !== 0 || uncached.length === 0) return;
  try {
    mkdirSync(CACHE, { recursive: true });
    for (const { script, cachePath } of uncached) {
      const draft = `${cachePath}.${process.pid}-${Math.random()}`;
      const code = script.createCachedData();
      writeFileSync(draft, Buffer.concat([checksumOf(code), code]));
      renameSync(draft, cachePath);
    }
  } catch {
    // A read-only installation only starts a little slower.
  }
}

/**
 * Node 20 optimises a function so soon that a build of one book spends a third of its processor
 * time on code that it hardly runs again. It also enlarges the young heap so slowly that the tree
 * is copied many times. Later versions need not have these flags.
 */
function tuneEngine() {
  if (!process.version.startsWith('v20.')) return;
  const { setFlagsFromString } = require('node:v8');
  setFlagsFromString('--interrupt-budget=500000');
  setFlagsFromString('--semi-space-growth-factor=16');
}

module.exports = (entry) => {
  // The commands that compile run the same functions; `--help` must not leave them an empty cache.
  const compiles = entry !== 'main' || /^(?:build|convert)$/.test(process.argv[2]);
  // A worker thread shares the flags of its process.
  if (compiles && entry !== 'worker') tuneEngine();
  process.once('exit', saveCode);
  return load(`${entry}.js`, compiles ? 'compile' : 'other');
};
