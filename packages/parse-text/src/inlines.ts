// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they mark overstruck characters
import { type Inline, linkAddresses, type Place } from '@pincite/model';
import { BOLD, type Line, placeOf, UNDERLINED } from './lines.js';

const FACE = /((?:\x01.(?: (?=\x01))?){1,2000}|(?:\x02.(?: (?=\x02))?){1,2000})/u;
/** `Printing HOWTO`, `Print2Win mini-HOWTO`, or a name with hyphens such as `Printing-HOWTO`. */
const DOCUMENT_NAME =
  /(?<![\w+/.-])(?:(?!(?:The|This|See|Read|Linux) )((?:[A-Z\d][\w+-]{0,40} ){1,3})([Mm]ini[- ])?(?:HOWTO|Howto|HowTo)\b|[A-Z][\w+]{0,40}(?:-[\w+]{1,40}){1,8})/g;

/** Returns what joins two wrapped lines, which is nothing within a word or a bracketed address. */
function lineJoiner(before: string, after: string): string {
  const lastWord = before.slice(before.lastIndexOf(' ') + 1).slice(-300);
  if (/[[<](?:https?|ftp):[^\]>]*$/.test(lastWord) && /^\S*[\]>/]/.test(after)) return '';
  return /\p{L}-$|\u00ad$/u.test(lastWord) && !/^(?:and|or|und|oder)\b/.test(after) ? '' : '\n';
}

export function unwrap(lines: string[]): string {
  return lines
    .map((line, index) => {
      const next = lines[index + 1];
      return next === undefined ? line : line.replace(/\u00ad$/, '') + lineJoiner(line, next);
    })
    .join('');
}

function linkNames(value: string, position: Place): Inline[] {
  const nodes: Inline[] = [];
  let done = 0;
  for (const match of value.replaceAll('\n', ' ').matchAll(DOCUMENT_NAME)) {
    const [name, words, mini] = match;
    const url = (mini && words ? words.trim() : name).replaceAll(' ', '-');
    if (match.index > done) nodes.push({ type: 'text', value: value.slice(done, match.index) });
    nodes.push({
      type: 'link',
      url,
      optional: true,
      children: [{ type: 'text', value: name }],
      position,
    });
    done = match.index + name.length;
  }
  if (done < value.length) nodes.push({ type: 'text', value: value.slice(done) });
  return nodes;
}

/** Wrapped lines as running text, with its faces and links. */
export function inlinesOf(lines: Line[]): Inline[] {
  const [first] = lines;
  if (!first) return [];
  const position = placeOf(first);
  const pieces = unwrap(lines.map(({ marked }) => marked))
    .replace(/ {2,}/g, ' ')
    .split(FACE);
  return pieces.flatMap((piece): Inline[] => {
    const children = linkAddresses(piece.replace(/[\x01\x02]/g, ''), position).flatMap((node) =>
      node.type === 'text' ? linkNames(node.value, position) : node,
    );
    if (piece.startsWith(BOLD)) return [{ type: 'strong', children }];
    return piece.startsWith(UNDERLINED) ? [{ type: 'emphasis', children }] : children;
  });
}
