// Runs the examples in the manual. CONTRIBUTING.md says what a block's first line means.
import { chmodSync, cpSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { linkPackages, need, PINCITE, ROOT, run, scratch } from 'test-support';
import { expect, test } from 'vitest';
import { postgresUrl } from '../test-support/postgres.js';
import { blocksOf, GETTING_STARTED, manualPages, transcriptOf } from './manual-pages.js';

const PAGES = ['README.md', ...manualPages().filter((page) => page !== GETTING_STARTED)];
/** The outside programs that a page needs, each with the commands that call it. */
const OUTSIDE_PROGRAMS = {
  msginit: /^msginit\b/m,
  parallel: /^parallel\b/m,
  rsync: /^pincite publish\b/m,
  makeinfo: /^makehow2\b/m,
  info: /^how2 .*--info\b/m,
};

/** It reads the same in every markup. */
const STAND_IN = Array.from({ length: 20 }, (_, at) => `Take spare wick ${at}.\n`).join('\n');
const DOCUMENT_NAME = /(?<=[ []) ?[\w/]+\.(?:ss[tm]|md|muse|html|log|css)\b/g;

const COMMANDS = {
  // A server is stopped once it has said where it listens.
  pincite: `[[ $1 == serve ]] || exec node "${PINCITE}" "$@"
    exec < <(exec node "${PINCITE}" "$@" --port 0 2>&1); trap 'kill $!' EXIT; grep -q http://`,
  editor: `printf '\\nA new passage.\\n' >> "$1"`,
};

/** The page's folder, and the environment of a user who has installed the commands. */
async function deskFor(blocks, context) {
  const code = blocks.map((block) => block.code).join('');
  for (const [program, call] of Object.entries(OUTSIDE_PROGRAMS))
    if (call.test(code)) need(context, program);
  const named = (code.match(DOCUMENT_NAME) ?? []).filter((name) => !name.startsWith('examples/'));
  const files = [
    ...[...named, 'books/tides.md'].map((path) => [`desk/${path}`, STAND_IN]),
    ...blocks.flatMap(({ file, code }) => (file ? [[`desk/${file}`, code]] : [])),
    ...Object.entries(COMMANDS).map(([name, script]) => [
      `bin/${name}`,
      `#!/usr/bin/env bash\n${script}\n`,
    ]),
    ['.sisu/sisurc.yml', 'webserv:\n  path: www\n'],
  ];
  const HOME = scratch(Object.fromEntries(files));
  const cwd = join(HOME, 'desk');
  for (const name of Object.keys(COMMANDS)) chmodSync(join(HOME, 'bin', name), 0o755);
  if (code.includes('examples'))
    cpSync(join(ROOT, 'examples'), join(cwd, 'examples'), { recursive: true });
  linkPackages(HOME);
  const env = {
    HOME,
    XDG_CONFIG_HOME: join(HOME, '.config'),
    XDG_DATA_HOME: join(HOME, '.local/share'),
    PATH: [join(HOME, 'bin'), join(ROOT, 'apps/compat/bin'), process.env.PATH].join(delimiter),
    EDITOR: 'editor',
    DATABASE_URL: code.includes('$DATABASE_URL') ? await postgresUrl(context) : '',
  };
  return { cwd, env, timeout: 100_000 };
}

function outputOf(program, args, desk) {
  const { status, stdout, stderr } = run(program, args, desk);
  expect(status, `${args.at(-1)}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

const shell = (script, desk) => outputOf('bash', ['-ec', `exec 2>&1\n${script}`], desk);

const RUNNERS = {
  sh: ({ code }, desk) => shell(code, desk),
  console: ({ code }, desk) => {
    const { commands, output } = transcriptOf(code);
    expect(shell(commands, desk)).toBe(output);
  },
  js: ({ code, next }, desk) => {
    const output = outputOf(process.execPath, ['--input-type=module', '-e', code], desk);
    expect(output.trim()).toBe(next.trim());
  },
};

function check({ file }, desk) {
  // A project's configuration is checked along with any of its documents.
  const source = file === 'pincite.config.yaml' ? 'books' : file;
  if (!file.includes('/')) shell(`pincite check --strict ${source}`, desk);
}

test.for(PAGES.filter((page) => blocksOf(page).length > 0))(
  'the examples of %s work',
  async (page, context) => {
    const blocks = blocksOf(page);
    const desk = await deskFor(blocks, context);
    for (const block of blocks) {
      const runner = block.file ? check : RUNNERS[block.language];
      expect(runner, `Give this block a file=, or mark it not-run:\n${block.code}`).toBeDefined();
      runner(block, desk);
    }
  },
);
