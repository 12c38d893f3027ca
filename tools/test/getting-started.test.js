/** @module-tag slow */
// Follows the getting-started page from top to bottom, with no file or command but those that it gives.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { browserPage, need, ROOT, run, scratch, serving } from 'test-support';
import { expect, test } from 'vitest';
import { blocksOf, GETTING_STARTED, textOf, transcriptOf } from './manual-pages.js';

/** A terminal that starts in the checkout, and keeps its folder and aliases from one block to the next. */
function openTerminal(HOME) {
  const terminal = { cwd: ROOT, printed: '' };
  terminal.type = (commands) => {
    const script = `exec 2>&1; shopt -s expand_aliases; source ~/.aliases
      ${commands}
      alias > ~/.aliases; printf %s "$PWD" > ~/.cwd`;
    const { status, stdout } = run('bash', ['-ec', script], { cwd: terminal.cwd, env: { HOME } });
    expect(status, `${commands}${stdout}`).toBe(0);
    terminal.cwd = readFileSync(join(HOME, '.cwd'), 'utf8');
    terminal.printed += stdout;
    return stdout;
  };
  return terminal;
}

/** Opens the addresses that the page lists, on a free port in place of the usual one. */
async function visitServer(command, cwd, browser) {
  const server = await serving(cwd, command.trim().split(' ').slice(2));
  const [home, passage, search] = textOf(GETTING_STARTED)
    .match(/(?<=<http:\/\/127\.0\.0\.1:8081)[^>]+/g)
    .map((path) => new URL(path, server.url).href);
  await browser.goto(home);
  expect(await browser.locator('main').textContent()).toContain('Keeping the Light');
  await browser.goto(passage);
  expect(await browser.locator(':target').textContent()).toContain('Keep a spare wick');
  await browser.goto(search);
  expect(await browser.locator('main').textContent()).toContain('Keep a spare wick');
  server.child.kill('SIGINT');
  await once(server.child, 'exit');
}

test('getting started ends in a published document that its citation leads to', async (context) => {
  need(context, 'rsync');
  const browser = await browserPage(context);
  const home = scratch({ '.aliases': '' });
  const terminal = openTerminal(home);
  expect(textOf(GETTING_STARTED)).toContain('```sh\npincite serve');

  for (const { language, file, code } of blocksOf(GETTING_STARTED)) {
    if (file) writeFileSync(join(terminal.cwd, file), code);
    else if (code.startsWith('pincite serve')) await visitServer(code, terminal.cwd, browser);
    else if (language === 'sh') terminal.type(code);
    else {
      const { commands, output } = transcriptOf(code);
      expect(terminal.type(commands)).toBe(output);
    }
  }

  const [cited] = terminal.printed.match(/(?<=^https:\/\/example\.org\/harbour\/).+/m);
  await browser.goto(new URL(cited, pathToFileURL(join(home, 'www/'))).href);
  expect(await browser.locator(':target').textContent()).toContain('Keep a dry spare wick');
});
