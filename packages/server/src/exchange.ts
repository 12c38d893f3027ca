import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Store } from '@pincite/db';
import { API, searchFor } from './api.js';
import liveScript from './assets/live.ts.js';
import { decodedPath, openFile, readWhole, sendFile } from './files.js';
import { isAllowedHost } from './hosts.js';
import { type LiveReload, withLiveScript } from './live.js';
import { EVENTS_PATH, SCRIPT_PATH } from './live-protocol.js';
import { BARE_SEARCH_PAGE, messagePage, searchPage } from './pages.js';
import { HTML, HttpError, JSON_TYPE, reply, withTimeout } from './reply.js';
import type { SqliteFiles } from './sqlite-files.js';

export interface Context {
  root: string;
  store: Store | undefined;
  live: LiveReload | undefined;
  sqliteFiles: SqliteFiles;
  /** The names beside `localhost` that are answered. Undefined lets any name in. */
  hosts: readonly string[] | undefined;
  onError(error: unknown): void;
}

const SEARCH_PAGE = '/search.html';

/** One request and its answer. */
export class Exchange {
  readonly #request: IncomingMessage;
  readonly #response: ServerResponse;
  readonly #context: Context;
  readonly #pathname: string;
  readonly #search: string;
  /**
   * The build is noted before the page is read, so that an older page never passes for the latest.
   */
  readonly #build: string | undefined;

  constructor(request: IncomingMessage, response: ServerResponse, context: Context) {
    this.#request = request;
    this.#response = response;
    this.#context = context;
    this.#build = context.live?.build;
    const [pathname = '', ...search] = (request.url ?? '').split('?');
    this.#pathname = pathname;
    this.#search = search.length > 0 ? `?${search.join('?')}` : '';
  }

  async answer(): Promise<void> {
    this.#response.setHeader('cache-control', 'no-cache');
    this.#response.setHeader('x-content-type-options', 'nosniff');
    try {
      await this.#route();
    } catch (error) {
      const { status, message, details } = this.#httpErrorFor(error);
      if (this.#response.headersSent) this.#response.destroy();
      else if (this.#pathname.startsWith('/api/'))
        this.#sendJson(status, { error: message, ...details });
      else this.#sendPage(status, messagePage(message));
    }
  }

  /** The cause of a failure is for whoever runs the server, not for its readers. */
  #httpErrorFor(error: unknown): HttpError {
    if (error instanceof HttpError) return error;
    this.#context.onError(error);
    return new HttpError(500, 'The server failed; its log says why.');
  }

  async #route(): Promise<void> {
    const { live, store, hosts, onError } = this.#context;
    if (hosts && !isAllowedHost(this.#request.headers.host, hosts))
      throw new HttpError(
        403,
        'This server does not answer to that host name; --allow-host adds one.',
      );
    if (!['GET', 'HEAD'].includes(this.#request.method ?? '')) {
      this.#response.setHeader('allow', 'GET, HEAD');
      throw new HttpError(405, 'Only GET and HEAD are answered.');
    }
    if (live && this.#pathname === EVENTS_PATH) return live.subscribe(this.#response);
    if (live && this.#pathname === SCRIPT_PATH)
      return reply(this.#response, 200, 'text/javascript', liveScript);
    if (store && this.#pathname === SEARCH_PAGE) return this.#sendSearchPage(store);
    const endpoint = API.get(this.#pathname);
    if (!endpoint) return this.#sendFile();
    if (!store)
      throw new HttpError(503, 'The site has no database; build it with the format sqlite.');
    const answer = endpoint(store, new URLSearchParams(this.#search));
    return this.#sendJson(200, await withTimeout(answer, onError));
  }

  async #sendSearchPage(store: Store): Promise<void> {
    const parameters = new URLSearchParams(this.#search);
    let status = 200;
    let answer: Parameters<typeof searchPage>[2];
    try {
      if (parameters.get('q')?.trim())
        answer = await withTimeout(searchFor(store, parameters), this.#context.onError);
    } catch (error) {
      ({ status, message: answer } = this.#httpErrorFor(error));
    }
    const file = await openFile(this.#context, SEARCH_PAGE);
    const page = typeof file === 'object' ? String(await readWhole(file)) : BARE_SEARCH_PAGE;
    this.#sendPage(status, searchPage(page, parameters, answer));
  }

  async #sendFile(): Promise<void> {
    const { store } = this.#context;
    const path = decodedPath(this.#pathname);
    const file = await openFile(this.#context, path.endsWith('/') ? `${path}index.html` : path);
    if (!file && path === '/' && store) return this.#redirect(SEARCH_PAGE);
    if (!file) throw new HttpError(404, 'There is no such page.');
    // The redirect is relative, so that it works behind a proxy and can never name another host.
    if (file === 'folder')
      return this.#redirect(`/${this.#pathname.split('/').at(-1) || 'index.html'}/`);
    if (this.#build && file.type === HTML) return this.#sendPage(200, await readWhole(file));
    return sendFile(file, this.#request, this.#response);
  }

  #redirect(fromFolder: string): void {
    this.#response.writeHead(302, { location: `.${fromFolder}${this.#search}` }).end();
  }

  #sendJson(status: number, value: object): void {
    reply(this.#response, status, JSON_TYPE, `${JSON.stringify(value)}\n`);
  }

  #sendPage(status: number, page: string | Buffer): void {
    reply(
      this.#response,
      status,
      HTML,
      this.#build && status !== 403 ? withLiveScript(Buffer.from(page), this.#build) : page,
    );
  }
}
