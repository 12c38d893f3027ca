/** This module does the work of `serve`. No other command loads it, or the server. */
import { type Diagnostic, Faults } from '@pincite/build';
import type { Store } from '@pincite/db';
import { type Problem, type Server, type Site, startServer } from '@pincite/server';
import { type BuildFlags, buildProject } from '../commands/build.js';
import { Run } from '../run.js';
import { harmless } from '../terminal.js';
import { Watcher } from './watcher.js';

export interface ServeFlags extends BuildFlags {
  port: number;
  host: string;
  allowHost?: string[];
  watch?: boolean;
}

const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

const hostsOf = (url = ''): string[] => (URL.canParse(url) ? [new URL(url).host] : []);

class ServeSession {
  readonly #locations: string[];
  readonly #flags: ServeFlags;
  readonly #run: Run;
  readonly #watcher: Watcher | undefined;
  #site: Site = { root: '' };
  #server: Server | undefined;
  /** Builds run one after another, and changes that come during one share the next. */
  #building: Promise<void> = Promise.resolve();
  #isQueued = false;
  #isStopping = false;

  constructor(locations: string[], flags: ServeFlags, run: Run) {
    this.#locations = locations;
    this.#flags = flags;
    this.#run = run;
    this.#watcher = flags.watch ? new Watcher(() => this.#queue(), this.#complain) : undefined;
  }

  async start(): Promise<string> {
    const { host, port, watch: live, force } = this.#flags;
    const first = this.#build(force);
    this.#building = first.catch(() => undefined);
    await first;
    this.#server = await startServer(this.#site, { host, port, live, onError: this.#complain });
    return this.#server.url;
  }

  async stop(): Promise<void> {
    this.#isStopping = true;
    // Closing the server would drop the locks of a load that is under way.
    await this.#building;
    await this.#server?.close();
    this.#watcher?.close();
    await this.#site.store?.close();
  }

  readonly #complain = (error: unknown): void => {
    const { err } = this.#run;
    err.line(`${err.styled('red', 'error')}: ${harmless(messageOf(error))}`);
  };

  #problemOf({ severity, file, line, column = 1, message, rule }: Diagnostic): Problem {
    const place = `${this.#run.shown(file)}${line ? `:${line}:${column}` : ''}`;
    return { severity, text: `${place} ${message} [${rule}]` };
  }

  async #build(force: boolean | undefined): Promise<void> {
    const { toolchain, fingerprint, worker } = this.#run;
    const startedAt = Date.now();
    // Each build gets a run of its own, so that it counts its own faults.
    const run = new Run(toolchain, fingerprint, worker);
    const built = await buildProject(this.#locations, { ...this.#flags, force }, run);
    this.#watcher?.watch(built.watched, built.output, startedAt);
    const earlier = this.#site.store;
    const store = await this.#storeFor(built.database);
    const problems = built.diagnostics.map((each) => this.#problemOf(each));
    const hosts = [...(this.#flags.allowHost ?? []), ...hostsOf(built.baseUrl)];
    this.#show({ root: built.output, store, problems, hosts });
    if (earlier !== store) await earlier?.close();
  }

  /** The site's own file is opened anew, since it may have been removed and made again. */
  async #storeFor(target: string | undefined): Promise<Store | undefined> {
    if (target === undefined) return undefined;
    if (target === this.#flags.db && this.#site.store) return this.#site.store;
    return this.#run.toolchain.openStore(target, { create: true });
  }

  #show(site: Site): void {
    this.#site = site;
    this.#server?.update(site);
  }

  /** Shows a failure, such as a mistake in the configuration. The last site is served meanwhile. */
  #showFailure(error: unknown): void {
    let problems: Problem[] = [{ severity: 'error', text: messageOf(error) }];
    if (error instanceof Faults) {
      new Run(this.#run.toolchain).report(error.diagnostics, this.#flags);
      problems = error.diagnostics.map((each) => this.#problemOf(each));
    } else {
      this.#complain(error);
    }
    this.#show({ ...this.#site, problems });
  }

  #queue(): void {
    if (this.#isQueued) return;
    this.#isQueued = true;
    this.#building = this.#building.then(() => {
      this.#isQueued = false;
      if (this.#isStopping) return;
      return this.#build(false).catch((error) => this.#showFailure(error));
    });
  }
}

/** Serves until the process is interrupted. A second interrupt ends it at once. */
export async function serve(locations: string[], flags: ServeFlags, run: Run): Promise<void> {
  const serving = new ServeSession(locations, flags, run);
  try {
    const url = await serving.start();
    const interrupted = new Promise((resolve) =>
      process.once('SIGINT', resolve).once('SIGTERM', resolve),
    );
    run.err.line(`Serving ${url}${flags.watch ? ' and watching for changes' : ''}; Ctrl-C stops`);
    await interrupted;
  } finally {
    await serving.stop();
  }
}
