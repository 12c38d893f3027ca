import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Store } from '@pincite/db';
import { Fault } from '@pincite/model';
import { type Context, Exchange } from './exchange.js';
import { isLoopback } from './hosts.js';
import { LiveReload } from './live.js';
import type { Problem } from './live-protocol.js';
import { SqliteFiles } from './sqlite-files.js';

export interface Site {
  /** The folder of the built site. */
  root: string;
  /** Without a store, search is left to the site's own script. The caller closes the store. */
  store?: Store;
  /** These problems are shown on every page, if the server is `live`. */
  problems?: readonly Problem[];
  /** On loopback, the host names that are answered beside `localhost`, such as a reverse proxy's. */
  hosts?: readonly string[];
}

export interface ServerOptions {
  host?: string;
  /** Port 0 takes any free port. */
  port?: number;
  /** Makes pages reload on each `update`. */
  live?: boolean;
  /** This is called for each failure, since readers are not told its cause. */
  onError?(error: unknown): void;
}

export interface Server {
  url: string;
  /** Serves a new build. Requests that come from now on use its store. */
  update(site: Site): void;
  /** This drops the process's locks on SQLite files that were served, so let a load end first. */
  close(): Promise<void>;
}

/** This must outlast a build that keeps the process busy, or a waiting request would look idle. */
const KEEP_ALIVE_MS = 65_000;

export async function startServer(site: Site, options: ServerOptions = {}): Promise<Server> {
  const { host = '127.0.0.1', port = 8081, onError = () => undefined } = options;
  const live = options.live ? new LiveReload() : undefined;
  const sqliteFiles = new SqliteFiles();
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS });
  await once(server.listen(port, host), 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause =
      error.code === 'EADDRINUSE' ? 'the port is in use; choose another' : error.message;
    throw new Fault('listen', `Cannot listen on ${host}:${port}: ${cause}`);
  });
  const address = server.address() as AddressInfo;
  let context: Context;
  const update = ({ root, store, problems = [], hosts = [] }: Site): void => {
    const allowed = isLoopback(address.address) ? [host, ...hosts] : undefined;
    context = { root, store, live, sqliteFiles, hosts: allowed, onError };
    live?.announce(problems);
  };
  update(site);
  server.on('request', (request, response) => new Exchange(request, response, context).answer());
  server.on('error', onError);
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${address.port}/`,
    update,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
      await sqliteFiles.close();
    },
  };
}
