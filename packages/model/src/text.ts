import type { Passage } from './document.js';
import type { Code, InlineCode, Node } from './tree.js';

const SEPARATORS: Partial<Record<Node['type'], string>> = {
  root: '\n',
  blockquote: '\n',
  division: '\n',
  list: '\n',
  listItem: '\n',
  definitionList: '\n',
  definitionItem: '\n',
  table: '\n',
  tableRow: '\t',
  note: '\n',
};

function textWithin(node: Node): string {
  return node.type === 'note' ? '' : textOf(node);
}

/** A formula is quoted as its TeX between dollars, on one line. */
function codeText({ type, value, math }: Code | InlineCode): string {
  if (!math) return value;
  const dollars = type === 'code' || math.display ? '$$' : '$';
  return math.text ?? dollars + value.replace(/[\n\t]/g, ' ') + dollars;
}

/** What a reader sees of a node, without the notes in it. Tabs part cells, and line ends rows. */
export function textOf(node: Node): string {
  if (node.type === 'raw') return '';
  if (node.type === 'break') return '\n';
  if (node.type === 'image') return node.captioned ? (node.alt ?? '') : '';
  if (node.type === 'text') return node.value;
  if (node.type === 'code' || node.type === 'inlineCode') return codeText(node);
  if (!('children' in node)) return '';
  const children: readonly Node[] = node.children;
  return children.map(textWithin).join(SEPARATORS[node.type] ?? '');
}

/** The words of a node: its text without formulas, and without the readings of ruby. */
export function proseOf(node: Node): string {
  if (node.type === 'text') return node.ruby?.base ?? node.value;
  if ('math' in node) return ' ';
  if (!('children' in node)) return textOf(node);
  const children: readonly Node[] = node.children;
  return children
    .map((child) => (child.type === 'note' ? '' : proseOf(child)))
    .join(SEPARATORS[node.type] ?? '');
}

/** The text of a passage as it is quoted, searched and certified. */
export function passageText({ node, label }: Passage): string {
  const text = textOf(node);
  return label ? `${label} ${text}` : text;
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** A name for links and files that keeps letters of every script: `Déjà vu?` gives `déjà-vu`. */
export function slugOf(text: string): string {
  const isAscii = !/[^ -~]/.test(text);
  const words = text.toLowerCase().match(isAscii ? /\w+/g : /[\p{L}\p{M}\p{N}_]+/gu) ?? [];
  return words.join('-');
}

/** Gives out each name once, in any letter case: a second `notes` becomes `notes-2`. */
export function uniqueNames(reserved: readonly string[] = []): (wanted: string) => string {
  const lastSuffix = new Map(reserved.map((name) => [name.toLowerCase(), 1]));
  return (wanted) => {
    let name = wanted;
    let suffix = lastSuffix.get(wanted.toLowerCase()) ?? 1;
    while (lastSuffix.has(name.toLowerCase())) name = `${wanted}-${++suffix}`;
    lastSuffix.set(name.toLowerCase(), 1);
    lastSuffix.set(wanted.toLowerCase(), suffix);
    return name;
  };
}
