import { once } from 'node:events';
import { createServer } from 'node:net';
import { openPostgres } from '@pincite/db-postgres';

/** Runs `work` with a store that is closed afterwards. */
export async function using(url, work, create = true) {
  const store = await openPostgres(url, { create });
  return work(store).finally(() => store.close());
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
