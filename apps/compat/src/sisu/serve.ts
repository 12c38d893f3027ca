import { existsSync } from 'node:fs';
import { harmless } from '@pincite/cli/frame';
import { Fault } from '@pincite/model';
import { startServer } from '@pincite/server';
import { targetOf } from './database.js';
import { tell, type Workspace } from './workspace.js';

/** Serves the output with its search, which takes the place of SiSU's CGI script, until interrupted. */
export async function serve(workspace: Workspace): Promise<void> {
  const { settings, request, choices, run } = workspace;
  if (!existsSync(settings.output))
    throw new Fault(
      'no-site',
      `There is no output in ${settings.output}; write some first, such as with --html`,
    );
  const engine = request.engines.has('pg') ? 'pg' : 'sqlite';
  const hasDatabase = request.engines.size > 0 || existsSync(settings.sqlite);
  const store = hasDatabase
    ? await run.toolchain.openStore(targetOf(engine, workspace), { create: false })
    : undefined;
  try {
    const onError = (error: unknown): void => run.err.line(harmless(`error: ${String(error)}`));
    const { baseUrl = '' } = settings;
    const hosts = URL.canParse(baseUrl) ? [new URL(baseUrl).host] : [];
    const server = await startServer(
      { root: settings.output, store, hosts },
      { port: choices.port, onError },
    );
    const interrupted = new Promise((resolve) =>
      process.once('SIGINT', resolve).once('SIGTERM', resolve),
    );
    run.err.line(`Serving ${server.url}; Ctrl-C stops`);
    tell(
      workspace,
      store
        ? `Search is at ${server.url}search.html`
        : 'For a search, first run "sisu --sqlite --import FILE"',
    );
    await interrupted;
    await server.close();
  } finally {
    await store?.close();
  }
}
