// Runs a command as on a fresh Debian machine: with only Node, git and the base system on the path.
// Usage: node tools/with-bare-path.js COMMAND [ARGUMENT…]
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, join } from 'node:path';

const linesOf = (program, args) =>
  execFileSync(program, args, { encoding: 'utf8', maxBuffer: 1 << 26 }).split('\n');

function programsOfBaseSystem() {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: dpkg-query fills these in.
  const format = '${Priority} ${binary:Package}\n';
  const packages = linesOf('dpkg-query', ['--show', '--showformat', format])
    .filter((line) => line.startsWith('required '))
    .map((line) => line.split(' ')[1]);
  return linesOf('dpkg', ['--listfiles', ...packages]).filter((path) =>
    /^(?:\/usr)?\/bin\/[^/]+$/.test(path),
  );
}

const onPath = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync) ?? [];

const programs = [...programsOfBaseSystem(), ...['node', 'npm', 'npx', 'git'].flatMap(onPath)];
const folder = mkdtempSync(join(tmpdir(), 'pincite-path-'));
for (const [name, path] of new Map(programs.map((each) => [basename(each), each])))
  symlinkSync(path, join(folder, name));

// A skipped test is a failure only in CI, and Debian's PostgreSQL is found without the path.
const { CI, DATABASE_URL, ...inherited } = process.env;
const env = { ...inherited, PATH: folder, POSTGRES_VERSIONS: join(folder, 'none') };
const [command, ...args] = process.argv.slice(2);
const { status } = spawnSync(command, args, { env, stdio: 'inherit' });
rmSync(folder, { recursive: true, force: true });
process.exitCode = status ?? 1;
