/** What a shell needs to know of the commands. */
import type { Command, Option } from 'commander';
import type { Run } from '../run.js';

interface Word {
  name: string;
  description: string;
}

export interface Flag {
  /** The flag's spellings, such as `-t` and `--to`. */
  names: string[];
  description: string;
  takesValue: boolean;
  /** What the flag's value can be. If the list is empty, the shell offers files. */
  values: readonly string[];
}

export interface CommandOutline {
  /** The words that call the command, such as `pincite db load`. */
  path: string;
  subcommands: Word[];
  flags: Flag[];
  /** What the command's arguments can be. If the list is empty, the shell offers files. */
  values: readonly string[];
}

function valuesOf(option: Option, { toolchain }: Run): readonly string[] {
  const entries = {
    '--to': toolchain.formats,
    '--formats': toolchain.outputs,
    '--from': toolchain.parsers,
  }[option.long ?? ''];
  return option.argChoices ?? entries?.map(({ name }) => name) ?? [];
}

function flagsOf(command: Command, run: Run): Flag[] {
  const help = command.createHelp();
  help.showGlobalOptions = true;
  return [...help.visibleOptions(command), ...help.visibleGlobalOptions(command)].map((option) => ({
    names: [option.short, option.long].filter((name) => name !== undefined),
    description: option.description,
    takesValue: option.required,
    values: valuesOf(option, run),
  }));
}

/** Returns the outline of a command, then those of its subcommands. */
export function outlinesOf(command: Command, run: Run, path = command.name()): CommandOutline[] {
  const own: CommandOutline = {
    path,
    subcommands: command.commands.map((each) => ({
      name: each.name(),
      description: each.description(),
    })),
    flags: flagsOf(command, run),
    values: command.registeredArguments.flatMap(({ argChoices }) => argChoices ?? []),
  };
  return [
    own,
    ...command.commands.flatMap((each) => outlinesOf(each, run, `${path} ${each.name()}`)),
  ];
}
