/** The YAML header of Spine, SiSU's successor, restated as the fields of a SiSU header. */
import { oddSpaceIn, type Reporter } from '@pincite/model';
import { isMap, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { isComment, type Line, looksBlank, placeOf } from '../lines.js';
import { canonicalKey, type Fields } from './keys.js';

/** A list of lists is a list of substitutions: `[pattern, replacement]`. */
function spell(node: unknown, key: string): string {
  if (isScalar(node)) return String(node.value ?? '').trim();
  if (isMap(node)) {
    return node.items.map((pair) => `${spell(pair.key, key)}=${spell(pair.value, key)}`).join('; ');
  }
  if (!isSeq(node)) return '';
  if (key !== 'make.substitute') return node.items.map((item) => spell(item, key)).join('; ');
  const pairs = node.items.filter(isSeq).map(({ items }) => items.map((item) => spell(item, '')));
  return pairs.map(([pattern, replacement = '']) => `/${pattern}/,'${replacement}'`).join(' ');
}

function collect(node: unknown, path: string[], add: (key: string, node: unknown) => void): void {
  if (isMap(node) && path.length < 2) {
    for (const { key, value } of node.items) collect(value, [...path, spell(key, '')], add);
  } else if (path.length > 0) {
    add(canonicalKey(path.join('.')), node);
  }
}

export function readSpineHeader(lines: Line[], report: Reporter): { fields: Fields; body: Line[] } {
  const found = lines.findIndex(({ text }) => /^(?::?[A-D1-6]~|<< )/.test(text));
  const header = lines.slice(0, found === -1 ? lines.length : found);
  const text = header
    .map((line) => (isComment(line) || looksBlank(line) ? '' : line.text))
    .join('\n');
  const lineCounter = new LineCounter();
  const yaml = parseDocument(text, { schema: 'failsafe', lineCounter, prettyErrors: false });
  const lineAt = (offset = 0): Line[] =>
    header.slice(lineCounter.linePos(offset).line - 1).slice(0, 1);
  const fields: Fields = new Map();
  const space = oddSpaceIn(text);
  const fault = yaml.errors[0] && (space ?? yaml.errors[0]);
  if (space && !fault) report.warn('odd-space', space.message, placeOf(lineAt(space.pos[0])));
  if (fault || (yaml.contents && !isMap(yaml.contents))) {
    const reason = `The YAML header is kept as text: ${fault?.message ?? 'it has no keys'}`;
    report.warn('bad-header', reason, placeOf(lineAt(fault?.pos[0])));
    return { fields, body: [...unnumbered(header), ...lines.slice(header.length)] };
  }
  collect(yaml.contents, [], (key, node) => {
    const [line] = lineAt(isScalar(node) || isSeq(node) ? node.range?.[0] : 0);
    if (line) fields.set(key, [{ ...line, text: spell(node, key) }]);
  });
  return { fields, body: lines.slice(header.length) };
}

/** Wraps lines in the markup that switches numbering off, so that they move no number. */
function unnumbered(lines: Line[]): Line[] {
  const markup = (...texts: string[]): Line[] =>
    lines.slice(0, 1).flatMap((line) => texts.map((text) => ({ ...line, text })));
  const text = lines.filter((line) => !line.text.startsWith('#'));
  return [...markup('--~#', ''), ...text, ...markup('', '--+#', '')];
}
