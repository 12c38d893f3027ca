// Starts a format package from ./template. It builds, and passes the conformance suite, as it is.
// Usage: npm run new-format -- NAME [FOLDER]   (without FOLDER, it becomes packages/format-NAME)
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const TEMPLATE = fileURLToPath(new URL('template', import.meta.url));

const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const released = (name) => `^${readJson(`packages/${name}/package.json`).version}`;

function refuse(message) {
  console.error(`error: ${message}\nUsage: npm run new-format -- NAME [FOLDER]`);
  process.exit(2);
}

function manifest(packageName, name) {
  return {
    name: packageName,
    version: '0.0.0',
    description: `Writes Pincite documents as ${name}`,
    license: 'MIT',
    type: 'module',
    sideEffects: false,
    engines: { node: '>=20' },
    exports: { '.': './dist/index.js', './plugin': './dist/plugin.js' },
    files: ['dist'],
    scripts: { build: 'tsc' },
    dependencies: { '@pincite/model': 'workspace:^' },
  };
}

function workspaceSettings(packageName, name) {
  return {
    'package.json': json(manifest(packageName, name)),
    'tsconfig.json': '{ "extends": "../../tsconfig.base.json" }\n',
  };
}

/** A package on its own needs what the workspace would have given it. */
function standaloneSettings(packageName, name) {
  const tools = readJson('package.json').devDependencies;
  return {
    'package.json': json({
      ...manifest(packageName, name),
      scripts: { build: 'tsc', prepack: 'tsc', test: 'tsc && vitest run' },
      dependencies: { '@pincite/model': released('model') },
      devDependencies: {
        '@pincite/testing': released('testing'),
        '@types/node': tools['@types/node'],
        typescript: tools.typescript,
        vitest: tools.vitest,
      },
    }),
    'tsconfig.json': json(readJson('tsconfig.base.json')),
    '.gitignore': 'dist\nnode_modules\n',
  };
}

function templateFiles(packageName, name) {
  const camel = name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  const names = {
    'pincite-format-skeleton': packageName,
    toSkeleton: `to${camel[0].toUpperCase()}${camel.slice(1)}`,
    skeletonStringify: `${camel}Stringify`,
    skeleton: name,
  };
  const placeholder = new RegExp(Object.keys(names).join('|'), 'g');
  return readdirSync(TEMPLATE, { recursive: true })
    .filter((path) => /\.(?:ts|js|md)$/.test(path))
    .map((path) => [
      path,
      readFileSync(join(TEMPLATE, path), 'utf8').replace(placeholder, (found) => names[found]),
    ]);
}

const [name = '', outside] = process.argv.slice(2);
if (!/^[a-z][a-z\d]*(?:-[a-z\d]+)*$/.test(name))
  refuse('NAME must be a small letter, then small letters, digits or hyphens, such as rtf');

// npm runs a script in the repository's root, and says in INIT_CWD where it was called.
const folder = outside
  ? resolve(process.env.INIT_CWD ?? '.', outside)
  : join(ROOT, 'packages', `format-${name}`);
if (existsSync(folder)) refuse(`${folder} exists already`);

const packageName = outside ? `pincite-format-${name}` : `@pincite/format-${name}`;
const settings = (outside ? standaloneSettings : workspaceSettings)(packageName, name);
for (const [path, content] of [...templateFiles(packageName, name), ...Object.entries(settings)]) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
}

const next = outside
  ? 'In that folder: npm install && npm test'
  : `npx pnpm install --no-frozen-lockfile && npm test -- packages/format-${name}`;
console.log(
  `Made ${packageName} in ${folder}\n\n  ${next}\n\nThen follow docs/developers/new-format.md.`,
);
