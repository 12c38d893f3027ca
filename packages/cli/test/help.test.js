import { need, pincite, run, scratch } from 'test-support';
import { expect, test } from 'vitest';

/** The help of a command, and of all those that it lists. */
function helpPages(path = []) {
  const help = pincite([...path, '--help']).stdout;
  const names =
    help
      .split('\nCommands:\n')[1]
      ?.split('\n\n')[0]
      .match(/(?<=^ {2})(?!help )[a-z]+/gm) ?? [];
  return [{ path, help }, ...names.flatMap((name) => helpPages([...path, name]))];
}

test('the help of every command has an example of it', { tags: 'slow' }, () => {
  const pages = helpPages();
  expect(pages.map(({ path }) => path.join(' '))).toEqual(
    expect.arrayContaining(['build', 'db drop']),
  );
  for (const { path, help } of pages)
    expect.soft(help.split(/^Examples?:$/m)[1] ?? '').toContain(['pincite', ...path].join(' '));
});

/** For each shell, a script that prints what is offered for the line in `$LINE`. */
const ASK = {
  bash: `source ./script; read -ra COMP_WORDS <<< "$LINE"; COMP_CWORD=$((\${#COMP_WORDS[@]} - 1))
    _pincite pincite "\${COMP_WORDS[COMP_CWORD]}" "\${COMP_WORDS[COMP_CWORD-1]}"; printf '%s\\n' "\${COMPREPLY[@]}"`,
  fish: 'source ./script; complete -C "$LINE" | cut -f1',
  // zsh completes only at a terminal, so this types the line and a tab at one.
  zsh: `zmodload zsh/zpty; zpty shell zsh -f -i
    zpty -w shell 'autoload compinit; compinit -uD; source ./script; pincite() { print -r "got:$@[-1]:"; exit }'
    zpty -w shell "$LINE"$'\\t'; zpty -r shell seen '*got:[a-z-]*:*'; print -r -- \${\${seen##*got:}%%:*}`,
};

test.for(Object.keys(ASK))('%s completes commands, flags and their values', (shell, context) => {
  const program = need(context, shell);
  const cwd = scratch({ script: pincite(['completions', shell]).stdout });
  const offered = (LINE) =>
    run(program, ['-c', ASK[shell]], {
      cwd,
      env: { LINE, HOME: cwd },
      timeout: 30_000,
    }).stdout.trim();
  expect(offered('pincite conv')).toBe('convert');
  expect(offered('pincite db rem')).toBe('remove');
  expect(offered('pincite build books --forc')).toBe('--force');
  expect(offered('pincite convert a.sst -t docb')).toBe('docbook');
  expect(offered('pincite completions fis')).toBe('fish');
});

test('the man page has the commands with their flags and examples, and mandoc accepts it', (context) => {
  const input = pincite(['manual']).stdout;
  const mandoc = (...args) => run(need(context, 'mandoc'), args, { input });
  expect(mandoc('-T', 'lint', '-W', 'error')).toMatchObject({ status: 0, stdout: '' });
  const shown = mandoc('-T', 'ascii').stdout.replace(/.[\b]/g, '');
  expect(shown).toMatch(/^PINCITE\(1\)/);
  expect(shown).toMatch(
    /pincite db remove \[options\] <id>.*pincite db remove light.*--language <tag>/s,
  );
});
