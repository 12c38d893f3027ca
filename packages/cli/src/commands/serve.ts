import { type Command, InvalidArgumentError } from 'commander';
import type { Run } from '../run.js';
import type { ServeFlags } from '../serve/serving.js';
import { withBuildFlags } from './build.js';

function portNumber(written: string): number {
  if (/^\d{1,5}$/.test(written) && Number(written) <= 65_535) return Number(written);
  throw new InvalidArgumentError('It must be a number from 0 to 65535.');
}

function addHost(name: string, earlier: string[] = []): string[] {
  if (!/[@/\\?#*,]/.test(name) && URL.canParse(`http://${name}`)) return [...earlier, name];
  throw new InvalidArgumentError('It must be a host name, such as docs.example.org.');
}

export function addServe(program: Command, run: Run): void {
  const command = program
    .command('serve')
    .description('build a site, and serve it with its search')
    .argument('[source...]', 'what to build (default: the project in this folder)')
    .option('--port <n>', 'to listen on; 0 takes any that is free', portNumber, 8081)
    .option('--host <address>', 'to listen on; 0.0.0.0 lets other machines in', '127.0.0.1')
    .option(
      '--allow-host <name>',
      "also answer to this name, such as a proxy's (repeatable)",
      addHost,
    )
    .option('--watch', 'rebuild on each change, reload the page, and show faults there')
    .option('--db <target>', 'load and search this SQLite file or postgres:// URL')
    .addHelpText('after', '\nExample:\n  pincite serve books --watch');
  withBuildFlags(command).action(async (sources: string[], flags: ServeFlags) => {
    const { serve } = await import('../serve/serving.js');
    await serve(sources, flags, run);
  });
}
