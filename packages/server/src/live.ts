/** Tells open pages of each new build, and of its faults. */
import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import { toHtml } from 'hast-util-to-html';
import { type BuildEvent, type Problem, SCRIPT_PATH } from './live-protocol.js';

const MOST_PROBLEMS = 100;

export class LiveReload {
  /** The id of the build is random, so that pages reload after a restart too. */
  build = randomUUID();
  #problems: readonly Problem[] = [];
  readonly #listeners = new Set<ServerResponse>();

  announce(problems: readonly Problem[]): void {
    this.build = randomUUID();
    this.#problems = problems
      .toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'))
      .slice(0, MOST_PROBLEMS);
    for (const listener of this.#listeners) this.#tell(listener);
  }

  subscribe(response: ServerResponse): void {
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    response.on('close', () => this.#listeners.delete(response));
    this.#listeners.add(response);
    this.#tell(response);
  }

  #tell(listener: ServerResponse): void {
    const event: BuildEvent = { build: this.build, problems: this.#problems };
    listener.write(`data: ${JSON.stringify(event)}\n\n`);
  }
}

/** Adds the script that reloads a page once `build` is no longer the latest. */
export function withLiveScript(page: Buffer, build: string): Buffer {
  const properties = { src: SCRIPT_PATH, dataBuild: build };
  const script = toHtml({ type: 'element', tagName: 'script', properties, children: [] });
  const end = page.includes('</body>') ? page.lastIndexOf('</body>') : page.length;
  return Buffer.concat([page.subarray(0, end), Buffer.from(script), page.subarray(end)]);
}
