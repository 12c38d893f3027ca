/** Reads a shortcode: `{{< name "value" key="value" >}}`, or the same with `%`. */
import { matchAt } from '../../tokens.js';

export interface Shortcode {
  end: number;
  name: string;
  closes: boolean;
  /** It closes itself, with a slash at its end. */
  isEmpty: boolean;
  positional: string[];
  named: Map<string, string>;
}

const OPENING = /\{\{[<%]\s{0,200}(\/?)\s{0,20}(\w[\w./-]{0,100}(?<!\/))/y;
const CLOSING = /\s{0,200}(\/?)\s{0,20}[>%]\}\}/y;
const ARGUMENT =
  /\s{0,200}(?:([\w-]{1,80}) ?= ?)?(?:"((?:[^"\\]|\\.){0,5000})"|`([^`]{0,5000})`|((?:(?!\/?[>%]\}\}|\{\{)[^\s"`]){1,1000}))/y;
const MOST_ARGUMENTS = 40;

export function shortcodeAt(text: string, at: number): Shortcode | undefined {
  const [opening, slash, name] = matchAt(OPENING, text, at) ?? [];
  if (!opening || !name) return undefined;
  const [positional, named] = [[] as string[], new Map<string, string>()];
  let end = at + opening.length;
  for (let count = 0; count <= MOST_ARGUMENTS; count++) {
    const closing = matchAt(CLOSING, text, end);
    if (closing)
      return {
        end: end + closing[0].length,
        name,
        closes: slash === '/',
        isEmpty: closing[1] === '/',
        positional,
        named,
      };
    const [written, key, quoted, raw, bare = ''] = matchAt(ARGUMENT, text, end) ?? [];
    if (!written) break;
    const value = quoted?.replaceAll('\\"', '"') ?? raw ?? bare;
    if (key) named.set(key.toLowerCase(), value);
    else positional.push(value);
    end += written.length;
  }
  return undefined;
}

/** The first of the named arguments that is there. */
export const argument = ({ named }: Shortcode, ...keys: string[]): string | undefined =>
  keys.map((key) => named.get(key)).find(Boolean);
