import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { succeed } from './support.js';

const npmSetting = async (cwd, name, env) =>
  (await succeed(cwd, ['npm', 'config', 'get', name], env)).trim();

async function serve(folder) {
  const uplink = await npmSetting(folder, 'registry');
  const cafile = await npmSetting(folder, 'cafile');
  const server = fork(new URL('serve-registry.js', import.meta.url), [folder, uplink], {
    env: { ...process.env, ...(cafile !== 'null' && { NODE_EXTRA_CA_CERTS: cafile }) },
    execArgv: [],
  });
  const [port] = await Promise.race([once(server, 'message'), once(server, 'exit')]);
  if (!server.connected) throw new Error('The registry did not start');
  return { server, url: `http://127.0.0.1:${port}/` };
}

/** An empty verdaccio that gets other people's packages from where npm does. */
export async function startRegistry(folder) {
  mkdirSync(folder);
  const { server, url } = await serve(folder);
  // In place of the user's own settings, so that no real token is at hand.
  const userconfig = join(folder, 'npmrc');
  writeFileSync(
    userconfig,
    `@pincite:registry=${url}\n${url.slice('http:'.length)}:_authToken=none\n`,
  );
  const settings = { registry: url, '@pincite:registry': url, userconfig };
  const env = Object.fromEntries(
    Object.entries(settings).flatMap(([name, value]) => [
      [`npm_config_${name}`, value],
      [`NPM_CONFIG_${name.toUpperCase()}`, undefined],
    ]),
  );
  const versions = async (name) => (await (await fetch(url + name)).json()).versions ?? {};
  return {
    install: (cwd, ...packages) => succeed(cwd, ['npm', 'install', ...packages], env),
    /** Yarn keeps its cache in the project, or it would take an earlier run's package for this one. */
    addWithYarn(cwd, ...packages) {
      const yarn = fileURLToPath(new URL('../node_modules/.bin/yarn', import.meta.url));
      const flags = ['--registry', url, '--cache-folder', join(cwd, '.cache'), '--no-default-rc'];
      return succeed(cwd, [yarn, 'add', '--non-interactive', ...flags, ...packages], {
        ...env,
        YARN_REGISTRY: url,
        YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
      });
    },
    /** Runs the `release` script of a checkout, if this is the only registry that it would reach. */
    async release(cwd) {
      for (const name of ['registry', '@pincite:registry'])
        if ((await npmSetting(cwd, name, env)) !== url) throw new Error(`npm has another ${name}`);
      await succeed(cwd, ['npm', 'run', 'release'], env);
    },
    /** The published manifests of a package, by version. */
    versions,
    async tarball(name, version) {
      const { dist } = (await versions(name))[version];
      return (await fetch(dist.tarball)).arrayBuffer();
    },
    stop: () => server.kill(),
  };
}
