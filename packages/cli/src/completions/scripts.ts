/** The completion script of each shell. Each finds the command typed so far, then looks it up. */
import type { CommandOutline, Flag } from './outline.js';

const quoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;
const fishQuoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

/** Writes the branches of a `case` on `$command`, for bash and zsh. */
function caseBranches(
  outlines: CommandOutline[],
  body: (outline: CommandOutline) => string,
): string {
  return outlines.map((each) => `    ${quoted(each.path)}) ${body(each)} ;;`).join('\n');
}

/**
 * Writes the code that sets `command`, and `values` if the previous word wants one, in bash and
 * zsh.
 */
function lookUp(outlines: CommandOutline[], typedWords: string): string {
  const valueArms = outlines.flatMap(({ path, flags }) =>
    flags
      .filter(({ takesValue }) => takesValue)
      .map(({ names, values }) => {
        const patterns = names.map((name) => quoted(`${path} ${name}`)).join('|');
        return `    ${patterns}) wants_value=1 values=${quoted(values.join(' '))} ;;`;
      }),
  );
  return `  local command=pincite word wants_value= values=
  for word in ${typedWords}; do
    case "$command $word" in
      ${outlines.map(({ path }) => quoted(path)).join('|')}) command="$command $word" ;;
    esac
  done
  case "$command $previous" in
${valueArms.join('\n')}
  esac`;
}

function bash(outlines: CommandOutline[]): string {
  const words = ({ flags, subcommands, values }: CommandOutline): string => {
    const operands = [...subcommands.map(({ name }) => name), ...values];
    return `flags=${quoted(flags.flatMap(({ names }) => names).join(' '))} operands=${quoted(operands.join(' '))}`;
  };
  return `_pincite() {
  local current=$2 previous=$3 flags= operands=
${lookUp(outlines, `"\${COMP_WORDS[@]:1:COMP_CWORD-1}"`)}
  case "$command" in
${caseBranches(outlines, words)}
  esac
  if [[ -z $wants_value ]]; then
    if [[ $current == -* ]]; then values=$flags; else values=$operands; fi
  fi
  COMPREPLY=($(compgen -W "$values" -- "$current"))
}
complete -o default -F _pincite pincite`;
}

function zsh(outlines: CommandOutline[]): string {
  const words = ({ flags, subcommands, values }: CommandOutline): string => {
    const described = flags.flatMap(({ names, description }) =>
      names.map((name) => `${name}:${description}`),
    );
    const operands = [...subcommands.map((each) => `${each.name}:${each.description}`), ...values];
    return `flags=(${described.map(quoted).join(' ')}) operands=(${operands.map(quoted).join(' ')})`;
  };
  return `#compdef pincite
_pincite() {
  local previous=$words[CURRENT-1]
  local -a flags operands
${lookUp(outlines, '$words[2,CURRENT-1]')}
  case "$command" in
${caseBranches(outlines, words)}
  esac
  if [[ -n $values ]]; then compadd -- $=values
  elif [[ -n $wants_value ]]; then _files
  elif [[ $PREFIX == -* ]]; then _describe flag flags
  elif (( $#operands )); then _describe command operands
  else _files
  fi
}
if [[ $funcstack[1] == _pincite ]]; then _pincite; else compdef _pincite pincite; fi`;
}

function fishFlag({ names, description, takesValue, values }: Flag): string {
  const parts = names.map((name) =>
    name.replace(/^--?/, (dashes) => (dashes === '-' ? '-s ' : '-l ')),
  );
  if (values.length > 0) parts.push(`-x -a ${fishQuoted(values.join(' '))}`);
  else if (takesValue) parts.push('-r');
  return `${parts.join(' ')} -d ${fishQuoted(description)}`;
}

function fish(outlines: CommandOutline[]): string {
  const rules = outlines.flatMap(({ path, subcommands, flags, values }) =>
    [
      ...subcommands.map(({ name, description }) => `-f -a ${name} -d ${fishQuoted(description)}`),
      ...values.map((value) => `-f -a ${value}`),
      ...flags.map(fishFlag),
    ].map((rule) => `complete -c pincite -n '__pincite_at ${path}' ${rule}`),
  );
  return `function __pincite_at
  set -l typed pincite
  for word in (commandline -opc)[2..-1]
    contains -- "$typed $word" ${outlines.map(({ path }) => fishQuoted(path)).join(' ')}
    and set typed "$typed $word"
  end
  test "$typed" = "$argv"
end
${rules.join('\n')}`;
}

export const SCRIPTS = { bash, zsh, fish };
