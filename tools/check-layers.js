// Checks that packages depend one way, down towards `model`, and that those meant for the
// browser import nothing of Node. Biome finds cycles between files and undeclared imports.
// Both count imports of types too.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Each kind of package, with the kinds that it may depend on. The first match counts. */
const KINDS = [
  { kind: 'model', names: /^model$/, uses: [], portable: true },
  { kind: 'support', names: /^(xml|zip)$/, uses: ['model'], portable: true },
  { kind: 'math', names: /^math$/, uses: ['model'], portable: true },
  { kind: 'bibtex', names: /^bibtex$/, uses: [], portable: true },
  { kind: 'bibliography', names: /^bibliography$/, uses: ['model', 'bibtex'] },
  { kind: 'units', names: /^units$/, uses: ['model'], portable: true },
  { kind: 'plan', names: /^plan$/, uses: ['model', 'support', 'units'], portable: true },
  { kind: 'source', names: /^source$/, uses: ['model', 'support'] },
  {
    kind: 'parser',
    names: /^parse-/,
    uses: ['model', 'support', 'units', 'plan', 'math', 'bibtex', 'parser'],
    portable: true,
  },
  { kind: 'typesetter', names: /^format-pdf$/, uses: ['math', 'model'] },
  {
    kind: 'format',
    names: /^format-/,
    uses: ['cite', 'math', 'model', 'support', 'format'],
    portable: true,
  },
  { kind: 'testing', names: /^testing$/, uses: ['model'], portable: true },
  { kind: 'cite', names: /^cite$/, uses: ['model'], portable: true },
  { kind: 'db', names: /^db$/, uses: ['model'], portable: true },
  { kind: 'driver', names: /^db-/, uses: ['model', 'db'] },
  { kind: 'site', names: /^site$/, uses: ['model', 'support', 'format', 'db', 'driver'] },
  { kind: 'server', names: /^server$/, uses: ['model', 'db'] },
  { kind: 'rules', names: /^rules$/, uses: ['model', 'source', 'units', 'plan', 'parser', 'db'] },
  { kind: 'pod', names: /^pod$/, uses: ['model', 'support'] },
  { kind: 'transfer', names: /^transfer$/, uses: ['model', 'source'] },
  {
    kind: 'build',
    names: /^build$/,
    uses: ['pod', 'transfer', 'plan', 'cite', 'model', 'source', 'db'],
  },
  {
    kind: 'cli',
    names: /^cli$/,
    uses: ['cite', 'model', 'source', 'db', 'build', 'server', 'transfer'],
  },
];

/** Packages whose folders are layers too. Each may import only from those before it. */
const FOLDERS = {
  build: 'common reading setup linking cache writing collecting scheduling project fetching',
};

const packages = fileURLToPath(new URL('../packages', import.meta.url));
const kindOf = (name) => KINDS.find(({ names }) => names.test(name));

function wrongDependencies(name, { kind, uses }) {
  const manifest = JSON.parse(readFileSync(join(packages, name, 'package.json'), 'utf8'));
  return Object.keys(manifest.dependencies ?? {})
    .filter((dependency) => dependency.startsWith('@pincite/'))
    .filter((dependency) => !uses.includes(kindOf(dependency.slice('@pincite/'.length))?.kind))
    .map((dependency) => `${name}: a ${kind} package may not depend on ${dependency}`);
}

/** A file named `*.node.ts` is exempt: an `imports` condition keeps it from browsers. */
function nodeImports(name) {
  const source = join(packages, name, 'src');
  return readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.node.ts'))
    .filter((file) => /(from |import\()'node:/.test(readFileSync(join(source, file), 'utf8')))
    .map((file) => `${name}/src/${file}: imports from Node, but must run in a browser`);
}

function upwardImports(name) {
  const order = FOLDERS[name]?.split(' ');
  if (!order) return [];
  const source = join(packages, name, 'src');
  // The files at the top are entry points, and stand above every folder.
  const layerOf = (file) => (file.includes(sep) ? order.indexOf(file.split(sep)[0]) : order.length);
  const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith('.ts'));
  return files.flatMap((file) => {
    if (layerOf(file) < 0) return `${name}/src/${file}: add its folder to FOLDERS`;
    return [...readFileSync(join(source, file), 'utf8').matchAll(/(?:from |import\()'(\.[^']*)'/g)]
      .map(([, path]) => join(dirname(file), path))
      .filter((imported) => layerOf(imported) > layerOf(file))
      .map((imported) => `${name}/src/${file}: may not import ${imported}, which lies above it`);
  });
}

const faults = readdirSync(packages).flatMap((name) => {
  const kind = kindOf(name);
  if (!kind) return [`${name}: add it to KINDS in tools/check-layers.js`];
  return [
    ...wrongDependencies(name, kind),
    ...upwardImports(name),
    ...(kind.portable ? nodeImports(name) : []),
  ];
});
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
